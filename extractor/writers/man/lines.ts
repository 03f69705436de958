import { widthOf } from '../../tree/width.ts';
import { BREAK_POINT, NO_BREAK_SPACE, textLine } from './escape.ts';
import { LINE_BREAK, merged, plainText, type Span, splitSpans, toRoff } from './spans.ts';

const SOURCE_WIDTH = 72;
const TAB_WIDTH = 8;
/** How much of a line a word may take before it gets break points. In print, capitals are wider than a column. */
const LONGEST_SHARE = 0.75;
const SPACE = /[ \t\r\n\f\u2028]+/;
const LINE_END = /\r?\n|\u2028/;
const LOOKS_FINAL = /[.?!][)\]"'*’”]*$/;
const ENDS_SENTENCE = /(?:^[^.]*[^.A-Z]|[A-Z]{2})(?<!^(?:vs|cf|Mr|Ms|Dr|St))[.?!][)\]’”]*$/;
const BREAKS_AFTER = /[^\p{L}\p{M}\p{N}_-]|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** Lets a word that is too long for the line be broken: after punctuation if it has any, else where it must be. */
function withBreakPoints(word: Span[], room: number): Span[] {
  const longest = Math.floor(room * LONGEST_SHARE);
  if (widthOf(plainText(word)) <= longest) return word;
  let run = 0;
  let mayBreak = false;
  const mark = (character: string): string => {
    const breaks = run >= longest || (mayBreak && run > 1 && /[\p{L}\p{N}]/u.test(character));
    run = (breaks ? 0 : run) + widthOf(character);
    mayBreak = BREAKS_AFTER.test(character);
    return breaks ? BREAK_POINT + character : character;
  };
  return word.map((span) => ({ ...span, text: Array.from(span.text, mark).join('') }));
}

function keepingSpaces(span: Span): Span {
  if (!span.literal || !span.text.includes('  ')) return span;
  return { ...span, text: span.text.replace(/(?<=\S) {2,}(?=\S)/g, (run) => NO_BREAK_SPACE.repeat(run.length)) };
}

export function wordsOf(spans: readonly Span[]): Span[][] {
  return splitSpans(merged(spans).map(keepingSpaces), SPACE).filter((word) => word.length > 0);
}

function spaceBetween(before: Span, after: Span): Span {
  return {
    text: ' ',
    bold: before.bold && after.bold,
    italic: before.italic && after.italic,
    literal: before.literal && after.literal,
  };
}

function joinWords(words: readonly Span[][]): Span[] {
  const joined: Span[] = [];
  for (const word of words) {
    const before = joined.at(-1);
    if (before && word[0]) joined.push(spaceBetween(before, word[0]));
    for (const span of word) joined.push(span);
  }
  return joined;
}

/** For a heading or a tag, which must stand on one line of the source. Empty when there is no text. */
export function oneLine(spans: readonly Span[], room = Number.POSITIVE_INFINITY): string {
  return toRoff(joinWords(wordsOf(spans).map((word) => withBreakPoints(word, room))));
}

function endsSentence(word: Span[], next: Span | undefined): boolean {
  const last = word.at(-1);
  if (!last || last.literal) return false;
  const opensSentence = !next || next.bold || next.italic || !/^\p{Ll}/u.test(next.text);
  // What ends in markup is no abbreviation, whatever it holds.
  return opensSentence && ENDS_SENTENCE.test(word.length > 1 ? `word${last.text.slice(-8)}` : last.text.slice(-24));
}

function sentenceLines(words: Span[][], room: number): string[] {
  const lines: string[] = [];
  let line: Span[][] = [];
  let width = 0;
  for (const [index, word] of words.entries()) {
    const text = plainText(word);
    const next = plainText(words[index + 1] ?? []);
    line.push(withBreakPoints(word, room));
    width += text.length + 1;
    const looksFinal = LOOKS_FINAL.test(text.slice(-8));
    const isFinal = looksFinal && endsSentence(word, words[index + 1]?.[0]);
    if (next && !isFinal && width + next.length <= SOURCE_WIDTH) continue;
    // roff takes a full stop at the end of a line for the end of a sentence.
    lines.push(textLine(toRoff(joinWords(line))) + (next && looksFinal && !isFinal ? '\\&' : ''));
    line = [];
    width = 0;
  }
  return lines;
}

/** Text for roff to fill into `room` columns, each sentence starting a line of the source. */
export function filledLines(spans: readonly Span[], room: number): string[] {
  return splitSpans(spans, LINE_BREAK)
    .map((part) => sentenceLines(wordsOf(part), room))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['.br', ...lines]));
}

function withoutTabs(line: Span[]): Span[] {
  let column = 0;
  const expand = (part: string): string => {
    const text = part === '\t' ? ' '.repeat(TAB_WIDTH - (column % TAB_WIDTH)) : part;
    column += widthOf(text);
    return text;
  };
  return line.map((span) => ({ ...span, text: span.text.replace(/\t|[^\t]+/g, expand) }));
}

/** The lines of a listing, without the empty ones at its ends. */
export function splitLines(spans: readonly Span[]): Span[][] {
  const lines = splitSpans(spans, LINE_END).map(withoutTabs);
  const hasText = (line: Span[]): boolean => plainText(line).trim() !== '';
  return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1);
}

export function unfilledLines(spans: readonly Span[]): string[] {
  return splitLines(spans).map((line) => textLine(toRoff(line)));
}
