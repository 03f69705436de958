import { LIMITS } from '../../../tree/limits.ts';
import type { Table, TableCell } from '../../../tree/nodes.ts';
import type { Line } from '../lines.ts';
import { type DocumentState, expectBlankAfter, type Frame, keepAsTyped } from '../state.ts';
import { columnsOf } from './columns.ts';
import { GRID_BORDER } from './starts.ts';
import { readCell, type TableFault, type TableLine, TOO_MANY_CELLS, tableOf } from './table.ts';

const HEADER_BORDER = /^\+=[=+]+=\+$/;

/** The lines and columns of a cell's borders. */
interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Finds cells line by line: each is open from its top border until a border runs across its whole width. */
class Grid {
  readonly #rows: TableLine[];
  /** For each column, the last line of the vertical border that was last followed there. */
  readonly #borderEnds: Uint32Array;
  readonly #width: number;

  constructor(rows: TableLine[], width: number) {
    this.#rows = rows;
    this.#width = width;
    this.#borderEnds = new Uint32Array(width);
  }

  /** Rows are asked for in order, so each border is followed once. */
  #borderEnd(row: number, column: number): number {
    let end = Math.max(this.#borderEnds[column] ?? 0, row);
    while (this.#at(end + 1, column) === '|' || this.#at(end + 1, column) === '+') end++;
    this.#borderEnds[column] = end;
    return end;
  }

  #at(row: number, column: number): string | undefined {
    return this.#rows[row]?.columns[column];
  }

  #isBorder(row: number, left: number, right: number): boolean {
    if (this.#at(row, left) !== '+' || this.#at(row, right) !== '+') return false;
    for (let column = left + 1; column < right; column++) {
      if (this.#at(row, column) !== '-' && this.#at(row, column) !== '+') return false;
    }
    return true;
  }

  /** The narrowest, then the lowest, closed box with this corner. */
  #boxAt(top: number, left: number): Box | undefined {
    for (let right = left + 1; right < this.#width; right++) {
      if (this.#at(top, right) === '-') continue;
      if (this.#at(top, right) !== '+') return undefined;
      const lowest = Math.min(this.#borderEnd(top, left), this.#borderEnd(top, right));
      for (let bottom = top + 1; bottom <= lowest; bottom++) {
        if (this.#isBorder(bottom, left, right)) return { top, left, bottom, right };
      }
    }
    return undefined;
  }

  /** The boxes in reading order, or the line at which they leave a gap. It stops once there are too many. */
  boxes(): Box[] | number {
    const boxes: Box[] = [];
    const coveredTo = new Uint32Array(this.#width - 1);
    for (let top = 0; top < this.#rows.length - 1 && boxes.length <= LIMITS.tableCells; top++) {
      for (let left = coveredTo.indexOf(top); left >= 0; left = coveredTo.indexOf(top, left)) {
        const box = this.#boxAt(top, left);
        if (!box) return top;
        for (; left < box.right; left++) {
          if (coveredTo[left] !== top) return top;
          coveredTo[left] = box.bottom;
        }
        boxes.push(box);
      }
    }
    return boxes;
  }
}

function ranksOf(edges: number[]): Map<number, number> {
  return new Map([...new Set(edges)].sort((a, b) => a - b).map((edge, rank) => [edge, rank]));
}

function gridTable(document: DocumentState, lines: Line[]): Table | TableFault {
  const headerBorders = lines.filter((line) => HEADER_BORDER.test(line.text));
  const rows = lines.map((line) => ({
    line,
    columns: columnsOf(line === headerBorders[0] ? line.text.replaceAll('=', '-') : line.text),
  }));
  const width = rows[0]?.columns.length ?? 0;
  const ragged = rows.find(({ line, columns }) => columns.length !== width || !/[+|]$/.test(line.text));
  if (ragged) return { message: "this line does not end at the table's right border", line: ragged.line };
  if (rows.length < 2 || !GRID_BORDER.test(lines.at(-1)?.text ?? ''))
    return { message: 'the table has no bottom border' };
  if (headerBorders[1]) return { message: 'the table has a second border of "="', line: headerBorders[1] };
  const boxes = new Grid(rows, width).boxes();
  if (typeof boxes === 'number') return { message: 'a cell below this line is not closed', line: lines[boxes] };
  if (!document.project.mayAddCells(boxes.length)) return TOO_MANY_CELLS;

  const rowRanks = ranksOf(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const columnRanks = ranksOf(boxes.flatMap(({ left, right }) => [left, right]));
  const cells = Array.from({ length: rowRanks.size - 1 }, (): TableCell[] => []);
  for (const { top, left, bottom, right } of boxes) {
    const cell = readCell(document, rows.slice(top + 1, bottom), left + 1, right);
    const rowSpan = (rowRanks.get(bottom) ?? 0) - (rowRanks.get(top) ?? 0);
    const columnSpan = (columnRanks.get(right) ?? 0) - (columnRanks.get(left) ?? 0);
    if (rowSpan > 1) cell.rowSpan = rowSpan;
    if (columnSpan > 1) cell.columnSpan = columnSpan;
    cells[rowRanks.get(top) ?? 0]?.push(cell);
  }
  return tableOf(cells, headerBorders[0] ? (rowRanks.get(lines.indexOf(headerBorders[0])) ?? 0) : 0);
}

export function readGridTable(frame: Frame, first: Line): undefined {
  const { cursor, document } = frame;
  const start = cursor.index;
  const lines = cursor.takeWhile((line) => line.indent <= cursor.margin && /^[+|]/.test(line.text));
  const table = gridTable(document, lines);
  if ('message' in table) keepAsTyped(frame, start, table.code ?? 'rst-table', table.message, table.line);
  else frame.out.push({ ...table, position: cursor.positionFrom(first) });
  expectBlankAfter(frame, 'table');
}
