import type { Block } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { shortened } from '../writers/wording.ts';

/** The start of the first paragraph. */
export function summaryOf(blocks: readonly Block[], length: number): string {
  const paragraph = blocks.find((block) => block.type === 'paragraph');
  return paragraph ? shortened(lineOf(paragraph), length) : '';
}
