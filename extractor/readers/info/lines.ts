import type { Anchor, IndexTerm } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { widthOf } from '../../tree/width.ts';

export type LineMark = Anchor | IndexTerm;

export interface InfoLine {
  /** As it stands in the file. */
  raw: string;
  /** Without the indent and trailing spaces; empty for a blank line. */
  text: string;
  indent: number;
  file: string;
  number: number;
  /** The anchors and index terms that point at this line, until a block takes them. */
  marks?: LineMark[];
}

/** How far each kind of block is set in from the one that holds it. */
export const STEP = 5;
export const PARAGRAPH_INDENT = 3;
const TAB_WIDTH = 8;
const SAMPLE_LINES = 12;

export function lineFrom(raw: string, file: string, number: number): InfoLine {
  const text = raw.trim();
  const start = raw.length - raw.trimStart().length;
  const tabs = raw.startsWith('\t') ? raw.slice(0, start).split('\t').length - 1 : 0;
  return { raw, text, indent: text ? start + tabs * (TAB_WIDTH - 1) : 0, file, number };
}

/** The line as written, less `margin` columns. */
export function fromMargin({ raw, text, indent }: InfoLine, margin: number): string {
  if (margin === 0 || raw.startsWith(' '.repeat(margin))) return raw.slice(margin);
  return text && ' '.repeat(Math.max(0, indent - margin)) + text;
}

export function endColumn(line: InfoLine): number {
  return line.indent + widthOf(line.text);
}

/** The first index from `start` whose line fails the test, or the number of lines. */
export function skipWhile(
  lines: readonly InfoLine[],
  start: number,
  test: (line: InfoLine, at: number) => boolean,
): number {
  let at = start;
  while (at < lines.length && test(lines[at] as InfoLine, at)) at++;
  return at;
}

export function skipBlanks(lines: readonly InfoLine[], start: number): number {
  return skipWhile(lines, start, (line) => !line.text);
}

/** The end of the lines from `start` that no blank line divides. */
export function endOfChunk(lines: readonly InfoLine[], start: number): number {
  return skipWhile(lines, start, (line) => !!line.text);
}

/** The first lines of a chunk that pass the test: enough to judge it by, however long it is. */
export function sampleAt(
  lines: readonly InfoLine[],
  start: number,
  test: (line: InfoLine) => boolean = () => true,
): InfoLine[] {
  return lines.slice(
    start,
    skipWhile(lines, start, (line, at) => at < start + SAMPLE_LINES && !!line.text && test(line)),
  );
}

/** The first lines of a chunk that share one indent. */
export function levelSampleAt(lines: readonly InfoLine[], start: number): InfoLine[] {
  return sampleAt(lines, start, ({ indent }) => indent === lines[start]?.indent);
}

/** Steps back from `end` over blank lines, but not past `start`. */
export function trimBlanks(lines: readonly InfoLine[], start: number, end: number): number {
  let at = end;
  while (at > start && !lines[at - 1]?.text) at--;
  return at;
}

/** The end of the lines from `start` that are set in by at least `indent`. */
export function endOfIndented(lines: readonly InfoLine[], start: number, indent: number): number {
  const end = skipWhile(lines, start, (line) => !line.text || line.indent >= indent);
  return trimBlanks(lines, start, end);
}

export function joinLines(lines: readonly InfoLine[]): string {
  return lines.map((line) => line.text).join('\n');
}

export function positionOf(lines: readonly InfoLine[], start = 0, end = lines.length): Position | undefined {
  const first = lines[start];
  const last = lines[trimBlanks(lines, start + 1, end) - 1];
  if (!first || !last) return undefined;
  return {
    start: { line: first.number, column: first.indent + 1 },
    end: { line: last.number, column: last.raw.length + 1 },
    file: first.file,
  };
}

export function addMark(line: InfoLine, mark: LineMark): void {
  line.marks ??= [];
  line.marks.push({ ...mark, position: positionOf([line]) });
}

export function takeMarks(lines: readonly InfoLine[], start = 0, end = lines.length): LineMark[] {
  const marks: LineMark[] = [];
  for (let at = start; at < end; at++) {
    const line = lines[at];
    if (!line?.marks) continue;
    for (const mark of line.marks) marks.push(mark);
    line.marks = undefined;
  }
  return marks;
}
