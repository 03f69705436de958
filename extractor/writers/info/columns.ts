import type { Table } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import { widthOf } from '../../tree/width.ts';
import { placeCells } from '../table-grid.ts';

/** What parts two columns, and room for the quotes around code. */
const SEPARATION = 3;
const QUOTES = 2;

function widest(parts: string[]): number {
  return parts.reduce((most, part) => Math.max(most, widthOf(part)), 0) + QUOTES;
}

/** Each column gets room for its longest word, and what is left is shared by how much more each could use. */
export function fitColumns(table: Table, room: number): number[] {
  const columns: Array<{ least: number; most: number }> = [];
  for (const cells of placeCells(table.children)) {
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
