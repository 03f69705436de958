import type { Root } from '../tree/nodes.ts';

/** The tree as it was read, on one line. Block by block, since one wide character doubles the size of a whole string. */
export function writeJson({ children, ...root }: Root): Uint8Array {
  const blocks = children.map((block, index) => `${index > 0 ? ',' : ''}${JSON.stringify(block)}`);
  const parts = [`${JSON.stringify(root).slice(0, -1)},"children":[`, ...blocks, ']}\n'];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}
