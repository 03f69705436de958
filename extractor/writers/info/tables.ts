import type { Table, TableCell, TableRow } from '../../tree/nodes.ts';
import { spaces, widthOf } from '../../tree/width.ts';
import { placeCells } from '../table-grid.ts';
import { fitColumns } from './columns.ts';
import { render } from './pen.ts';
import { begin, writeBlocks } from './sequence.ts';
import type { Sheet } from './sheet.ts';
import { INDENT, type Writer } from './writer.ts';

/** The columns that a cell leaves empty at its right. */
const GUTTER = 2;

function columnWidths(writer: Writer, table: Table): number[] {
  const { layout, widths = [] } = table;
  if (layout?.parts) return layout.parts.map((prototype) => widthOf(render(writer, prototype)) + GUTTER);
  if (writer.isTexinfo) return widths.map((share) => Math.floor(share * writer.fillColumn + 0.5));
  return fitColumns(table, writer.frame.width - writer.frame.level * INDENT).map((width) => width + GUTTER);
}

function writeCell(writer: Writer, cell: TableCell, width: number): Sheet {
  const { isSpaced } = writer.sheet;
  return writer.apart(() => {
    writer.sheet.isSpaced = isSpaced;
    begin(writer, cell);
    writer.within({ level: 0, width: width - GUTTER, isInCell: true }, () => writeBlocks(writer, cell.children));
    if (cell.layout?.blankAtEnd) writer.sheet.blankLine();
    writer.sheet.endLine();
  });
}

function writeRow(writer: Writer, row: TableRow, cells: Array<{ sheet: Sheet; start: number }>): void {
  const { sheet } = writer;
  const margin = writer.frame.level * INDENT;
  const marks = cells.map((cell) => cell.sheet.marksByLine());
  const height = cells.reduce((most, cell) => Math.max(most, cell.sheet.lines.length), 0);
  begin(writer, row);
  for (let index = 0; index <= height; index++) {
    let width = 0;
    for (const [number, { sheet: cell, start }] of cells.entries()) {
      const text = cell.lines[index];
      const own = marks[number]?.get(index);
      if (index < height && (text || (start > 0 && (text !== undefined || own?.some(({ tag }) => tag))))) {
        const isTouching = width > 0 && !writer.isTexinfo;
        const padding = spaces(Math.max(margin + start - width, isTouching ? 1 : 0));
        sheet.write(padding);
        width += padding.length + widthOf(text ?? '');
      }
      if (text) sheet.write(text);
      for (const mark of own ?? []) sheet.adopt(mark);
    }
    if (index < height) sheet.newline();
  }
}

export function writeTable(writer: Writer, table: Table): void {
  const widths = columnWidths(writer, table);
  const starts = [0];
  for (const width of widths) starts.push((starts.at(-1) ?? 0) + width + 1);
  const total = starts.at(-1) ?? 0;
  const placed = placeCells(table.children);
  for (const [index, row] of table.children.entries()) {
    const cells = placed[index] ?? [];
    const written = cells.map(({ cell, column, span }) => {
      const start = starts[column] ?? total;
      return { sheet: writeCell(writer, cell, (starts[column + span] ?? total) - start - 1), start };
    });
    writeRow(writer, row, written);
    const last = cells.at(-1);
    const end = starts[last ? last.column + last.span : 0] ?? total;
    if (row.header) writer.sheet.writeLine(spaces(writer.frame.level * INDENT) + '-'.repeat(end));
  }
}
