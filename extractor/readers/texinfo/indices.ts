import { LIMITS } from '../../tree/limits.ts';
import type { Block, IndexTerm, Inline } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { lineOf } from '../../tree/text.ts';
import { endLine, readBraced, readExtent, readWord } from './inline.ts';
import { isMark, trim } from './runs.ts';
import { each, type InlineCommand, type State } from './state.ts';
import { typeset } from './typography.ts';

const STANDARD_INDICES = ['cp', 'fn', 'vr', 'ky', 'pg', 'tp'];
/** An index's name also names commands, and the extension of a file that TeX writes. */
const RESERVED = new Set([
  ...STANDARD_INDICES,
  ...'c f v k p t info ps pdf htm html log aux dvi texi txi texinfo tex bib'.split(' '),
]);

function createTerm({ lexer }: State, index: string, term: Inline[], position: Position): IndexTerm {
  const { unsorted } = lexer;
  return { type: 'indexTerm', index, term, position, layout: unsorted ? { unsorted } : undefined };
}

function copyOf(nodes: Inline[]): Inline[] {
  return nodes
    .filter((node) => !isMark(node) && node.type !== 'footnoteReference')
    .map((node) => ('children' in node ? { ...node, children: copyOf(node.children) } : { ...node }));
}

/** The entry that a definition or an `@ftable` item makes for itself, from text that is not yet typeset. */
export function impliedTerm(state: State, index: string, typed: Inline[], position: Position): IndexTerm {
  return createTerm(state, index, typeset(copyOf(typed), state.indices.get(index)), position);
}

function entryIn(index: string): InlineCommand {
  return (state, name, into) => {
    const { lexer } = state;
    const node = createTerm(state, index, [], lexer.position());
    const readPart = (): Inline[] => typeset(trim(readExtent(state, 'line')), state.indices.get(index));
    state.descend();
    state.indexTerm = node;
    node.term = readPart();
    while (lexer.peek() === 'command' && lexer.value === 'subentry') {
      lexer.skip();
      node.subterms ??= [];
      node.subterms.push(readPart());
    }
    if ((node.subterms?.length ?? 0) > 2) {
      lexer.report('texinfo-misplaced', 'no more than two levels of index subentry are allowed', node.position);
    }
    state.indexTerm = undefined;
    state.ascend();
    endLine(state);
    if (node.term.length > 0) into.push(node);
    else lexer.report('texinfo-doubtful', `@${name} missing argument`, node.position);
  };
}

function qualifier(state: State, name: string): void {
  const { indexTerm } = state;
  const argument = trim(readBraced(state, name));
  if (!indexTerm) state.lexer.report('texinfo-doubtful', `@${name} should only appear in an index entry`);
  else if (name === 'seeentry') indexTerm.see = typeset(argument);
  else if (name === 'seealso') indexTerm.seeAlso = typeset(argument);
  else if (!indexTerm.subterms) indexTerm.sortAs = lineOf(argument);
}

function define(state: State, command: string): void {
  const position = state.lexer.position();
  const name = readWord(state);
  if (!/^[A-Za-z0-9][\w-]*$/.test(name)) {
    state.lexer.report('texinfo-argument', `bad argument to @${command}: ${name}`, position);
    return;
  }
  if (RESERVED.has(name)) {
    state.lexer.report('texinfo-argument', `reserved index name ${name}`, position);
    return;
  }
  if (state.indices.size >= LIMITS.generatedLists)
    state.lexer.input.refuse(`more than ${LIMITS.generatedLists} indices are defined`);
  state.indices.set(name, command === 'defcodeindex');
  state.commands.aside.set(`${name}index`, entryIn(name));
}

function merge(state: State, command: string): void {
  const { lexer, indices, mergedIndices } = state;
  const position = lexer.position();
  const [from = '', to = ''] = readWord(state).split(' ');
  const unknown = [from, to].find((name) => !indices.has(name));
  if (unknown !== undefined) {
    lexer.report('texinfo-unknown-index', `unknown index \`${unknown}' in @${command}`, position);
    return;
  }
  const target = mergedIndices.get(to) ?? to;
  if (target === from) {
    lexer.report('texinfo-doubtful', `@${command} leads to a merging of ${from} in itself, ignoring`, position);
    return;
  }
  indices.set(from, command === 'syncodeindex');
  for (const [name, into] of mergedIndices) if (into === from) mergedIndices.set(name, target);
  mergedIndices.set(from, target);
}

export function printIndex(state: State, _command: string, into: Block[]): void {
  const start = state.start();
  const name = readWord(state);
  const { lexer } = state;
  const merged = state.mergedIndices.get(name);
  if (merged)
    lexer.report(
      'texinfo-doubtful',
      `printing an index \`${name}' merged in another one, \`${merged}'`,
      start.position,
    );
  if (state.indices.has(name)) into.push(state.generated('index', start, name));
  else lexer.report('texinfo-unknown-index', `unknown index \`${name}' in @printindex`, start.position);
}

export const INDEX_COMMANDS: Array<[string, InlineCommand]> = [
  ...STANDARD_INDICES.flatMap((index) => each(`${index[0]}index ${index}index`, entryIn(index))),
  ...each('sortas seeentry seealso', qualifier),
  ...each('defindex defcodeindex', define),
  ...each('synindex syncodeindex', merge),
];
