import type { Point } from '../../tree/position.ts';

/** A node on its way from remark to the tree: one of mdast's, of `syntax.ts` or of ours, with any of these inside it. */
export interface Draft {
  type: string;
  value?: string;
  children?: Draft[];
  position?: { start: Point; end: Point; file?: string };
  /** The first child is a paragraph, which becomes the title once its links and roles are read. */
  startsWithTitle?: boolean;
}

export function draft(type: string, fields: Partial<Draft> & Record<string, unknown> = {}): Draft {
  return { type, ...fields };
}

export function spanning(first: Draft, last: Draft): Draft['position'] {
  return first.position && last.position && { ...first.position, end: last.position.end };
}

/** An admonition or a container, with a title that may hold markup. */
export function withTitle(node: Draft, title: Draft[]): Draft {
  const paragraph = { type: 'paragraph', children: title, position: node.position };
  return draft(node.type, {
    ...node,
    title: [],
    startsWithTitle: true,
    children: [paragraph, ...(node.children ?? [])],
  });
}
