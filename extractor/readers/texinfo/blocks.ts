import type { Block, Inline, Layout, Paragraph } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { byTarget } from '../context.ts';
import { openBrace, readExtent } from './inline.ts';
import type { Token } from './lexer.ts';
import { readPreformatted } from './preformatted.ts';
import { isMark, trim } from './runs.ts';
import type { Scope, State } from './state.ts';
import { typeset } from './typography.ts';

/** These end every open block. */
export const SECTIONING = new Set(
  `node top part chapter section subsection subsubsection centerchap
  unnumbered unnumberedsec unnumberedsubsec unnumberedsubsubsec
  appendix appendixsec appendixsection appendixsubsec appendixsubsubsec`.split(/\s+/),
);

const RAW_BLOCKS = new Set('ignore tex latex xml docbook html macro rmacro linemacro'.split(' '));

/** Reads up to the scope's end or one of its separators, and leaves that to be read. */
export function readBlocks(state: State, into: Block[]): Block[] {
  const { lexer, scope } = state;
  let leadingSpaces = 0;
  let lastTerm: Block | undefined;
  for (;;) {
    const token = lexer.peek();
    if (lastTerm && token !== 'blank' && token !== 'skipped') {
      const endsSection = token === 'eof' || token === 'close' || (token === 'command' && SECTIONING.has(lexer.value));
      if (endsSection) lastTerm.layout = { ...lastTerm.layout, endsSection };
      lastTerm = undefined;
    }
    if (state.indentPending !== undefined && endsParagraph(state, token)) keepEmptyParagraph(state, into);
    const count = into.length;
    if (token === 'eof' || (token === 'close' && scope.braced)) return into;
    if (token === 'end') {
      const isBlock = state.commands.block.has(lexer.value) || RAW_BLOCKS.has(lexer.value);
      if (isBlock && (scope.braced ? state.scopes.some(({ name }) => name === lexer.value) : scope.name)) return into;
      if (isBlock) lexer.report('texinfo-end', `unmatched \`@end ${lexer.value}'`);
      else lexer.report('texinfo-doubtful', lexer.value ? `unknown @end ${lexer.value}` : '@end missing argument');
      lexer.skip();
    } else if (token === 'command' && endsScope(state, lexer.value)) return into;
    else if (token === 'command' && readBlockCommand(state, into)) {
      leadingSpaces = 0;
      const isLoneTerm = into.length === count + 1 && into[count]?.type === 'indexTerm';
      if (isLoneTerm && state.indentPending === undefined) lastTerm = into[count];
    } else if (token === 'skipped') lexer.skip();
    else if (scope.text !== 'filled') readPreformatted(state, into);
    else if (token === 'blank' || token === 'newline') {
      if (token === 'blank') state.blankPending = true;
      else if (state.indentPending === undefined) keepSpacing(state, into, 'newline');
      leadingSpaces = 0;
      lexer.skip();
    } else if (token === 'text' && lexer.value < '!' && !/[^ \t\f]/.test(lexer.value)) {
      if (lexer.value === '\f') keepSpacing(state, into, 'formFeed');
      else leadingSpaces += lexer.value.length;
      lexer.skip();
    } else {
      readParagraph(state, into, leadingSpaces);
      leadingSpaces = 0;
    }
  }
}

/** Keeps white space between paragraphs that only plain text shows. */
function keepSpacing(state: State, into: Block[], command: 'newline' | 'formFeed' | 'emptyParagraph'): void {
  const isPlainText = byTarget(state.lexer.context, (target) => target === 'info' || target === 'text');
  if (isPlainText) into.push({ type: 'comment', value: '', ...state.start({ command }) });
}

function endsParagraph({ lexer, commands }: State, token: Token): boolean {
  if (token === 'command') return commands.block.has(lexer.value) && !commands.inline.has(lexer.value);
  return token === 'blank' || token === 'end' || token === 'eof';
}

/** `@noindent` starts a paragraph, which counts as one even if no text follows. */
function keepEmptyParagraph(state: State, into: Block[]): void {
  keepSpacing(state, into, 'emptyParagraph');
  state.indentPending = undefined;
}

function endsScope({ scope, scopes }: State, command: string): boolean {
  return scope.separators?.has(command) || (scopes.length > 0 && SECTIONING.has(command));
}

/** Reads a command that starts no paragraph, if it is one. */
function readBlockCommand(state: State, into: Block[]): boolean {
  const { lexer, commands } = state;
  const name = lexer.value;
  const block = commands.block.get(name);
  const mayBeInline = state.scope.text !== 'filled' || state.indentPending !== undefined;
  if (block && !(mayBeInline && commands.inline.has(name))) {
    lexer.skip();
    block(state, name, into);
    return true;
  }
  const aside = commands.aside.get(name);
  if (!aside) return false;
  lexer.skip();
  const marks: Inline[] = [];
  const { indentPending } = state;
  aside(state, name, marks);
  for (let index = 0; index < marks.length; index++) {
    const mark = marks[index] as Inline;
    if (!isMark(mark) && mark.type !== 'raw') continue;
    mark.layout = state.takeLayout(mark.layout);
    state.indentPending = indentPending;
    into.push(mark);
  }
  return true;
}

function readParagraph(state: State, into: Block[], spacesBefore: number): void {
  const { lexer, indentPending: indent } = state;
  const isIndented = lexer.peek() === 'text' && lexer.value < '!';
  const leadingSpaces = spacesBefore + (isIndented ? lexer.value.search(/[^ \t\f]/) : 0);
  const isPlain = indent === undefined && leadingSpaces === 0;
  const position = lexer.position();
  const layout = state.takeLayout(isPlain ? undefined : { indent, leadingSpaces });
  const children = readExtent(state, 'paragraph');
  state.indentPending = undefined;
  // A copy has none of the spare room that an array gains as it grows.
  const paragraph: Paragraph = { type: 'paragraph', position, layout, children: typeset(trim(children)).slice() };
  lexer.finish(position);
  if (paragraph.children.length > 0) into.push(paragraph);
}

/** Takes the `@end` of the current scope, and leaves it. */
export function closeScope(state: State, position: Position): void {
  const { lexer } = state;
  const { name } = state.scope;
  state.close();
  const token = lexer.peek();
  lexer.finish(position);
  const { value } = lexer;
  if (token === 'end') {
    if (value !== name) lexer.reportUnended(`\`@end' expected \`${name}', but saw \`${value}'`, position);
    if (value === name || !state.scopes.some((outer) => outer.name === value)) lexer.skip();
  } else if (token === 'command') lexer.reportUnended(`@${value} seen before @end ${name}`, position);
  else lexer.reportUnended(`no matching \`@end ${name}'`, position);
}

/** The blocks from here to the scope's `@end`. */
export function readEnvironment(state: State, scope: Scope, position: Position, into: Block[] = []): Block[] {
  state.open(scope);
  readBlocks(state, into);
  closeScope(state, position);
  return into;
}

/** Fills a footnote or caption, which stands outside whatever text is being read. */
export function readBracedBlocks(state: State, name: string, node: { layout?: Layout; children: Block[] }): void {
  const { lexer, blankPending, braces, joinsLines, lineEnds, extent } = state;
  const position = lexer.position();
  if (!openBrace(state, name)) return;
  lexer.takeLineEnd();
  Object.assign(state, { blankPending: false, braces: 'misplaced', joinsLines: false, extent: 'paragraph' });
  state.open({ name, text: 'filled', braced: true });
  readBlocks(state, node.children);
  state.close();
  state.keepBlankInside(node);
  Object.assign(state, { blankPending, braces, joinsLines, lineEnds, extent });
  if (lexer.peek() === 'close') lexer.skip();
  else lexer.report('texinfo-brace', `@${name} missing closing brace`, position);
}
