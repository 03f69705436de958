import type { Block } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';

const LONGEST_SUMMARY = 100;
const NAMED_TITLE = /^([^\s(]+)(?:\(\d\w*\))?(?:\s+(?:-{1,3}|[–—])|[:,])\s+(.+)$/;

/** What follows the name in a title that is written as a NAME line: `tool(1) -- do things`. */
export function summaryInTitle(title: string, name: string): string | undefined {
  const [, named, summary] = NAMED_TITLE.exec(title) ?? [];
  return named?.toLowerCase() === name.toLowerCase() ? summary : undefined;
}

/** The opening words of the text, for a page that is given no summary. */
export function summaryOfText(blocks: readonly Block[]): string | undefined {
  const text = blocks.map((block) => (block.type === 'paragraph' ? lineOf(block) : '')).find(Boolean);
  if (!text) return undefined;
  const [sentence = ''] = text.slice(0, 2 * LONGEST_SUMMARY).split(/(?<!\b\w)[.:](?: |$)/);
  const short =
    sentence.length > LONGEST_SUMMARY ? `${sentence.slice(0, LONGEST_SUMMARY).replace(/,? \S*$/, '')}...` : sentence;
  return short.replace(/^\p{Lu}(?=\p{Ll}+ | )/u, (capital) => capital.toLowerCase()) || undefined;
}
