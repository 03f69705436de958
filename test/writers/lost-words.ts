import type { Manual } from '../../extractor/link/manual.ts';
import type { Block, TreeNode } from '../../extractor/tree/nodes.ts';
import { textOf } from '../../extractor/tree/text.ts';
import { childrenOf } from '../../extractor/tree/walk.ts';

const wordsIn = (text: string) =>
  text
    .normalize('NFC')
    .toUpperCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const RUNS_ON = new Set([
  'text',
  'glyph',
  'inlineCode',
  'emphasis',
  'strong',
  'styled',
  'link',
  'reference',
  'anchor',
  'indexTerm',
]);

function shownText(node: TreeNode): string {
  if (node.type === 'menu') return ' ';
  const labels = ['title', 'label', 'attribution', 'category', 'expansion'].map((key) => Reflect.get(node, key));
  const label = labels
    .filter(Array.isArray)
    .map((each) => ` ${each.map(shownText).join('')} `)
    .join('');
  const isSetOff = node.type === 'styled' && /script$|sample/.test(node.style);
  const own = node.type === 'reference' || node.type === 'image' ? ' ' : undefined;
  const text = childrenOf(node).length > 0 ? childrenOf(node).map(shownText).join('') : (own ?? textOf(node));
  return RUNS_ON.has(node.type) && !isSetOff ? text + label : ` ${text} ${label}`;
}

/** The words that the output has fewer times than the blocks do, menus aside. */
export function lostWords(blocks: readonly Block[], output: string) {
  const counts = new Map<string, number>();
  for (const word of wordsIn(output)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return wordsIn(blocks.map(shownText).join('')).filter((word) => {
    const left = counts.get(word) ?? 0;
    counts.set(word, left - 1);
    return left <= 0;
  });
}

/** All but the pages that only print or list indices. */
export function textBlocks({ pages }: Manual) {
  const isIndex = (page: Manual['pages'][number]): boolean =>
    page.content.every((block) => block.type === 'heading' || block.type === 'menu' || textOf(block).trim() === '') &&
    (page.children.length > 0
      ? page.children.every(isIndex)
      : page.content.some((block) => block.type === 'generated'));
  return pages.filter((page) => !isIndex(page)).flatMap((page) => page.content);
}
