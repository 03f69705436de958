import { diffArrays } from 'diff';
import type { Manual } from '../../../extractor/link/manual.ts';
import type { TreeNode } from '../../../extractor/tree/nodes.ts';
import { isCode, textOf } from '../../../extractor/tree/text.ts';
import { childrenOf } from '../../../extractor/tree/walk.ts';

export interface Word {
  text: string;
  /** The blocks that hold it, from the outside in. */
  block: string;
  style: string;
  line?: number;
}

const BLOCK_NAMES = new Map([
  ['code', 'example'],
  ['example', 'example'],
  ['heading', 'heading'],
  ['rubric', 'heading'],
  ['term', 'term'],
  ['description', 'description'],
  ['signature', 'signature'],
  ['listItem', 'item'],
  ['tableCell', 'cell'],
  ['blockquote', 'quotation'],
  ['footnoteDefinition', 'footnote'],
]);

function styleOf(node: TreeNode) {
  if (node.type === 'styled' && node.style === 'variable') return 'variable';
  if (node.type === 'styled' && node.style === 'key') return 'key';
  if (isCode(node)) return 'code';
  return ['reference', 'link', 'strong', 'emphasis'].includes(node.type) ? node.type : undefined;
}

function wordsOf(nodes: readonly TreeNode[], around: Omit<Word, 'text'>): Word[] {
  return nodes.flatMap((node) => {
    if (node.type === 'menu' || node.type === 'comment' || node.type === 'raw') return [];
    const name = node.type === 'example' && node.variant !== 'code' ? 'display' : BLOCK_NAMES.get(node.type);
    const place = {
      block: name ? `${around.block}/${name}` : around.block,
      style: styleOf(node) ?? around.style,
      line: node.position?.start.line ?? around.line,
    };
    if (childrenOf(node).length > 0) return wordsOf(childrenOf(node), place);
    return (textOf(node).match(/[\p{L}\p{N}]+/gu) ?? []).map((text) => ({ text, ...place }));
  });
}

/** The words that two readings of a manual share, page by page, each as both have it. */
export function pairedWords(expected: Manual, actual: Manual) {
  const pages = new Map(actual.pages.map((page) => [page.path, page]));
  return expected.pages.flatMap(({ path, content }) => {
    const [left, right] = [content, pages.get(path)?.content ?? []].map((blocks) =>
      wordsOf(blocks, { block: '', style: 'plain' }),
    );
    const keys = (words: Word[]) => words.map(({ text }) => text.toLowerCase());
    const pairs: Array<{ page: string; expected: Word; actual: Word }> = [];
    let [inLeft, inRight] = [0, 0];
    for (const { added, removed, count } of diffArrays(keys(left), keys(right))) {
      for (let step = 0; step < count && !added && !removed; step++) {
        pairs.push({ page: path, expected: left[inLeft + step], actual: right[inRight + step] });
      }
      if (!added) inLeft += count;
      if (!removed) inRight += count;
    }
    return pairs;
  });
}
