import type { Nodes, Root } from 'mdast';

/** In document order, and with no recursion, since nesting has not been bounded yet. */
export function* descendants(root: Root): Generator<Nodes> {
  const pending: Nodes[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
  }
}
