import type { Root } from '../tree/nodes.ts';

/** The tree as it was read, on one line. */
export function writeJson(tree: Root): string {
  return `${JSON.stringify(tree)}\n`;
}
