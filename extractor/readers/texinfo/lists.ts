import type { Block, DefinitionItem, DefinitionList, Inline, List, ListItem, Term } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { lineOf } from '../../tree/text.ts';
import { closeScope, readBlocks } from './blocks.ts';
import { impliedTerm } from './indices.ts';
import { readLine, readTitle, readWord } from './inline.ts';
import { applyStyle, glyphFor } from './inline-commands.ts';
import { isMark } from './runs.ts';
import { type BlockCommand, each, type State } from './state.ts';
import { typeset } from './typography.ts';

const ITEM = new Set(['item']);
const ITEMS = new Set(['item', 'itemx']);

/** Takes the next separator of the current scope, and gives its name. */
export function takeSeparator({ lexer, scope }: State): string | undefined {
  if (lexer.peek() !== 'command' || !scope.separators?.has(lexer.value)) return undefined;
  lexer.skip();
  return lexer.value;
}

/** What comes before a list's first item goes before the list, indented as its items are. */
export function readBeforeItems(
  state: State,
  into: Block[],
  position: Position,
  role: 'indented' | 'plain' = 'indented',
): void {
  const children = readBlocks(state, []);
  if (children.every(isMark)) for (const mark of children) into.push(mark);
  else {
    if (state.lexer.peek() === 'end' && lineOf(children) !== '') {
      state.lexer.report('texinfo-doubtful', `@${state.scope.name} has text but no @item`, position);
    }
    into.push({ type: 'container', role, position, layout: { blankBefore: false }, children });
  }
}

/** Removes and gives the index terms and anchors that end `blocks`, when they stand right before what comes next. */
function takeTrailingMarks(state: State, blocks: Block[]): Inline[] {
  if (state.blankPending) return [];
  let start = blocks.length;
  for (let block = blocks[start - 1]; block && isMark(block); block = blocks[start - 1]) {
    start--;
    if (block.layout?.blankBefore) {
      state.blankPending = true;
      break;
    }
  }
  return blocks.splice(start).filter(isMark);
}

/** The command that stands alone, with no braces, as the line's argument. */
function takeBareCommand({ lexer }: State): string | undefined {
  lexer.input.skipSpaces();
  if (lexer.peek() !== 'command' || !/^\w/.test(lexer.value) || lexer.input.peek() === '{') return undefined;
  lexer.skip();
  return lexer.value;
}

function readItems(state: State, name: string, list: List, position: Position, into: Block[]): void {
  const { lexer } = state;
  state.open({ name, text: state.scope.text, separators: ITEM });
  readBeforeItems(state, into, position);
  while (takeSeparator(state)) {
    const start = state.start();
    const item: ListItem = { type: 'listItem', position: start.position, layout: start.layout, children: [] };
    lexer.takeLineEnd();
    readBlocks(state, item.children);
    if (item.children.every(isMark)) state.keepBlankInside(item);
    lexer.finish(start.position);
    list.children.push(item);
  }
  closeScope(state, position);
  if (list.children.length > 0) into.push(list);
}

function itemize(state: State, name: string, into: Block[]): void {
  const position = state.lexer.position();
  const command = takeBareCommand(state);
  const glyph = command === undefined ? undefined : glyphFor(state, command);
  const styled = command === undefined ? undefined : applyStyle(command, []);
  const marker = [glyph ?? styled ?? [], readTitle(state)].flat();
  const [first] = marker;
  const isBullet = first ? marker.length === 1 && first.type === 'glyph' && first.name === 'bullet' : !command;
  const list: List = { type: 'list', ordered: false, position, layout: { blankBefore: false }, children: [] };
  if (!isBullet) list.marker = marker;
  readItems(state, name, list, position, into);
}

function enumerate(state: State, name: string, into: Block[]): void {
  const position = state.lexer.position();
  const first = readWord(state);
  const list: List = { type: 'list', ordered: true, position, layout: { blankBefore: false }, children: [] };
  if (/^\d{1,15}$/.test(first)) list.start = Number(first);
  else if (/^[a-z]$/i.test(first)) {
    list.numbering = first < 'a' ? 'upperAlpha' : 'lowerAlpha';
    list.start = first.toLowerCase().charCodeAt(0) - 96;
  } else if (first) state.lexer.report('texinfo-argument', 'bad argument to @enumerate', position);
  readItems(state, name, list, position, into);
}

function readTableFormat(state: State, name: string, position: Position): string {
  const { lexer } = state;
  lexer.input.skipSpaces();
  const format = lexer.peek() === 'command' ? lexer.value : '';
  if (format) {
    lexer.skip();
    lexer.input.match(/\{\}/y);
  }
  readLine(state);
  if (!format) lexer.report('texinfo-argument', `${name} requires an argument: the formatter for @item`, position);
  else if (!state.commands.inline.has(format) || glyphFor(state, format)) {
    const message = `command @${format} not accepting argument in brace should not be on @${name} line`;
    lexer.report('texinfo-argument', message, position);
  }
  return format;
}

function readTerm(state: State, table: string, format: string, marks: Inline[]): Term {
  const { position, layout } = state.start();
  const typed = readLine(state);
  if (typed.length === 0) state.lexer.report('texinfo-doubtful', '@item missing argument', position);
  else if (table !== 'table') marks.push(impliedTerm(state, table === 'ftable' ? 'fn' : 'vr', typed, position));
  const styled = format === 'asis' || typed.length === 0 ? undefined : applyStyle(format, typed);
  const children = typeset(styled ? [styled] : typed);
  return { type: 'term', position: state.lexer.finish(position), layout, children: marks.concat(children) };
}

function table(state: State, name: string, into: Block[]): void {
  const { lexer } = state;
  const position = lexer.position();
  const format = readTableFormat(state, name, position);
  const list: DefinitionList = { type: 'definitionList', position, layout: { blankBefore: false }, children: [] };
  state.open({ name, text: state.scope.text, separators: ITEMS });
  let blocks: Block[] = [];
  readBeforeItems(state, blocks, position);
  const before = blocks;
  let item: DefinitionItem | undefined;
  for (let separator = takeSeparator(state); separator; separator = takeSeparator(state)) {
    const continues = item !== undefined && separator === 'itemx' && blocks.every(isMark);
    if (separator === 'itemx' && !item) lexer.report('texinfo-doubtful', `@itemx should not begin @${name}`);
    else if (separator === 'itemx' && !continues) lexer.report('texinfo-misplaced', '@itemx must follow @item');
    const staysWithItemBefore = item !== undefined && blocks.every(isMark);
    const marks = continues ? blocks.filter(isMark) : staysWithItemBefore ? [] : takeTrailingMarks(state, blocks);
    if (item && continues) item.children.pop();
    else {
      item = { type: 'definitionItem', position: lexer.position(), children: [] };
      list.children.push(item);
    }
    item.children.push(readTerm(state, name, format, marks));
    blocks = readBlocks(state, []);
    item.children.push({ type: 'description', children: blocks });
    if (item.position) lexer.finish(item.position);
  }
  closeScope(state, position);
  for (const block of before) into.push(block);
  if (list.children.length > 0) into.push(list);
}

function stray(state: State, name: string): void {
  const home = name === 'tab' || name === 'headitem' ? '@multitable' : 'table or list';
  state.lexer.report('texinfo-misplaced', `@${name} outside of ${home}`);
}

export const LISTS: Array<[string, BlockCommand]> = [
  ['itemize', itemize],
  ['enumerate', enumerate],
  ...each('table ftable vtable', table),
  ...each('item itemx headitem tab', stray),
];
