import { spaces, widthOf } from '../../tree/width.ts';
import type { Writer } from './writer.ts';

/** Moves each line that `write` makes to the middle or the right. */
export function writeAligned(writer: Writer, side: 'center' | 'right', write: () => void): void {
  const { sheet, frame } = writer;
  const inner = writer.apart(write);
  inner.endLine();
  const marks = inner.marksByLine();
  for (const [index, line] of inner.lines.entries()) {
    const text = line.trim();
    const room = text === '' ? 0 : frame.width - 1 - widthOf(text);
    const margin = spaces(side === 'center' ? Math.floor(room / 2) : room);
    const shift = margin.length - (line.length - line.trimStart().length);
    for (const mark of marks.get(index) ?? []) sheet.adopt(mark, Math.max(mark.offset + shift, 0));
    sheet.writeLine(margin + text);
  }
  for (const mark of marks.get(inner.lines.length) ?? []) sheet.adopt(mark);
}
