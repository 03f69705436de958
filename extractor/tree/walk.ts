import type { NodeOfType, TreeNode } from './nodes.ts';
import { SHAPES } from './shapes.ts';

const NO_CHILDREN: readonly TreeNode[] = [];

/** Nodes come in so many shapes that `in` is several times slower than this and than `childrenOf`. */
export function isList(nodes: TreeNode | readonly TreeNode[]): nodes is readonly TreeNode[] {
  return Array.isArray(nodes);
}

export function childrenOf(node: TreeNode): readonly TreeNode[] {
  return (node as { children?: readonly TreeNode[] }).children ?? NO_CHILDREN;
}

/** Inline content that is shown but is no part of `children`. */
function labelsOf(node: TreeNode): readonly TreeNode[] {
  switch (node.type) {
    case 'admonition':
    case 'container':
      return node.title ?? NO_CHILDREN;
    case 'blockquote':
      return [...(node.label ?? NO_CHILDREN), ...(node.attribution ?? NO_CHILDREN)];
    default:
      return NO_CHILDREN;
  }
}

/** Visits in document order, titles and labels too. A visitor that returns `'skip'` leaves out what the node holds. */
export function walk(nodes: TreeNode | readonly TreeNode[], visit: (node: TreeNode) => unknown): void {
  const list = isList(nodes) ? nodes : [nodes];
  // An iterator costs several times as much in code that runs only once.
  for (let index = 0; index < list.length; index++) {
    const node = list[index] as TreeNode;
    if (visit(node) === 'skip' || node.type === 'text') continue;
    const labels = labelsOf(node);
    if (labels.length > 0) walk(labels, visit);
    walk(childrenOf(node), visit);
  }
}

export function selectAll<Type extends TreeNode['type']>(
  nodes: TreeNode | readonly TreeNode[],
  ...types: Type[]
): NodeOfType<Type>[] {
  const found: NodeOfType<Type>[] = [];
  const seeksBlocks = types.every((type) => SHAPES.get(type)?.is === 'block');
  walk(nodes, (node) => {
    const { type } = node;
    if (types.includes(type as Type)) found.push(node as NodeOfType<Type>);
    // Most of a tree is inline content, which holds no block.
    return seeksBlocks && SHAPES.get(type)?.holds === 'inline' && 'skip';
  });
  return found;
}
