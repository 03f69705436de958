import { widthOf } from '../../tree/width.ts';
import { endColumn, type InfoLine, joinLines } from './lines.ts';

const USUAL_FILL_COLUMN = 72;
const FEWEST_SAMPLES = 30;
/** Writers differ by a column or two in how they count. */
const SLACK = 2;

const WORD = /^[("“_*]*\p{L}[\p{L}'’-]*[.,;:!?)"”_*]*$/u;
const QUOTED = /‘[^‘’]{1,200}’|(?<![^\s(])['`][^\s'][^']{0,200}'|\*[Nn]ote\s/g;
const FIRST_WORD = /^(?:\(?['‘`][^'’]{1,70}['’])?\S*/;
const PROMPT = /^(?:[\w@:~/.-]{0,40}[$%]|>>>|\(gdb\))(?: |$)/;
const COMMENT = /^(?:#|\/\*|\/\/|;|\*\s|\.\\"|@c )/;

/** The column that paragraphs are filled to: the longest length that is common among lines in mid-paragraph. */
export function fillColumnOf(texts: ReadonlyArray<readonly InfoLine[]>): number {
  const counts = new Map<number, number>();
  let samples = 0;
  for (const lines of texts) {
    lines.forEach((line, at) => {
      if (line.text.length < 30 || !/^[a-z]/.test(lines[at + 1]?.text ?? '') || !/[a-z,]$/.test(line.text)) return;
      const column = endColumn(line);
      counts.set(column, (counts.get(column) ?? 0) + 1);
      samples++;
    });
  }
  if (samples < FEWEST_SAMPLES) return USUAL_FILL_COLUMN;
  const most = [...counts.values()].reduce((one, other) => Math.max(one, other));
  return [...counts].reduce((best, [column, count]) => (count >= most / 3 ? Math.max(best, column) : best), 0);
}

/** Quoted code counts as one word, since authors tie it together. */
export function firstWordWidth(text: string): number {
  return widthOf(FIRST_WORD.exec(text)?.[0] ?? '');
}

/** Whether `line` ends because the first word of `next` would not fit, as every line of a filled paragraph does. */
export function wrapsInto(line: InfoLine, next: InfoLine, fillColumn: number): boolean {
  const end = endColumn(line);
  if (end > fillColumn + SLACK && line.text.includes(' ') && !/\S{30}/.test(line.text)) return false;
  return end + 1 + firstWordWidth(next.text) > fillColumn - SLACK;
}

export function isFilled(lines: readonly InfoLine[], fillColumn: number): boolean {
  return lines.every((line, at) => at === 0 || wrapsInto(lines[at - 1] as InfoLine, line, fillColumn));
}

export function isComment(text: string): boolean {
  return COMMENT.test(text);
}

export function isPrompt(text: string): boolean {
  return PROMPT.test(text);
}

/** The share of the text that is plain words, with quoted code counted as such. */
export function wordiness(lines: readonly InfoLine[]): number {
  const tokens = lines.slice(0, 12).flatMap((line) => line.text.slice(0, 400).replace(QUOTED, 'a ').split(/\s+/));
  const counted = tokens.filter((token) => !/^(?:[.,;:)]*|\(?\d+[.,)]*)$/.test(token));
  return counted.filter((token) => WORD.test(token)).length / Math.max(1, counted.length);
}

/** Whether lines that could as well be an example are sentences. They share one indent and hold no blank line. */
export function looksLikeProse(lines: readonly InfoLine[], fillColumn: number): boolean {
  const first = lines[0]?.text ?? '';
  const last = lines.at(-1)?.text ?? '';
  if (isPrompt(first) || isComment(first)) return false;
  if (!isFilled(lines, fillColumn) || lines.some((line) => /[^\s.?!)'"’”] {2}| {3}|\t/.test(line.text))) return false;
  const endsSentence = /[.:?!][)'"’”_*]*$/.test(last) && !last.endsWith('...');
  if (lines.length > 1 && endsSentence) return wordiness(lines) >= 0.6;
  if (lines.length > 1)
    return wordiness(lines) >= 0.8 && /^\P{Ll}|\b(?:the|of|to|is|and|an?)\b/u.test(joinLines(lines));
  if (endColumn(lines[0] as InfoLine) > fillColumn + SLACK) return false;
  if (/‘|\*[Nn]ote /.test(first)) return endsSentence || wordiness(lines) >= 0.8;
  return endsSentence && /^[(*_]?\p{Lu}/u.test(first) && first.includes(' ') && wordiness(lines) >= 0.75;
}
