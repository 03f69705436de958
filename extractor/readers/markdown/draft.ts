import type { Nodes } from 'mdast';

/** A node on its way from remark to the tree: one of mdast's, of `syntax.ts` or of ours, with any of these inside it. */
export interface Draft {
  type: string;
  value?: string;
  children?: Draft[];
  position?: Nodes['position'];
}

export function spanning(first: Draft, last: Draft): Draft['position'] {
  return first.position && last.position && { ...first.position, end: last.position.end };
}
