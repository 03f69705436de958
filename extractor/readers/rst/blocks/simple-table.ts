import type { Table, TableCell } from '../../../tree/nodes.ts';
import { type Cursor, type Line, withIndent } from '../lines.ts';
import { type DocumentState, expectBlankAfter, type Frame, keepAsTyped } from '../state.ts';
import { columnsOf, textBetween } from './columns.ts';
import { readCell, type TableFault, type TableLine, TOO_MANY_CELLS, tableOf } from './table.ts';

const BORDER = /^=[ =]*$/;
const SPAN_LINE = /^-[ -]*$/;

/** The columns of the screen that a column of the table, or a span of them, takes. */
interface ColumnRange {
  start: number;
  end: number;
}

interface SimpleRow {
  lines: TableLine[];
  extents: ColumnRange[];
  /** The line that draws the extents. */
  drawnBy: Line;
}

function extentsOf({ text }: Line): ColumnRange[] {
  return [...text.matchAll(/[-=]+/g)].map((run) => ({ start: run.index, end: run.index + run[0].length }));
}

/** The table ends at its third border, or at an earlier one that a blank line follows. */
function takeTable(cursor: Cursor, top: Line): TableFault | undefined {
  let borders = 0;
  let afterLastBorder: number | undefined;
  for (cursor.index++; cursor.peek(); ) {
    const line = cursor.flush();
    cursor.index++;
    if (!line || !BORDER.test(line.text)) continue;
    if (line.text.length !== top.text.length) return { message: "this border is not as long as the table's top", line };
    if (++borders === 2 || cursor.isBlank()) return undefined;
    afterLastBorder = cursor.index;
  }
  cursor.index = afterLastBorder ?? cursor.index;
  return { message: 'the table has no bottom border with a blank line after it' };
}

/** Text in the first column starts a row, and a border or a line of `-` ends one. */
function rowsOf([top, ...rest]: [Line, ...Line[]]): { rows: SimpleRow[]; headerRows: number } {
  const extents = extentsOf(top);
  const rows: SimpleRow[] = [];
  let lines: TableLine[] = [];
  let headerRows = 0;
  for (const line of rest) {
    const source = withIndent(line, top.indent);
    const columns = columnsOf(source);
    if (BORDER.test(source) || SPAN_LINE.test(source)) {
      rows.push({ lines, extents: extentsOf(line), drawnBy: line });
      lines = [];
      if (source.startsWith('=') && line !== rest.at(-1)) headerRows = rows.length;
      continue;
    }
    if (lines.length > 0 && textBetween(columns, 0, extents[0]?.end).trim() !== '') {
      rows.push({ lines, extents, drawnBy: top });
      lines = [];
    }
    if (lines.length > 0 || source !== '') lines.push({ line, columns });
  }
  return { rows, headerRows };
}

function simpleTable(document: DocumentState, lines: [Line, ...Line[]]): Table | TableFault {
  const columns = extentsOf(lines[0]);
  const byStart = new Map(columns.map(({ start }, index) => [start, index]));
  const byEnd = new Map(columns.map(({ end }, index) => [end, index]));
  const spanOf = ({ start, end }: ColumnRange): number =>
    (byEnd.get(end) ?? Number.NaN) - (byStart.get(start) ?? Number.NaN) + 1;
  const textLines = lines.filter(({ text }) => !BORDER.test(text) && !SPAN_LINE.test(text));
  if (!document.project.mayAddCells(textLines.length * columns.length)) return TOO_MANY_CELLS;
  const { rows, headerRows } = rowsOf(lines);
  for (const { lines: rowLines, extents, drawnBy } of rows) {
    if (extents.reduce((sum, extent) => sum + spanOf(extent), 0) !== columns.length) {
      return { message: "this line does not align with the table's columns", line: drawnBy };
    }
    const stray = rowLines.find((row) =>
      extents.some(({ end }, index) => textBetween(row.columns, end, extents[index + 1]?.start ?? end).trim() !== ''),
    );
    if (stray) return { message: 'text stands between two columns', line: stray.line };
  }
  const cells = rows.map(({ lines: rowLines, extents }) =>
    extents.map((extent, index): TableCell => {
      // The last column has no right edge.
      const cell = readCell(document, rowLines, extent.start, index < extents.length - 1 ? extent.end : undefined);
      if (spanOf(extent) > 1) cell.columnSpan = spanOf(extent);
      return cell;
    }),
  );
  return tableOf(cells, headerRows);
}

export function readSimpleTable(frame: Frame, top: Line): undefined {
  const { cursor, document } = frame;
  const start = cursor.index;
  const table = takeTable(cursor, top) ?? simpleTable(document, [top, ...cursor.since(start + 1).lines]);
  if ('message' in table) keepAsTyped(frame, start, table.code ?? 'rst-table', table.message, table.line);
  else frame.out.push({ ...table, position: cursor.positionFrom(top) });
  expectBlankAfter(frame, 'table');
}
