import type { Heading } from '../../tree/nodes.ts';
import { spaces } from '../../tree/width.ts';
import { render } from './pen.ts';
import { numberedTitle } from './text-blocks.ts';
import type { Writer } from './writer.ts';

const CHAPTER_DEPTH = 2;

/** Plain text has a table of contents where Info has menus. */
export function writeContents(writer: Writer, what: 'contents' | 'shortContents'): void {
  const headings = writer.tree.children.filter((block): block is Heading => block.type === 'heading');
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), Number.POSITIVE_INFINITY);
  const outermost = Math.max(top, CHAPTER_DEPTH);
  const { isSpaced } = writer.sheet;
  for (const heading of headings) {
    if (what === 'shortContents' && heading.depth > outermost) continue;
    writer.sheet.writeLine(
      spaces(2 * (heading.depth - outermost)) + render(writer, numberedTitle(heading, writer.settings.language)),
    );
  }
  writer.sheet.isSpaced = isSpaced;
}
