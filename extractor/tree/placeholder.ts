import type { Block, Inline } from './nodes.ts';

/** Turns a node that only held a place into what it stands for. */
export function become(placeholder: Inline | Block, node: Inline | Block): void {
  for (const key of Object.keys(placeholder)) {
    if (key !== 'position' && !(key in node)) Reflect.deleteProperty(placeholder, key);
  }
  Object.assign(placeholder, node);
}
