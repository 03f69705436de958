import type { Root } from '../tree/nodes.ts';

const MOST_BYTES_A_UNIT = 3;

/** The tree as it was read, on one line. Block by block, since one wide character doubles the size of a whole string. */
export function writeJson({ children, ...root }: Root): Uint8Array {
  const blocks = children.flatMap((block, index) => [index > 0 ? ',' : '', JSON.stringify(block)]);
  const parts = [`${JSON.stringify(root).slice(0, -1)},"children":[`, ...blocks, ']}\n'];
  const bytes = Buffer.allocUnsafe(parts.reduce((sum, part) => sum + part.length, 0) * MOST_BYTES_A_UNIT);
  const length = parts.reduce((offset, part) => offset + bytes.write(part, offset), 0);
  return bytes.subarray(0, length);
}
