/** Chinese and Japanese have no spaces between words, so a line may be broken anywhere in the source. */
import type { Root, TreeNode } from './nodes.ts';
import { childrenOf, walk } from './walk.ts';

/** Korean has spaces, so Hangul is not among these. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3000-\u303f\u30a0-\u30ff\uff01-\uff9f`;
/** These are also used in other scripts, so they need a Chinese or Japanese character on the other side. */
const SHARED = '“”‘’…—·';
const LINE_BREAK = new RegExp(
  `(?<=[${UNSPACED}])[ \\t]*\\n[ \\t]*(?=[${UNSPACED}${SHARED}])|(?<=[${SHARED}])[ \\t]*\\n[ \\t]*(?=[${UNSPACED}])`,
  'gu',
);
const MAY_BE_UNSPACED = /[\u2e80-\uffff]/;

function leavesOf(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => {
    if (node.type === 'anchor' || node.type === 'indexTerm') return [];
    return childrenOf(node).length > 0 ? leavesOf(childrenOf(node)) : [node];
  });
}

function hasUnspaced(node: TreeNode): boolean {
  return node.type === 'text' ? MAY_BE_UNSPACED.test(node.value) : childrenOf(node).some(hasUnspaced);
}

/** The characters on either side may be inside other nodes, such as emphasis or a link. */
function join(content: readonly TreeNode[]): void {
  const leaves = leavesOf(content);
  const values = leaves.map((leaf) => ('value' in leaf ? leaf.value : '?'));
  for (const [index, leaf] of leaves.entries()) {
    if (leaf.type !== 'text' || !leaf.value.includes('\n')) continue;
    const before = /\S*$/.exec(values[index - 1]?.slice(-2) ?? '')?.[0] ?? '';
    const after = /^\S*/.exec(values[index + 1]?.slice(0, 2) ?? '')?.[0] ?? '';
    const joined = (before + leaf.value + after).replace(LINE_BREAK, '');
    leaf.value = joined.slice(before.length, joined.length - after.length);
  }
}

/** Removes each line end of prose that stands between two such characters, where writers would make it a space. */
export function joinUnspacedLines(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === 'preformatted' || (node.type === 'container' && node.role.startsWith('flush'))) return 'skip';
    if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'term') return undefined;
    if (hasUnspaced(node)) join(node.children);
    return 'skip';
  });
}
