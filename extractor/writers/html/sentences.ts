import type { CheckNode, SentenceNode } from '../../tree/evidence-nodes.ts';
import type { Inline, Paragraph, Text } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import { shortened } from '../wording.ts';
import type { HtmlContext } from './context.ts';
import { linkTo } from './links.ts';
import { type Content, element, separated } from './markup.ts';

const LONGEST_QUOTATION = 50;

/** A piece of a text node. Mentions are known by the whole node, and by offsets into it. */
export interface TextPiece extends Text {
  cutFrom?: { whole: Text; start: number };
}

interface Cuts {
  offsets: number[];
  /** How many have been made. */
  made: number;
  /** How much text has been passed. */
  passed: number;
}

/** The nodes before the first cut, between each two, and after the last. What has no text stays with what precedes it. */
function cut(nodes: readonly Inline[], cuts: Cuts): Inline[][] {
  const parts: Inline[][] = [[]];
  const next = (): number => cuts.offsets[cuts.made] ?? Number.POSITIVE_INFINITY;
  for (const node of nodes) {
    const start = cuts.passed;
    const end = start + textOf(node).length;
    for (; end > start && next() <= start; cuts.made++) parts.push([]);
    let pieces: Inline[] = [node];
    if (next() < end && node.type === 'text') {
      const ends: number[] = [];
      for (; next() < end; cuts.made++) ends.push(next() - start);
      pieces = [0, ...ends].map(
        (from, index): TextPiece => ({
          type: 'text',
          value: node.value.slice(from, ends[index]),
          cutFrom: { whole: node, start: from },
        }),
      );
    } else if (next() < end && 'children' in node && node.type !== 'link' && node.type !== 'reference') {
      // An id and an abbreviation's expansion must stand once, so only the last piece has them.
      const repeated = { ...node, id: undefined, expansion: undefined };
      pieces = cut(node.children, cuts).map((children, index, all) => ({
        ...(index < all.length - 1 ? repeated : node),
        children,
      }));
    }
    parts.at(-1)?.push(...pieces.slice(0, 1));
    parts.push(...pieces.slice(1).map((piece) => [piece]));
    cuts.passed = end;
  }
  return parts;
}

function renderSentence(
  { id, status, reason, citedBy }: SentenceNode,
  content: Content,
  context: HtmlContext,
): Content {
  const { addresses, manual } = context;
  const hrefs = citedBy.map(({ page, id: anchor }) => addresses.href({ manual: manual.name, page, anchor }));
  const data = { 'data-status': status, 'data-reason': reason, 'data-checks': hrefs.join(' ') || undefined };
  return element('span', { class: 'sentence', id: addresses.id(id), ...data }, content);
}

/** A paragraph's content, with an element around each sentence for the site's switch to mark. */
export function renderSentences({ children, sentences }: Paragraph, context: HtmlContext): Content {
  if (!sentences || !context.annotations || context.annotations.isBrief) return context.render(children);
  const offsets = sentences.flatMap(({ start, end }) => [start, end]);
  return cut(children, { offsets, made: 0, passed: 0 }).map((part, index) => {
    const sentence = index % 2 === 1 ? sentences[(index - 1) / 2] : undefined;
    return sentence ? renderSentence(sentence, context.render(part), context) : context.render(part);
  });
}

/** Links from a check to the sentences that it shows. */
export function renderCitations({ cites }: CheckNode, context: HtmlContext): Content {
  if (!cites || context.annotations?.isBrief) return undefined;
  const links = cites.map(({ page, id: anchor, text }) =>
    linkTo({ manual: context.manual.name, page, anchor }, `“${shortened(text, LONGEST_QUOTATION)}”`, context),
  );
  return element('p', { class: 'cites ours' }, 'About ', separated(links, ', '));
}
