import type { Block, Heading } from '../../tree/nodes.ts';
import { renderBlocks } from './blocks.ts';
import { type Chunk, PAGE_ROOM, paragraph, subheading } from './chunks.ts';
import type { ManContext } from './context.ts';
import { type Division, isShown } from './divisions.ts';
import { inline } from './inline.ts';
import { oneLine } from './lines.ts';
import { openingSynopsis, synopsisOfBlock } from './synopsis.ts';

export interface ManSection {
  /** Escaped, and in capitals. */
  title: string;
  chunks: Chunk[];
}

function lowerHeading({ children }: Heading, level: number, context: ManContext): Chunk[] {
  if (level <= 2) return subheading(inline(children, context, { isDisplayed: true }));
  return paragraph(
    inline(children, context, { isDisplayed: true, bold: level === 3, italic: level > 3 }),
    context.room,
  );
}

/** A rule that comes first only underlines the heading, and a source's own SYNOPSIS is set as any other. */
function renderBody(blocks: Block[], title: string, context: ManContext): Chunk[] {
  const first = blocks.find(isShown);
  const synopsis = title === 'SYNOPSIS' && openingSynopsis(blocks, context.plan.names);
  if (!synopsis && first?.type !== 'thematicBreak') return renderBlocks(blocks, context);
  const rest = renderBlocks(
    blocks.filter((block) => block !== (synopsis || first)),
    context,
  );
  return synopsis ? [...synopsisOfBlock(synopsis, context), ...rest] : rest;
}

/** Text that comes before any section is the DESCRIPTION. */
export function renderSections(divisions: readonly Division[], context: ManContext): ManSection[] {
  const parts: Array<{ title: string; chunks: Chunk[][] }> = [{ title: 'DESCRIPTION', chunks: [] }];
  for (const { heading, level, blocks } of divisions) {
    const spans = heading && level === 1 ? inline(heading.children, context, { isDisplayed: true }) : [];
    const title = oneLine(
      spans.map(({ text, literal }) => ({ text: literal ? text : text.toUpperCase(), literal })),
      PAGE_ROOM,
    );
    if (title) parts.push({ title, chunks: [] });
    const body = renderBody(blocks, title, context);
    // A title with no text of its own reads as a line of text, and not as the head of an empty subsection.
    if (!title && heading)
      parts.at(-1)?.chunks.push(lowerHeading(heading, level === 0 && body.length === 0 ? 3 : level, context));
    parts.at(-1)?.chunks.push(body);
  }
  return parts.map(({ title, chunks }) => ({ title, chunks: chunks.flat() }));
}
