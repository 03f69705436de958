import type { Block, ListItem, TreeNode } from '../../tree/nodes.ts';
import { type Place, placeOf } from '../../tree/position.ts';
import { lineOf } from '../../tree/text.ts';
import { selectAll, walk } from '../../tree/walk.ts';
import type { Nav, NavItem } from './items.ts';

export const SUMMARY = 'SUMMARY';

const SAYS_NOTHING: ReadonlySet<Block['type']> = new Set(['comment', 'thematicBreak', 'anchor']);

function decoded(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

function linksIn(node: TreeNode, file: string): NavItem[] {
  return selectAll(node, 'link', 'reference').map((link) => {
    const place: Place = link.position ? placeOf(link.position) : { file };
    const target = link.type === 'reference' ? link.target : link.url.includes('://') ? link.url : decoded(link.url);
    // A chapter that is yet to be written has an empty address, which the reader takes for this very page.
    const isDraft = target === '' || target === `/${SUMMARY}`;
    return { title: lineOf(link.children) || undefined, target: isDraft ? undefined : target, children: [], place };
  });
}

function itemOf({ children, position }: ListItem, file: string): NavItem {
  const label = children.filter(({ type }) => type !== 'list');
  const [link] = label.flatMap((block) => linksIn(block, file));
  const below = children.flatMap((block) => (block.type === 'list' ? block.children : []));
  return {
    ...(link ?? { title: lineOf(label), place: position ? placeOf(position) : { file } }),
    children: below.map((item) => itemOf(item, file)),
  };
}

function isLink({ type }: TreeNode): boolean {
  return type === 'link' || type === 'reference';
}

function hasWords(node: TreeNode): boolean {
  return /[\p{L}\p{N}]/u.test(lineOf(node));
}

/** GitBook's authors also draw one with two hyphens, which Markdown reads as text. */
function isSeparator(block: Block): boolean {
  return block.type === 'thematicBreak' || (block.type === 'paragraph' && !hasWords(block));
}

/** Whether the block has words that the navigation would not show. An item with no link is a group's title. */
function holdsProse(block: Block): boolean {
  if (block.type === 'list') {
    const isTitle = (each: Block, index: number): boolean =>
      index === 0 && each.type === 'paragraph' && !selectAll(each, 'link', 'reference')[0];
    return block.children.some(({ children }) =>
      children.some((each, index) => !isTitle(each, index) && holdsProse(each)),
    );
  }
  if (block.type !== 'paragraph') return block.type !== 'heading' && !SAYS_NOTHING.has(block.type);
  let found = false;
  walk(block.children, (node) => {
    found ||= 'value' in node && hasWords(node);
    return isLink(node) && 'skip';
  });
  return found;
}

/** The `SUMMARY.md` of mdBook and GitBook: lists of links, links alone, and headings that start parts. */
export function summaryNav(file: string, folder: string, blocks: readonly Block[]): Nav {
  const items: NavItem[] = [];
  const [first] = blocks.filter(({ type }) => !SAYS_NOTHING.has(type));
  let part: NavItem | undefined;
  for (const block of blocks) {
    if (block.type === 'heading' && block !== first) {
      part = { title: lineOf(block), children: [], place: block.position ? placeOf(block.position) : { file } };
      items.push(part);
    } else if (block.type === 'list')
      (part?.children ?? items).push(...block.children.map((item) => itemOf(item, file)));
    else if (isSeparator(block)) part = undefined;
    else if (block.type === 'paragraph' && !holdsProse(block)) items.push(...linksIn(block, file));
  }
  return { folder, items, document: blocks.some(holdsProse) ? undefined : SUMMARY };
}
