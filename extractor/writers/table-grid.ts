import type { TableCell, TableRow } from '../tree/nodes.ts';

export interface PlacedCell {
  cell: TableCell;
  column: number;
  span: number;
}

/** Finds each cell's column, passing over the places that cells of earlier rows reach into. */
export function placeCells(rows: readonly TableRow[]): PlacedCell[][] {
  const takenUntil: number[] = [];
  return rows.map(({ children }, row) => {
    let next = 0;
    return children.map((cell) => {
      while ((takenUntil[next] ?? 0) > row) next++;
      const [column, span] = [next, cell.columnSpan ?? 1];
      while (next < column + span) takenUntil[next++] = row + (cell.rowSpan ?? 1);
      return { cell, column, span };
    });
  });
}
