import { LIMITS } from '../../../tree/limits.ts';
import type { Table, TableCell, TableRow } from '../../../tree/nodes.ts';
import { type Line, makeLine, regionOf } from '../lines.ts';
import type { DocumentState } from '../state.ts';
import { type Columns, textBetween } from './columns.ts';

export interface TableLine {
  line: Line;
  columns: Columns;
}

/** Why the lines are no table, and where that shows. */
export interface TableFault {
  message: string;
  line?: Line;
  code?: 'limit-exceeded';
}

export const TOO_MANY_CELLS = {
  code: 'limit-exceeded',
  message: `the manual's tables have more than ${LIMITS.tableCells} cells`,
} as const satisfies TableFault;

export function readCell(document: DocumentState, rows: TableLine[], start: number, end?: number): TableCell {
  const lines = rows.map(({ line, columns }) => makeLine(textBetween(columns, start, end), line.number, line.file));
  return { type: 'tableCell', children: document.blocks(regionOf(lines)) };
}

/** Short rows are filled with empty cells, so a little text can ask for very many. */
export function cellsIn(rows: readonly unknown[][]): number {
  return rows.length * rows.reduce((most, row) => Math.max(most, row.length), 0);
}

export function sharesOf(widths: number[]): number[] {
  const total = widths.reduce((sum, width) => sum + width, 0);
  return widths.map((width) => width / total);
}

export function tableOf(rows: TableCell[][], headerRows: number): Table {
  const children = rows.map((cells, index): TableRow => {
    const row: TableRow = { type: 'tableRow', children: cells };
    if (index < headerRows) row.header = true;
    return row;
  });
  return { type: 'table', children };
}
