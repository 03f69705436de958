import type { Table, TableCell, TableRow } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import { widthOf } from '../../tree/width.ts';

/** What parts two columns, and room for the quotes around code. */
const SEPARATION = 3;
const QUOTES = 2;

interface PlacedRow {
  row: TableRow;
  cells: Array<{ cell: TableCell; column: number; span: number }>;
}

/** Finds each cell's column, passing over those that a cell from an earlier row reaches into. */
export function placeCells(table: Table): PlacedRow[] {
  const takenUntil: number[] = [];
  return table.children.map((row, rowNumber) => {
    let next = 0;
    const cells = row.children.map((cell) => {
      while ((takenUntil[next] ?? 0) > rowNumber) next++;
      const column = next;
      const span = cell.columnSpan ?? 1;
      for (; next < column + span; next++) takenUntil[next] = rowNumber + (cell.rowSpan ?? 1);
      return { cell, column, span };
    });
    return { row, cells };
  });
}

function widest(parts: string[]): number {
  return parts.reduce((most, part) => Math.max(most, widthOf(part)), 0) + QUOTES;
}

/** Each column gets room for its longest word, and what is left is shared by how much more each could use. */
export function fitColumns(table: Table, room: number): number[] {
  const columns: Array<{ least: number; most: number }> = [];
  for (const { cells } of placeCells(table)) {
    for (const { cell, column, span } of cells) {
      while (columns.length < column + span) columns.push({ least: 1, most: 1 });
      const need = columns[column];
      if (!need || span > 1) continue;
      const text = textOf(cell);
      need.least = Math.max(need.least, widest(text.split(/\s+/)));
      need.most = Math.max(need.most, widest([text]));
    }
  }
  const spare = Math.max(
    columns.reduce((left, { least }) => left - least - SEPARATION, room),
    0,
  );
  const wanted = columns.reduce((sum, { least, most }) => sum + most - least, 0);
  const share = Math.min(spare / Math.max(wanted, 1), 1);
  return columns.map(({ least, most }) => least + Math.floor((most - least) * share));
}
