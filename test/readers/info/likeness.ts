import { diffArrays } from 'diff';
import type { Root, TreeNode } from '../../../extractor/tree/nodes.ts';
import { isCode, textOf } from '../../../extractor/tree/text.ts';
import { childrenOf } from '../../../extractor/tree/walk.ts';

/** A linked manual, or a tree that is cut at its nodes. */
interface Paged {
  pages: ReadonlyArray<{ path: string; content: readonly TreeNode[] }>;
}

export function nodesOf({ children }: Root): Paged {
  const pages: Array<{ path: string; content: TreeNode[] }> = [];
  for (const block of children) {
    if (block.type === 'node') pages.push({ path: block.name, content: [] });
    else pages.at(-1)?.content.push(block);
  }
  return { pages };
}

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

export function wordCount({ pages }: Paged) {
  return wordsOf(
    pages.flatMap(({ content }) => content),
    { block: '', style: 'plain' },
  ).length;
}

/** The words that two readings of a manual share, page by page, each as both have it. */
export function pairedWords(expected: Paged, actual: Paged) {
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

/** What a reader is shown of a node. Only the Texinfo knows a reference's title or that a link has a label. */
function shownText(node: TreeNode): string {
  if (node.type === 'reference') return node.target;
  if (node.type === 'footnoteReference' || node.type === 'indexTerm') return '';
  if (node.type === 'link' && ![textOf(node), `mailto:${textOf(node)}`].includes(node.url))
    return `${textOf(node)} ${node.url}`;
  return childrenOf(node).length > 0 ? childrenOf(node).map(shownText).join('') : textOf(node);
}

/** The paragraphs, terms and examples of a page, each under a key that is its letters and digits. */
function passagesOf(
  content: readonly TreeNode[],
  around = '',
): Array<{ key: string; kind: string; text: string; line?: number }> {
  return content.flatMap((node) => {
    if (node.type === 'menu') return [];
    const name = node.type === 'example' && node.variant !== 'code' ? 'display' : BLOCK_NAMES.get(node.type);
    const kind = name ? `${around}/${name}` : around;
    if (!['paragraph', 'term', 'example', 'code'].includes(node.type)) return passagesOf(childrenOf(node), kind);
    const text = shownText(node).replace(/\s+/g, ' ');
    const key = text
      .replaceAll('©', '(C)')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
    return key ? [{ key, kind, text, line: node.position?.start.line }] : [];
  });
}

function* pagePairs(expected: Paged, actual: Paged) {
  const pages = new Map(actual.pages.map((page) => [page.path, page]));
  for (const { path, content } of expected.pages)
    yield [passagesOf(content), passagesOf(pages.get(path)?.content ?? [])];
}

/** The passages that have more single quotes from Info than from Texinfo. */
export function strayQuotes(expected: Paged, actual: Paged) {
  const quotesIn = (text: string) => text.match(/['`‘’]/g)?.length ?? 0;
  return [...pagePairs(expected, actual)].flatMap(([left, right]) =>
    right.flatMap(({ key, text, line }) => {
      const same = left.filter((passage) => passage.key === key);
      return same.length > 0 && same.every((passage) => quotesIn(passage.text) < quotesIn(text))
        ? `${line}: ${text}`
        : [];
    }),
  );
}

/** The passages of the Texinfo that Info gives in another kind of block, or cut in other places. */
export function unlikeBlocks(expected: Paged, actual: Paged) {
  return [...pagePairs(expected, actual)].flatMap(([left, right]) =>
    left.flatMap(({ key, kind, text }) => {
      if (right.some((passage) => passage.key === key && passage.kind === kind)) return [];
      const near =
        right.find((passage) => passage.key === key) ??
        right.find((passage) => passage.key.includes(key.slice(0, 30))) ??
        right.find((passage) => key.includes(passage.key));
      return `${near?.line}: ${kind} is ${near?.key === key ? '' : 'part of '}${near?.kind}: ${text.slice(0, 70)}`;
    }),
  );
}
