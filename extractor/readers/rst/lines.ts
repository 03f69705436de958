import type { Position } from '../../tree/position.ts';

/** A line of the source, or what is left of one after a marker or inside a table cell. */
export interface Line {
  /** Without white space at either end, and so empty for a blank line. */
  text: string;
  indent: number;
  number: number;
  file: string;
}

/** Lines to be read as blocks. Those indented past `margin` are inside something. */
export interface Region {
  lines: Line[];
  margin: number;
}

const SPACE = 32;

export function expandTabs(text: string, width = 8): string {
  let column = 0;
  return text.replace(/[^\t]+|\t/g, (part) => {
    const expanded = part === '\t' ? ' '.repeat(width - (column % width)) : part;
    column += expanded.length;
    return expanded;
  });
}

export function makeLine(source: string, number: number, file: string): Line {
  let indent = 0;
  while (source.charCodeAt(indent) === SPACE) indent++;
  return { text: source.slice(indent).trimEnd(), indent, number, file };
}

export function splitLines(source: string, file: string, firstNumber = 1, tabWidth = 8): Line[] {
  // The inline scanner uses NUL to mark escapes.
  const isPlain = !/[\t\v\f\r\0]/.test(source);
  const clean = isPlain
    ? source
    : source
        .replace(/\r\n?/g, '\n')
        .replace(/[\v\f]/g, ' ')
        .replaceAll('\0', '\uFFFD');
  const lines: Line[] = [];
  for (const text of clean.split('\n')) {
    lines.push(makeLine(isPlain ? text : expandTabs(text, tabWidth), firstNumber + lines.length, file));
  }
  return lines;
}

export function withoutBlankEnds(lines: Line[]): Line[] {
  const start = lines.findIndex((line) => line.text !== '');
  return start < 0 ? [] : lines.slice(start, lines.findLastIndex((line) => line.text !== '') + 1);
}

/** The lines with the least indent among them as their margin. */
export function regionOf(lines: Line[]): Region {
  let margin = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line.indent < margin && line.text !== '') margin = line.indent;
  return { lines, margin: Number.isFinite(margin) ? margin : 0 };
}

export function withIndent({ text, indent }: Line, margin: number): string {
  return indent > margin && text !== '' ? ' '.repeat(indent - margin) + text : text;
}

export function regionText({ lines, margin }: Region): string {
  return lines.map((line) => withIndent(line, margin)).join('\n');
}

export function joinLines(lines: Line[], separator = '\n'): string {
  return lines.map((line) => line.text).join(separator);
}

export function positionOf(first: Line, last: Line = first): Position {
  return {
    start: { line: first.number, column: first.indent + 1 },
    end: { line: last.number, column: last.indent + last.text.length + 1 },
    file: first.file,
  };
}

/** Moves forward through a region. */
export class Cursor {
  readonly lines: Line[];
  readonly margin: number;
  index = 0;

  constructor({ lines, margin }: Region) {
    this.lines = lines;
    this.margin = margin;
  }

  peek(ahead = 0): Line | undefined {
    const index = this.index + ahead;
    return index < this.lines.length ? this.lines[index] : undefined;
  }

  /** The line, if it has text that starts at the margin. */
  flush(ahead = 0): Line | undefined {
    const line = this.peek(ahead);
    return line !== undefined && line.text !== '' && line.indent <= this.margin ? line : undefined;
  }

  isIndented(ahead = 0): boolean {
    const line = this.peek(ahead);
    return line !== undefined && line.text !== '' && line.indent > this.margin;
  }

  isBlank(ahead = 0): boolean {
    return !this.peek(ahead)?.text;
  }

  /** Moves to the next line with text, and gives it. */
  skipBlank(): Line | undefined {
    while (this.peek()?.text === '') this.index++;
    return this.peek();
  }

  /** Moves past blank lines, and gives the next line if it starts at the margin. */
  nextFlush(): Line | undefined {
    this.skipBlank();
    return this.flush();
  }

  /** The lines from here on that have text and pass the test. */
  takeWhile(test: (line: Line) => boolean): Line[] {
    const start = this.index;
    for (let line = this.peek(); line?.text && test(line); line = this.peek()) this.index++;
    return this.lines.slice(start, this.index);
  }

  /** The lines that are blank or have at least this indent, but for blank ones at the end. */
  takeIndented(least = this.margin + 1): Line[] {
    const start = this.index;
    for (let index = start; index < this.lines.length; index++) {
      const line = this.lines[index] as Line;
      if (line.text === '') continue;
      if (line.indent < least) break;
      this.index = index + 1;
    }
    return this.lines.slice(start, this.index);
  }

  /** What follows a marker on this line, and the indented lines below, which set the margin. */
  takeHanging(markerLength: number): Region {
    const first = this.lines[this.index++] as Line;
    const region = regionOf(this.takeIndented());
    if (region.lines.length === 0) region.margin = first.indent + markerLength;
    region.lines.unshift(restOf(first, markerLength, region.margin));
    return region;
  }

  /** What follows a list item's marker, and the lines below that align with it. */
  takeAligned(markerLength: number): Region {
    const first = this.lines[this.index] as Line;
    if (markerLength >= first.text.length) return this.takeHanging(markerLength);
    this.index++;
    const margin = first.indent + markerLength;
    const lines = this.takeIndented(margin);
    lines.unshift(restOf(first, markerLength, margin));
    return { lines, margin };
  }

  /** From `first` to the last line taken. */
  positionFrom(first: Line): Position {
    let index = this.index - 1;
    while (index > 0 && this.lines[index]?.text === '') index--;
    return positionOf(first, this.lines[index]);
  }

  /** The lines taken since `start`. */
  since(start: number): Region {
    return { lines: this.lines.slice(start, this.index), margin: this.margin };
  }
}

export function restOf(line: Line, length: number, indent: number): Line {
  return { text: line.text.slice(length), indent, number: line.number, file: line.file };
}

/** Splits off up to `count` words of the first line. */
export function takeWords({ lines, margin }: Region, count: number): { words: string[]; rest: Region } {
  const [first, ...below] = lines;
  if (!first || count === 0) return { words: [], rest: { lines, margin } };
  let end = 0;
  for (let word = 0; word < count && end < first.text.length; word++) {
    end = first.text.indexOf(' ', end) + 1 || first.text.length;
    while (first.text[end] === ' ') end++;
  }
  const rest = regionOf(below);
  if (end < first.text.length) rest.lines.unshift(restOf(first, end, rest.margin));
  return { words: first.text.slice(0, end).split(' ').filter(Boolean), rest };
}
