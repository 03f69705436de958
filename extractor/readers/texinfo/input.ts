import { TruemanError } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { Place } from '../../tree/position.ts';
import type { Transcript } from './transcript.ts';

/** Even an empty expansion takes time, so each counts for this many characters against the limit. */
const EXPANSION_COST = 256;

interface Suspended {
  text: string;
  at: number;
  file: string;
  line: number;
  lineStart: number;
  origin: string;
  isFile: boolean;
}

/** The text being read: a file, with the includes and expansions that interrupt it stacked on top. */
export class Input {
  text: string;
  at = 0;
  /** Inside an expansion, the file and line of the call. */
  file: string;
  line = 1;
  private lineStart = 0;
  /** What the text came from: a path, `@macro` or `@value{flag}`. */
  private origin: string;
  private isFile = true;
  private readonly suspended: Suspended[] = [];
  private added = 0;
  private addedMarks = 0;
  private includes = 0;
  private readonly files = new Set<string>();
  private allowance: number = LIMITS.expansionAllowance.characters;
  private readonly transcript: Transcript | undefined;

  constructor(text: string, file: string, transcript?: Transcript) {
    this.transcript = transcript;
    this.text = text;
    this.file = file;
    this.origin = file;
    this.allowFor(text, file);
  }

  get column(): number {
    return this.isFile ? this.at - this.lineStart + 1 : 1;
  }

  get place(): Place {
    return { file: this.file, line: this.line, column: this.column };
  }

  /** Whether text is left, going back to what was interrupted if need be. */
  hasMore(): boolean {
    while (this.at >= this.text.length) {
      this.mark();
      const outer = this.suspended.pop();
      if (!outer) return false;
      this.transcript?.resume(outer.at);
      this.text = outer.text;
      this.at = outer.at;
      this.file = outer.file;
      this.line = outer.line;
      this.lineStart = outer.lineStart;
      this.origin = outer.origin;
      this.isFile = outer.isFile;
    }
    return true;
  }

  /** The next character, or nothing at the end. It leaves finished expansions open, so that recursion stays visible. */
  peek(): string {
    if (this.at < this.text.length) return this.text.charAt(this.at);
    const outer = this.suspended.findLast(({ text, at }) => at < text.length);
    return outer ? outer.text.charAt(outer.at) : '';
  }

  take(): string {
    if (this.at >= this.text.length && !this.hasMore()) return '';
    const character = this.text.charAt(this.at++);
    if (character === '\n' && this.isFile) {
      this.line++;
      this.lineStart = this.at;
    }
    return character;
  }

  /** Takes what a sticky pattern matches here. The pattern must not match a line end. */
  match(pattern: RegExp): string {
    if (this.at >= this.text.length && !this.hasMore()) return '';
    const { text, at } = this;
    pattern.lastIndex = at;
    if (!pattern.test(text)) return '';
    const end = pattern.lastIndex;
    this.at = end;
    return text.slice(at, end);
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Takes what a sticky pattern matches over several lines, and gives it with the `before` characters just taken. */
  matchLines(pattern: RegExp, before: number): string | undefined {
    const { text, at } = this;
    pattern.lastIndex = at;
    if (!pattern.test(text)) return undefined;
    const end = pattern.lastIndex;
    for (let next = at; this.isFile && next >= 0 && next < end; next = text.indexOf('\n', next + 1)) {
      this.line++;
      this.lineStart = next + 1;
    }
    this.at = end;
    return text.slice(at - before, end);
  }

  skipSpaces(): string {
    let spaces = '';
    for (let next = this.peek(); next === ' ' || next === '\t'; next = this.peek()) spaces += this.take();
    return spaces;
  }

  /** The rest of the line as typed, leaving its end to be read. */
  takeToLineEnd(): string {
    let line = '';
    while (this.peek() !== '\n' && this.hasMore()) {
      const found = this.text.indexOf('\n', this.at);
      const end = found < 0 ? this.text.length : found;
      line += this.text.slice(this.at, end);
      this.at = end;
    }
    return line;
  }

  takeLine(): string {
    const line = this.takeToLineEnd();
    this.take();
    return line;
  }

  isInside(origin: string): boolean {
    return this.origin === origin || this.suspended.some((outer) => outer.origin === origin);
  }

  expand(text: string, origin: string): void {
    if (this.suspended.length >= LIMITS.expansionDepth) {
      this.refuse(`${origin} is nested more than ${LIMITS.expansionDepth} expansions deep`);
    }
    this.addedMarks += text.match(/[@\n]/g)?.length ?? 0;
    if (this.addedMarks > LIMITS.bulk.marks)
      this.refuse(`macros add more than ${LIMITS.bulk.marks} commands and lines`);
    this.interrupt(text, origin, false);
  }

  include(text: string, file: string): void {
    if (++this.includes > LIMITS.includes) this.refuse(`more than ${LIMITS.includes} files are included`);
    if (this.suspended.filter((outer) => outer.isFile).length >= LIMITS.includeDepth) {
      this.refuse(`includes are nested more than ${LIMITS.includeDepth} deep`);
    }
    this.allowFor(text, file);
    this.interrupt(text, file, true);
    this.file = file;
    this.line = 1;
    this.lineStart = 0;
  }

  /** Counts text that the manual gains without spelling it out. */
  charge(characters: number): void {
    this.added += Math.max(characters, EXPANSION_COST);
    const limit = Math.min(this.allowance, LIMITS.expansionCharacters);
    if (this.added > limit) this.refuse(`macros, values and includes add more than ${limit} characters`);
  }

  /** A short file that grows without end is refused long before a large manual would be. */
  allowFor(text: string, file: string): void {
    if (!this.files.has(file)) this.allowance += text.length * LIMITS.expansionAllowance.perCharacter;
    this.files.add(file);
  }

  /** This place in the transcript, if one is kept. */
  mark(): number {
    return this.transcript?.copy(this.text, this.at) ?? 0;
  }

  /** Leaves what was read since the mark out of the transcript. */
  dropSince(mark: number): void {
    this.transcript?.dropSince(mark, this.at);
  }

  /** Drops all that is left. */
  stop(): void {
    this.suspended.length = 0;
    this.at = this.text.length;
  }

  refuse(message: string): never {
    throw new TruemanError('limit-exceeded', message, this.place, 1);
  }

  private interrupt(text: string, origin: string, isFile: boolean): void {
    this.charge(text.length);
    this.mark();
    this.transcript?.resume(0);
    this.suspended.push({
      text: this.text,
      at: this.at,
      file: this.file,
      line: this.line,
      lineStart: this.lineStart,
      origin: this.origin,
      isFile: this.isFile,
    });
    this.text = text;
    this.at = 0;
    this.origin = origin;
    this.isFile = isFile;
  }
}
