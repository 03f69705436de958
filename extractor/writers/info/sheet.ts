import { Groups } from '../../tree/groups.ts';
import type { InfoStyle } from './style.ts';

/** A place in a sheet that the tag table or an index points at. */
export interface SheetMark {
  line: number;
  /** Characters from the start of the line. */
  offset: number;
  /** The name in the tag table. An index entry has none. */
  tag?: { kind: 'Node' | 'Ref'; name: string };
}

/** Finished lines, and the one being written. */
export class Sheet {
  readonly lines: string[] = [];
  readonly marks: SheetMark[] = [];
  line = '';
  /** The columns that a list's marker has taken on this line. */
  taken = 0;
  /** Whether a blank line was the last thing written, so that another is not needed. */
  isSpaced = true;

  readonly style: InfoStyle;

  constructor(style: InfoStyle) {
    this.style = style;
  }

  write(text: string): void {
    this.line += text;
    this.isSpaced = false;
  }

  newline(): void {
    this.isSpaced = this.line === '';
    this.lines.push(this.line);
    this.line = '';
    this.taken = 0;
  }

  writeLine(text: string): void {
    this.line += text;
    this.newline();
  }

  /** Writes text that may hold line ends, and leaves its last line open. */
  writeLines(text: string): void {
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) this.newline();
      if (line) this.write(line);
    }
  }

  endLine(): void {
    if (this.line !== '') this.newline();
  }

  blankLine(): void {
    const isSpaced = this.style.mergesBlankLines ? this.line === '' && !this.lines.at(-1) : this.isSpaced;
    if (!isSpaced) this.newline();
    this.isSpaced = true;
    this.taken = 0;
  }

  mark(tag?: SheetMark['tag']): SheetMark {
    const mark = { line: this.lines.length, offset: this.line.length, tag };
    this.marks.push(mark);
    return mark;
  }

  /** Takes over a mark of another sheet, `offset` characters past the end of the open line. */
  adopt(mark: SheetMark, offset = 0): void {
    mark.line = this.lines.length;
    mark.offset = this.line.length + offset;
    this.marks.push(mark);
  }

  marksByLine(): Map<number, SheetMark[]> {
    return Groups.of(this.marks, ({ line }) => line);
  }

  get text(): string {
    return this.lines.length > 0 ? `${this.lines.join('\n')}\n${this.line}` : this.line;
  }
}
