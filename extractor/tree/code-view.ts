/** remark's plugins leave `inlineCode` and `code` alone and take `text` for prose, so code is shown to them as those. */
import type { Inline, Preformatted, Root, TreeNode } from './nodes.ts';
import { isCode, textOf } from './text.ts';
import { childrenOf, selectAll, walk } from './walk.ts';

/** Kept in `data`, which unist reserves for tools, so that it outlasts a plugin that copies nodes. */
interface Original {
  value: string;
  inlines?: Inline[];
  block?: Preformatted;
}

type Shown = TreeNode & { data?: { trueman?: Original } };

function showInlines(inlines: Inline[], { position }: TreeNode): Inline {
  const value = textOf(inlines);
  return { type: 'inlineCode', value, position, data: { trueman: { value, inlines } } } as Inline;
}

/** Gives each piece of code, signature and code example its text as one mdast node, in place. */
export function showCode(tree: Root): undefined {
  walk(tree, (node: Shown) => {
    if (node.type === 'code') node.data ??= { trueman: { value: node.value } };
    else if (node.type === 'signature' || (node.type === 'styled' && (isCode(node) || node.style === 'key'))) {
      node.children = [showInlines(node.children, node)];
    } else if (node.type === 'example' && node.variant === 'code') {
      node.children = node.children.map((block) => {
        if (block.type !== 'preformatted') return block;
        const value = textOf(block);
        return { type: 'code', lang: node.lang, value, position: block.position, data: { trueman: { value, block } } };
      });
    }
  });
}

/** Changed code loses its markup, but references and the index still need its marks. */
function rewritten(value: string, inlines: Inline[]): Inline[] {
  return [{ type: 'text', value }, ...selectAll(inlines, 'anchor', 'indexTerm', 'footnoteReference')];
}

function restored(node: Shown, parent: TreeNode): TreeNode[] {
  const original = node.data?.trueman;
  if (!original || !('value' in node)) return [node];
  const { inlines, block } = original;
  if (!inlines && !block) delete node.data?.trueman;
  if (node.value === original.value) return inlines ?? [block ?? node];
  // These hold the source's text, which the Info writer and the checks would use in place of the new one.
  if (parent.type === 'signature') parent.layout &&= { ...parent.layout, parts: undefined };
  if (node.type === 'code') node.tested = undefined;
  if (block) return [{ ...block, children: rewritten(node.value, block.children) }];
  return inlines ? rewritten(node.value, inlines) : [node];
}

/** Undoes `showCode`, and keeps what was changed since. */
export function restoreCode(tree: Root): undefined {
  // The notice shares its nodes with the text, unless a plugin has copied those.
  walk([tree, ...(tree.meta?.copying ?? [])], (node: Shown) => {
    if ('children' in node) Object.assign(node, { children: childrenOf(node).flatMap((each) => restored(each, node)) });
    if (node.data && Object.keys(node.data).length === 0) delete node.data;
  });
}
