import type { Page } from '../../link/manual.ts';
import type { Block, Heading } from '../../tree/nodes.ts';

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

export function isShown({ type }: Block): boolean {
  return !UNSHOWN.has(type);
}

/** A heading goes with the index or table of contents under it, if that was all that it had. */
export function withoutIndices(divisions: Division[]): Division[] {
  const kept: Division[] = [];
  let followsIndex: Division | undefined;
  for (const division of divisions.toReversed()) {
    const { blocks, level } = division;
    const isIndex = blocks.some(({ type }) => type === 'generated') || (followsIndex?.level ?? 0) > level;
    const isEmpty = !blocks.some(isShown) && (kept.at(-1)?.level ?? 0) <= level;
    followsIndex = level > 0 && isIndex && isEmpty ? division : undefined;
    if (!followsIndex) kept.push(division);
  }
  return kept.reverse();
}

export function divisionsOf(pages: readonly Page[]): Division[] {
  const isFolder = pages.some((page) => page.content.some((block) => block.type === 'document'));
  return withoutIndices(divide(pages, isFolder));
}
