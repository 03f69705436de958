import { TruemanError } from '../../tree/diagnostics.ts';
import type { Block, Root } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import type { Reader } from '../context.ts';
import { readBlocks } from './blocks.ts';
import { createCommands } from './commands.ts';
import { endConditional } from './conditionals.ts';
import { DIRECTIVES } from './directives.ts';
import { restoreTexInput, withoutTexInput } from './files.ts';
import { fillCopying } from './front-matter.ts';
import { Lexer } from './lexer.ts';
import { callMacro } from './macros.ts';
import { flushFootnotes } from './sections.ts';
import { State } from './state.ts';
import { validateNames } from './validate.ts';

export { lintMenus } from './lint.ts';

export const readTexinfo: Reader = (text, context) => {
  const commands = createCommands();
  const tables = [commands.block, commands.inline, commands.aside, DIRECTIVES];
  const isCommand = (name: string): boolean => name === 'end' || tables.some((table) => table.has(name));
  const language = { directives: DIRECTIVES, isCommand, callMacro, endConditional };
  const state = new State(new Lexer(withoutTexInput(text), context, language), commands);
  const position = state.lexer.position();
  const children: Block[] = [];
  const isWhole = readBody(state, children);
  restoreTexInput(text, context.texinfo?.expansion ?? []);
  flushFootnotes(state, children);
  completeMetadata(state, children);
  const layout = {
    blankAtEnd: state.blankPending,
    settings: state.firstSettings,
    directory: state.directory,
  };
  const root: Root = { type: 'root', meta: state.meta, position: state.lexer.finish(position), layout, children };
  validateNames(state.named, state.validates && isWhole, context.diagnostics);
  return root;
};

/** Whether the text was read to its end, with no limit passed. */
function readBody(state: State, into: Block[]): boolean {
  const { lexer } = state;
  try {
    readBlocks(state, into);
    fillCopying(state);
  } catch (error) {
    if (!(error instanceof TruemanError)) throw error;
    lexer.context.diagnostics.add(error.diagnostic);
    return false;
  }
  for (const { name, position } of lexer.conditionals) lexer.reportUnended(`expected @end ${name}`, position);
  return true;
}

function completeMetadata(
  { meta, lexer: { flags, fileRanges }, indices, mergedIndices }: State,
  blocks: Block[],
): void {
  const top = blocks.find((block) => block.type === 'heading' && block.depth === 1);
  meta.title ||= (top && lineOf(top)) || undefined;
  // These are the flags that Automake's version.texi sets.
  meta.version = flags.get('VERSION') ?? flags.get('EDITION');
  meta.date = flags.get('UPDATED') ?? flags.get('UPDATED-MONTH');
  const closed = fileRanges.flatMap(({ end, ...range }) => (end === undefined ? [] : [{ ...range, end }]));
  if (closed.length > 0) meta.shownFiles = closed;
  meta.mergedIndices = Object.fromEntries(mergedIndices);
  meta.codeIndices = [...indices].filter(([, isCode]) => isCode).map(([name]) => name);
}
