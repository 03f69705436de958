import type { Inline, List, ListItem } from '../../tree/nodes.ts';
import { widthOf } from '../../tree/width.ts';
import { listLabel } from '../list-label.ts';
import { writeInlines } from './inline.ts';
import { plain, takePen } from './pen.ts';
import { begin, writeBlocks } from './sequence.ts';
import { INDENT, type Writer } from './writer.ts';

const BULLET: Inline[] = [{ type: 'glyph', name: 'bullet', value: '•' }];

/** Starts a line that the next block continues. */
export function writeMarker(writer: Writer, marker: readonly Inline[], margin: number): void {
  const { sheet } = writer;
  const pen = takePen(writer, 'lines', { first: margin, spacesEvenly: true });
  writeInlines(pen, marker);
  pen.filler.flush(true);
  sheet.taken = widthOf(sheet.line);
  sheet.isSpaced = false;
}

function markerOf(list: List, { checked }: ListItem, index: number): Inline[] {
  const box = checked === undefined ? '' : `[${checked ? 'x' : ' '}] `;
  if (!list.ordered) return [...(list.marker ?? BULLET), plain(` ${box}`)];
  return [plain(`${listLabel(list, index)}. ${box}`)];
}

export function writeList(writer: Writer, list: List): void {
  const margin = writer.frame.level * INDENT + (list.ordered ? 2 : 3);
  writer.indented(() => {
    for (const [index, item] of list.children.entries()) {
      begin(writer, item, index > 0);
      writeMarker(writer, markerOf(list, item, index), margin);
      writeBlocks(writer, item.children);
      if (item.layout?.blankAtEnd) writer.sheet.blankLine();
      if (!writer.isTexinfo) writer.sheet.endLine();
    }
  });
}
