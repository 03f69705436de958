import type { Block, Inline, Table, TableCell, TableRow } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import { closeScope, readBlocks } from './blocks.ts';
import { readLine, readWord } from './inline.ts';
import { readBeforeItems, takeSeparator } from './lists.ts';
import type { State } from './state.ts';
import { typeset } from './typography.ts';

const SEPARATORS = new Set(['item', 'headitem', 'tab']);

function readFractions(state: State): number[] {
  const position = state.lexer.position();
  return readWord(state)
    .split(' ')
    .flatMap((word) => {
      if (/^(?:\d{1,2}\.?|\d?\.\d+)$/.test(word)) return [Number(word)];
      state.lexer.report('texinfo-argument', `column fraction not a number: ${word}`, position);
      return [];
    });
}

/** Each group in braces, or word outside them, is as wide as its column. */
function readPrototypes(state: State): Inline[][] {
  state.braces = 'group';
  const line = readLine(state);
  state.braces = 'misplaced';
  return line.flatMap((node): Inline[][] => {
    if (node.type !== 'text') return [typeset([node])];
    return (node.value.match(/\S+/g) ?? []).map((value) => [{ type: 'text', value }]);
  });
}

function readColumns(state: State, table: Table): void {
  const { lexer } = state;
  lexer.input.skipSpaces();
  if (lexer.peek() === 'command' && lexer.value === 'columnfractions') {
    lexer.skip();
    table.widths = readFractions(state);
    return;
  }
  const parts = readPrototypes(state);
  const lengths = parts.map((prototype) => textOf(prototype).length + 2);
  const total = lengths.reduce((sum, length) => sum + length, 0);
  table.widths = lengths.map((length) => length / total);
  table.layout = { ...table.layout, parts };
}

export function multitable(state: State, name: string, into: Block[]): void {
  const { lexer } = state;
  const start = state.start();
  const table: Table = { type: 'table', ...start, children: [] };
  readColumns(state, table);
  const columns = table.widths?.length ?? 0;
  if (columns === 0) lexer.report('texinfo-doubtful', 'empty multitable', start.position);
  state.open({ name, text: state.scope.text, separators: SEPARATORS });
  readBeforeItems(state, into, start.position, 'plain');
  if (state.blankPending) table.layout = { ...table.layout, blankBefore: true };
  state.blankPending = false;
  let row: TableRow | undefined;
  for (let separator = takeSeparator(state); separator; separator = takeSeparator(state)) {
    if (separator === 'tab' && !row) lexer.report('texinfo-misplaced', '@tab before @item');
    if (separator !== 'tab' || !row) {
      row = {
        type: 'tableRow',
        header: separator === 'headitem' || undefined,
        position: lexer.position(),
        children: [],
      };
      table.children.push(row);
    }
    if (row.children.length === columns && columns > 0) {
      lexer.report('texinfo-misplaced', `too many columns in multitable item (max ${columns})`);
    }
    const cell: TableCell = { type: 'tableCell', position: lexer.position(), children: [] };
    lexer.takeLineEnd();
    readBlocks(state, cell.children);
    state.keepBlankInside(cell);
    row.children.push(cell);
  }
  closeScope(state, start.position);
  into.push(table);
}
