/** Cuts a paragraph into sentences. Libraries do this on plain text, where a full stop in code would end one. */
import type { Inline, Paragraph } from '../../tree/nodes.ts';
import { foldSpaces, isCode, textOf } from '../../tree/text.ts';

/** A stretch of a paragraph. Offsets count the characters of `textOf(paragraph)`. */
export interface SentenceSpan {
  start: number;
  end: number;
  /** As a reader sees it, on one line. */
  text: string;
  /** As every format has it: placeholders in capitals, as Info prints them, and a reference by its target. */
  wording: string;
  line?: number;
}

interface ProsePiece extends Omit<SentenceSpan, 'end'> {
  /** Only prose can be cut, and has the same length in `text` and `wording`. */
  isProse: boolean;
  length: number;
}

const ABBREVIATION = String.raw`\b(?:[ei]\.[ge]|cf|vs|viz|resp|approx|Mrs?|Ms|Dr|Inc|St|Fig|No)`;
const SENTENCE_END = new RegExp(
  String.raw`(?<!${ABBREVIATION}|\.)[.?!][)\]'"’”]*(?=\s+[^\s\p{Ll}])|[。！？]+[」』）”]*`,
  'gu',
);

function wordingOf(node: Inline): string {
  if (node.type === 'reference') return node.kind === 'node' ? node.target : textOf(node.children) || node.target;
  if (node.type === 'link' || !('children' in node)) return textOf(node);
  const text = node.children.map(wordingOf).join('');
  return node.type === 'styled' && ['variable', 'smallCaps'].includes(node.style) ? text.toUpperCase() : text;
}

function shownText(node: Inline): string {
  if (node.type === 'reference' && node.lead) return `${node.lead} ${textOf(node)}`;
  return node.type === 'styled' && node.style === 'smallCaps' ? textOf(node).toUpperCase() : textOf(node);
}

function holdsProse(node: Inline): node is Extract<Inline, { children: Inline[] }> {
  if (node.type === 'styled') return !isCode(node) && !['variable', 'smallCaps', 'key'].includes(node.style);
  return node.type === 'emphasis' || node.type === 'strong' || node.type === 'delete';
}

function leavesOf(nodes: readonly Inline[]): readonly Inline[] {
  return nodes.some(holdsProse) ? nodes.flatMap((node) => (holdsProse(node) ? leavesOf(node.children) : node)) : nodes;
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function piecesOf({ children, position }: Paragraph): ProsePiece[] {
  let start = 0;
  let line = position?.start.line;
  return leavesOf(children).map((node) => {
    const own = textOf(node);
    const isProse = node.type === 'text' || node.type === 'glyph' || node.type === 'break';
    if (node.position?.file === position?.file) line = node.position?.start.line ?? line;
    const piece = { start, length: own.length, text: shownText(node), wording: wordingOf(node), isProse, line };
    start += own.length;
    if (line !== undefined) line += countLineEnds(own);
    return piece;
  });
}

function spanOf(pieces: readonly ProsePiece[], start: number, end: number): SentenceSpan {
  const part = (key: 'text' | 'wording'): string =>
    pieces
      .map((piece) =>
        piece.isProse ? piece[key].slice(Math.max(start - piece.start, 0), end - piece.start) : piece[key],
      )
      .join('');
  const [first] = pieces;
  const line = first?.line && first.line + countLineEnds(first.text.slice(0, start - first.start));
  return { start, end, text: foldSpaces(part('text')), wording: part('wording'), line };
}

export function splitParagraph(paragraph: Paragraph): SentenceSpan[] {
  const pieces = piecesOf(paragraph).filter(({ length }) => length > 0);
  // What is not prose reads as one capitalised word: it can start a sentence, and cannot end one.
  const masked = pieces.map(({ isProse, text, length }) => (isProse ? text : 'X'.repeat(length))).join('');
  const ends = [...masked.matchAll(SENTENCE_END)].map(({ 0: mark, index }) => index + mark.length);
  const spans: SentenceSpan[] = [];
  let [from, first] = [0, 0];
  for (const to of [...ends, masked.trimEnd().length]) {
    const start = to - masked.slice(from, to).trimStart().length;
    from = to;
    if (start >= to) continue;
    while ((pieces[first + 1]?.start ?? to) <= start) first++;
    let last = first;
    while ((pieces[last + 1]?.start ?? to) < to) last++;
    spans.push(spanOf(pieces.slice(first, last + 1), start, to));
  }
  return spans;
}
