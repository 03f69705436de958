import type { Table, TableCell, TableRow } from '../../tree/nodes.ts';
import type { Handler, TexCall, TexTable } from './call.ts';
import { blocksOf, type Item } from './flow.ts';
import type { Syntax } from './syntax.ts';

const COLUMN_COUNTS = new Map(Object.entries({ ii: 2, iii: 3, iv: 4, v: 5 }));
const ALIGNMENTS = new Map(Object.entries({ l: 'left', c: 'center', r: 'right' } as const));

export const ROW_MACROS = [...COLUMN_COUNTS.keys()].map((numeral) => `line${numeral}`);

function isRow(name: string): boolean {
  return ROW_MACROS.includes(name);
}

function cellOf(items: Item[]): TableCell {
  return { type: 'tableCell', children: blocksOf(items) };
}

/** The table names a macro, such as `code`, that the first cell of each row is the argument of. */
function firstCell(row: TexCall, macro: string): Item[] {
  const blank = { name: '', value: '', children: [], position: row.position };
  const group: Syntax = { ...blank, kind: 'group', children: row.argument() };
  const isPlain = macro === '' || macro === 'textrm';
  return row.document.convert(isPlain ? [group] : [{ ...blank, kind: 'macro', name: macro }, group]);
}

function rowOf(row: TexCall, macro: string, count: number): TableRow {
  const given = COLUMN_COUNTS.get(row.name.slice('line'.length)) ?? count;
  if (given !== count) row.complain(`stands in a table of ${count} columns`);
  const cells = [firstCell(row, macro), ...Array.from({ length: given - 1 }, () => row.content())];
  const fitted = Array.from({ length: count }, (_, column) =>
    column < count - 1 ? (cells[column] ?? []) : cells.slice(column).flatMap((cell) => blocksOf(cell)),
  );
  return { type: 'tableRow', children: fitted.map(cellOf), position: row.position };
}

function table(count: number): Handler {
  return (call) => {
    const layout = call
      .argument()
      .flatMap(({ kind, value }) => (kind === 'text' ? (value.match(/[lcrp]/g) ?? []) : []));
    const macro = call.string();
    const headings = Array.from({ length: count }, () => cellOf(call.content()));
    const node: Table = {
      type: 'table',
      align: headings.map((_, column) => ALIGNMENTS.get(layout[column] ?? '') ?? null),
      children: [{ type: 'tableRow', header: true, children: headings }],
      position: call.position,
    };
    const before = call.until(isRow);
    for (const part of call.parts(isRow)) {
      const row = rowOf(part, macro, count);
      // What follows a row, most often its index terms, belongs to its last cell.
      for (const block of blocksOf(call.until(isRow))) row.children.at(-1)?.children.push(block);
      node.children.push(row);
    }
    return [...before, node];
  };
}

export const TABLES: TexTable = Object.fromEntries(
  [...COLUMN_COUNTS].flatMap(([numeral, count]) => [
    [`table${numeral}`, table(count)],
    [`longtable${numeral}`, table(count)],
  ]),
);
