import type { Page } from '../../link/manual.ts';
import type { Block, Heading } from '../../tree/nodes.ts';
import { renderBlocks } from './blocks.ts';
import { type Chunk, PAGE_ROOM, paragraph, subheading } from './chunks.ts';
import type { ManContext } from './context.ts';
import { inline } from './inline.ts';
import { oneLine } from './lines.ts';
import { openingSynopsis, synopsisOfBlock } from './synopsis.ts';

export interface ManSection {
  /** Escaped, and in capitals. */
  title: string;
  chunks: Chunk[];
}

/** A heading and the text up to the next. Level 1 is a section of the page; the title of the page has level 0. */
export interface Division {
  heading?: Heading;
  level: number;
  blocks: Block[];
}

function divide(pages: readonly Page[], isFolder: boolean): Division[] {
  const divisions: Division[] = [{ level: 0, blocks: [] }];
  const held = new Set(pages);
  const isRoot = (page: Page): boolean => !page.parent || !held.has(page.parent);
  let shift = 0;
  for (const [index, page] of pages.entries()) {
    const headings = page.content.filter((block) => block.type === 'heading');
    const [first, ...others] = headings.filter((heading) => heading.division !== 'part');
    if (index === 0) {
      // A Texinfo file with no Top node opens with a chapter, which is no title.
      const isTitle = first && (first.depth === 1 || page.parent) && others.every(({ depth }) => depth > first.depth);
      shift = isTitle ? first.depth : (first?.depth ?? 2) - 1;
    } else if (first && (isRoot(page) || isFolder)) shift = first.depth - 1;
    for (const block of page.content) {
      if (block.type !== 'heading') divisions.at(-1)?.blocks.push(block);
      else {
        const level = Math.max(block.depth - shift, index === 0 && block === first ? 0 : 1);
        divisions.push({ heading: block, level, blocks: [] });
      }
    }
  }
  return divisions;
}

const UNSHOWN: ReadonlySet<Block['type']> = new Set([
  'menu',
  'generated',
  'node',
  'document',
  'anchor',
  'indexTerm',
  'comment',
  'space',
]);

/** A heading goes with the index or table of contents under it, if that was all that it had. */
function withoutIndices(divisions: Division[]): Division[] {
  const kept: Division[] = [];
  let followsIndex: Division | undefined;
  for (const division of divisions.toReversed()) {
    const { blocks, level } = division;
    const isIndex = blocks.some(({ type }) => type === 'generated') || (followsIndex?.level ?? 0) > level;
    const isEmpty = blocks.every(({ type }) => UNSHOWN.has(type)) && (kept.at(-1)?.level ?? 0) <= level;
    followsIndex = level > 0 && isIndex && isEmpty ? division : undefined;
    if (!followsIndex) kept.push(division);
  }
  return kept.reverse();
}

export function divisionsOf(pages: readonly Page[]): Division[] {
  const isFolder = pages.some((page) => page.content.some((block) => block.type === 'document'));
  return withoutIndices(divide(pages, isFolder));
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
  const first = blocks.find(({ type }) => !UNSHOWN.has(type));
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
