import type { Block, Declaration, Inline, Signature } from '../../tree/nodes.ts';
import { translate } from '../../tree/phrases.ts';
import { lineOf } from '../../tree/text.ts';
import { closeScope, readBlocks } from './blocks.ts';
import { impliedTerm } from './indices.ts';
import { readLine } from './inline.ts';
import { readBeforeItems, takeSeparator } from './lists.ts';
import { cutAt, isMark, trimStart } from './runs.ts';
import type { BlockCommand, State } from './state.ts';
import { typeset } from './typography.ts';

/** How a definition's line reads: category, class, type, name and arguments, in that order, each where it has one. */
interface Form {
  index?: string;
  /** The category of a command that does not take one. */
  category?: string;
  /** The word between the category and the class. */
  owner?: 'of' | 'on';
  typed?: boolean;
  /** Its index term leaves out the class. */
  isIndexedAlone?: boolean;
}

const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['deffn', { index: 'fn' }],
  ['defun', { index: 'fn', category: 'Function' }],
  ['defmac', { index: 'fn', category: 'Macro' }],
  ['defspec', { index: 'fn', category: 'Special Form' }],
  ['deftypefn', { index: 'fn', typed: true }],
  ['deftypefun', { index: 'fn', category: 'Function', typed: true }],
  ['defvr', { index: 'vr' }],
  ['defvar', { index: 'vr', category: 'Variable' }],
  ['defopt', { index: 'vr', category: 'User Option' }],
  ['deftypevr', { index: 'vr', typed: true }],
  ['deftypevar', { index: 'vr', category: 'Variable', typed: true }],
  ['deftp', { index: 'tp' }],
  ['defcv', { index: 'vr', owner: 'of', isIndexedAlone: true }],
  ['defivar', { index: 'vr', category: 'Instance Variable', owner: 'of' }],
  ['deftypecv', { index: 'vr', owner: 'of', typed: true }],
  ['deftypeivar', { index: 'vr', category: 'Instance Variable', owner: 'of', typed: true }],
  ['defop', { index: 'fn', owner: 'on' }],
  ['defmethod', { index: 'fn', category: 'Method', owner: 'on' }],
  ['deftypeop', { index: 'fn', owner: 'on', typed: true }],
  ['deftypemethod', { index: 'fn', category: 'Method', owner: 'on', typed: true }],
]);

const OBJECT_TYPES: Record<string, string> = { fn: 'function', vr: 'variable', tp: 'type' };
const BLOCK_LINES = new Set(['defline', 'deftypeline']);

function isGroup(node: Inline | undefined): node is Extract<Inline, { type: 'styled' }> {
  return node?.type === 'styled' && node.style === 'plain';
}

/** Takes a definition's line apart, a word or a group in braces at a time. */
class Words {
  rest: Inline[];

  constructor(line: Inline[]) {
    this.rest = line;
  }

  take(): Inline[] {
    const [first] = this.rest;
    if (isGroup(first)) {
      this.rest = trimStart(this.rest.slice(1));
      return first.children;
    }
    const cut = cutAt(this.rest, /[ \t]+/);
    const word = cut?.before ?? this.rest;
    this.rest = cut?.after ?? [];
    return word;
  }
}

function joined(parts: Inline[][], separator: string): Inline[] {
  return parts
    .filter((part) => part.length > 0)
    .flatMap((part, index): Inline[] => (index > 0 ? [{ type: 'text', value: separator }, ...part] : part));
}

function readSignature(state: State, command: string, form: Form, marks: Inline[]): Signature {
  const { position, layout } = state.start();
  state.braces = 'group';
  state.joinsLines = true;
  const words = new Words(readLine(state));
  state.braces = 'misplaced';
  state.joinsLines = false;
  const { language } = state.settings;
  const preposition = ` ${translate(form.owner ?? '', language)} `;
  const category: Inline[] = form.category
    ? [{ type: 'text', value: translate(form.category, language) }]
    : words.take();
  const owner = form.owner ? words.take() : [];
  const type = typeset(form.typed ? words.take() : [], true);
  const name = words.take();
  if (name.length === 0) state.lexer.report('texinfo-doubtful', `missing name for @${command}`, position);
  else if (form.index)
    marks.push(impliedTerm(state, form.index, joined([name, form.isIndexedAlone ? [] : owner], preposition), position));
  const declared: Inline[] = name.length > 0 ? [{ type: 'styled', style: 'declared', children: name }] : [];
  const call = typeset(joined([declared, words.rest], ' '), true);
  const breaksAfterType = state.settings.returnTypeOnOwnLine && form.typed;
  return {
    type: 'signature',
    name: lineOf(name).replace(/(?<=\w)\(.*/, ''),
    category: joined([typeset(category, true), typeset(owner, true)], preposition),
    position: state.lexer.finish(position),
    layout: breaksAfterType ? { ...layout, parts: [type, call] } : layout,
    children: marks.concat(joined([type, call], ' ')),
  };
}

function isDescription(block: Block): boolean {
  return !isMark(block) && block.type !== 'space' && block.layout?.command !== 'exdent';
}

/** Reads signatures and descriptions. A signature that follows text starts a declaration of its own. */
function readDeclarations(state: State, first: string, formOf: (command: string) => Form, into: Block[]): void {
  let declaration: Declaration | undefined;
  let blocks: Block[] = [];
  for (let command: string | undefined = first; command; command = takeSeparator(state)) {
    const form = formOf(command);
    const continues = blocks.every(isMark);
    if (command !== first && !BLOCK_LINES.has(command) && (command !== `${first}x` || blocks.some(isDescription))) {
      state.lexer.report('texinfo-misplaced', `must be after \`@${command.slice(0, -1)}' to use \`@${command}'`);
    }
    const marks = continues ? blocks.filter(isMark) : [];
    if (declaration && continues) declaration.children.pop();
    else {
      const objectType = form.owner === 'on' ? 'method' : OBJECT_TYPES[form.index ?? ''];
      const position = state.lexer.position();
      declaration = { type: 'declaration', objectType, position, layout: { blankBefore: false }, children: [] };
      into.push(declaration);
    }
    declaration.children.push(readSignature(state, command, form, marks));
    blocks = readBlocks(state, []);
    declaration.children.push({ type: 'description', children: blocks });
    if (declaration.position) state.lexer.finish(declaration.position);
  }
}

const CONTINUATIONS = new Set([...FORMS.keys()].map((name) => `${name}x`));

function definition(state: State, name: string, into: Block[]): void {
  const position = state.lexer.position();
  state.open({ name, text: state.scope.text, separators: CONTINUATIONS });
  readDeclarations(state, name, (command) => FORMS.get(command.replace(/x$/, '')) ?? {}, into);
  closeScope(state, position);
}

function definitionBlock(state: State, name: string, into: Block[]): void {
  const position = state.lexer.position();
  readLine(state);
  state.open({ name, text: state.scope.text, separators: BLOCK_LINES });
  readBeforeItems(state, into, position);
  const first = takeSeparator(state);
  if (first) readDeclarations(state, first, (command) => ({ typed: command === 'deftypeline' }), into);
  closeScope(state, position);
}

function stray(state: State, name: string): void {
  const home = BLOCK_LINES.has(name) ? 'defblock' : name.slice(0, -1);
  state.lexer.report('texinfo-misplaced', `must be in \`@${home}' to use \`@${name}'`);
}

export const DEFINITIONS: Array<[string, BlockCommand]> = [
  ...[...FORMS.keys()].map((name): [string, BlockCommand] => [name, definition]),
  ...[...CONTINUATIONS, ...BLOCK_LINES].map((name): [string, BlockCommand] => [name, stray]),
  ['defblock', definitionBlock],
];
