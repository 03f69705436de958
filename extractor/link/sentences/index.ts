import { memoised, storeByText } from '../../tree/memoised.ts';
import type { Paragraph, TreeNode } from '../../tree/nodes.ts';
import { childrenOf } from '../../tree/walk.ts';
import type { Entry, Manual, Page } from '../manual.ts';
import { UniqueNames } from '../names.ts';
import { sentenceId } from './id.ts';
import { type SentenceSpan, splitParagraph } from './split.ts';

/** A sentence of a manual's prose, of a list item or of a table cell. */
export interface Sentence extends Pick<SentenceSpan, 'start' | 'end' | 'text'> {
  id: string;
  page: Page;
  /** The innermost entry whose table item or declaration holds it. */
  entry?: Entry;
  paragraph: Paragraph;
  file: string;
  line: number;
}

const knownIds = storeByText<string>(20_000);

function isProse(node: TreeNode): boolean {
  return node.type !== 'menu' && node.type !== 'example' && !(node.type === 'tableRow' && node.header);
}

function cut(manual: Manual): Map<string, Sentence> {
  const named = manual.entries.filter(({ head }) => head).toReversed();
  const entries = new Map(named.map((entry) => [entry.block, entry]));
  const sentences = new Map<string, Sentence>();
  const ids = new UniqueNames();
  const add = (paragraph: Paragraph, page: Page, entry?: Entry): void => {
    const place = entry ? `${entry.kind}:${entry.name}` : `page:${page.name}`;
    const file = paragraph.position?.file ?? manual.source.path;
    for (const { start, end, text, wording, line = 1 } of splitParagraph(paragraph)) {
      if (!/[\p{L}\p{N}]/u.test(text)) continue;
      const id = ids.take(knownIds(`${place}\0${wording}`, () => sentenceId(place, wording)));
      sentences.set(id, { id, text, page, entry, paragraph, start, end, file, line });
    }
  };
  const search = (node: TreeNode, page: Page, outer?: Entry): void => {
    if (node.type === 'paragraph') add(node, page, outer);
    else if (isProse(node)) for (const child of childrenOf(node)) search(child, page, entries.get(node) ?? outer);
  };
  for (const page of manual.pages) for (const block of page.content) search(block, page);
  return sentences;
}

/** By id, in reading order. They are cut when first asked for, since most conversions have no use for them. */
export const sentencesOf: (manual: Manual) => ReadonlyMap<string, Sentence> = memoised(cut);
