import { isWide, spaces } from '../../tree/width.ts';
import type { Sheet } from './sheet.ts';

/** `filled` wraps; `lines` keeps line ends but folds spaces; `asTyped` keeps both. */
export type Flow = 'filled' | 'lines' | 'asTyped';

export interface Margins {
  first: number;
  rest: number;
  width: number;
}

const SPACE = 0x20;
const TAB = 0x09;
const LINE_END = 0x0a;

const RETURN = 0x0d;
const LOWER_CASE = 0x61;
const STOPS = '.?!';
const CLOSERS = '"\')]';
/** Below this length, looking for runs of plain words costs more than it saves. */
const SHORT_TEXT = 12;
const SURROGATE = /[\ud800-\udbff]/;
const LINE_ENDS = /\n/g;
const NARROW_WORD = /[^\t-\r \u1100-\uffff]+/y;
/** What may end a sentence, a space with no word after it, or anything but a narrow character or a space. */
const NEEDS_CARE = /[.?! ](?=["')\]]{0,9} )|["')\]]{10}|[^ -\u10ff]/g;

function isSpace(code: number): boolean {
  return code === SPACE || (code >= TAB && code <= RETURN);
}

function isCapital(code: number): boolean {
  return code < 0x80 ? code >= 0x41 && code <= 0x5a : /\p{Lu}/u.test(String.fromCharCode(code));
}

function lengthOf(word: string): number {
  return word.length > 1 && SURROGATE.test(word) ? [...word].length : word.length;
}

/** Sets words on the lines of a sheet, with two spaces after a sentence. */
export class Filler {
  /** While above 0, spaces are no place to break a line. */
  unbreakable = 0;

  readonly flow: Flow;
  private readonly sheet: Sheet;
  private readonly margins: Margins;
  private indent: number;
  private column: number;
  private gap = '';
  private pending = '';
  private wordWidth = 0;
  private hasWord = false;
  private isEven: boolean;
  /** A period that was written while spacing evenly is `weak`. */
  private stop: 'none' | 'weak' | 'full' = 'none';
  private lastLetter = SPACE;

  constructor(sheet: Sheet, flow: Flow, margins: Margins, spacesEvenly: boolean) {
    this.isEven = spacesEvenly;
    this.sheet = sheet;
    this.flow = flow;
    this.margins = margins;
    this.indent = margins.first;
    this.column = sheet.taken;
  }

  /** While set, a sentence's end gets one space. */
  get spacesEvenly(): boolean {
    return this.isEven;
  }

  set spacesEvenly(evenly: boolean) {
    const followsStop = evenly && !this.isEven && this.stop !== 'none' && this.gap && !this.hasWord;
    if (followsStop && this.flow !== 'asTyped' && this.sheet.style.stopsBetweenCode) {
      this.gap = '  ';
      this.stop = 'none';
    }
    this.isEven = evenly;
  }

  /** Running text. A period after a letter that `inCapitals` raised still ends a sentence. */
  text(text: string, inCapitals = false): void {
    if (this.flow === 'asTyped') {
      this.keep(inCapitals ? text.toUpperCase() : text);
      return;
    }
    const isProse = text.length > SHORT_TEXT && !inCapitals && this.unbreakable === 0 && this.flow === 'filled';
    const words = isProse && text.includes('\n') ? text.replace(LINE_ENDS, ' ') : text;
    for (let at = 0; at < words.length; ) {
      const code = words.charCodeAt(at);
      if (code <= SPACE && isSpace(code)) {
        this.takeSpace(code);
        at++;
        continue;
      }
      const next = isProse && !this.hasWord && words.length - at > SHORT_TEXT ? this.plainWords(words, at) : at;
      at = next > at ? next : this.nextWord(words, at, inCapitals);
    }
  }

  /** Text that is never broken, whatever it holds. */
  word(word: string): void {
    this.noteEnding(word);
    this.attach(word);
  }

  /** Punctuation that joins the word and has no bearing on where a sentence ends. */
  attach(text: string, width = lengthOf(text)): void {
    this.pending += text;
    this.wordWidth += width;
    this.hasWord = true;
    if (this.column > 0 && this.column + this.gap.length + this.wordWidth > this.margins.width) this.wrap();
  }

  setSentenceEnd(endsSentence: boolean): void {
    this.stop = endsSentence ? 'full' : 'none';
  }

  /** Lets a period here end a sentence even after a capital. */
  allowSentenceEnd(): void {
    this.lastLetter = LOWER_CASE;
  }

  /** Writes the word in hand, and with `andGap` the spaces in hand too. */
  flush(andGap = false): void {
    if (!this.hasWord && !andGap) return;
    if (this.indent > this.column) {
      this.gap = spaces(this.indent - this.column) + (this.flow === 'asTyped' ? this.gap : '');
    }
    if (this.gap || this.pending) this.sheet.write(this.gap + this.pending);
    this.column += this.gap.length + this.wordWidth;
    this.gap = '';
    this.pending = '';
    this.wordWidth = 0;
    this.hasWord = false;
  }

  breakLine(): void {
    this.flush();
    this.wrap();
  }

  /** Writes what is in hand, and ends the line if it holds anything. */
  end(): void {
    this.flush();
    if (this.column > 0) this.sheet.newline();
  }

  /** Takes a word, or one character of a script that has no spaces, and gives where that ends. */
  private nextWord(text: string, start: number, inCapitals: boolean): number {
    NARROW_WORD.lastIndex = start;
    if (NARROW_WORD.test(text)) {
      const word = text.slice(start, NARROW_WORD.lastIndex);
      this.noteEnding(word);
      this.attach(inCapitals ? word.toUpperCase() : word, word.length);
      return start + word.length;
    }
    const point = text.codePointAt(start) ?? 0;
    const character = String.fromCodePoint(point);
    if (isWide(point)) this.wideCharacter(character);
    else {
      this.noteEnding(character);
      this.attach(inCapitals ? character.toUpperCase() : character, 1);
    }
    return start + character.length;
  }

  /** Sets the words before the next one that needs care, a line at a time, and gives where they end. */
  private plainWords(text: string, start: number): number {
    NEEDS_CARE.lastIndex = start;
    if (CLOSERS.includes(text.charAt(start))) return start;
    const care = NEEDS_CARE.test(text) ? NEEDS_CARE.lastIndex - 1 : text.length;
    const end = start + text.slice(start, care + 1).lastIndexOf(' ');
    if (end <= start) return start;
    const { width } = this.margins;
    for (let at = start; at < end; ) {
      const limit = at + width - (this.indent > this.column ? this.indent : this.column + this.gap.length);
      let cut = limit >= end ? end : text.lastIndexOf(' ', limit);
      if (cut <= at) cut = text.indexOf(' ', at);
      this.attach(text.slice(at, cut), cut - at);
      this.flush();
      at = cut + 1;
      if (this.column >= width || (at < end && cut <= limit)) this.wrap();
      else this.gap = ' ';
    }
    this.stop = 'none';
    this.lastLetter = SPACE;
    return end + 1;
  }

  private wrap(): void {
    this.sheet.newline();
    this.column = 0;
    this.gap = '';
    this.indent = this.margins.rest;
  }

  private keep(text: string): void {
    for (let start = 0; ; ) {
      const end = text.indexOf('\n', start);
      const line = end < 0 ? text.slice(start) : text.slice(start, end);
      const words = this.unbreakable > 0 && !this.sheet.style.foldsAllSpaces ? line : line.trimEnd();
      if (words) this.attach(words);
      if (line === '\f') this.sheet.write(line);
      else if (words.length < line.length) {
        this.flush();
        this.gap += line.slice(words.length);
      }
      if (end < 0) return;
      this.breakLine();
      start = end + 1;
    }
  }

  private takeSpace(code: number): void {
    const { foldsAllSpaces } = this.sheet.style;
    const isPlain = foldsAllSpaces || code === SPACE || code === LINE_END || code === RETURN;
    const character = isPlain ? ' ' : String.fromCharCode(code);
    if (this.unbreakable > 0) {
      if (!foldsAllSpaces) this.attach(character);
      else if (!this.pending.endsWith(' ')) this.attach(this.stop === 'full' && !this.isEven ? '  ' : ' ');
    } else {
      const isAfterWord = this.hasWord;
      this.flush();
      if (this.column > 0 || isAfterWord) {
        if (this.stop === 'full' && !this.isEven) this.gap = '  ';
        else if (this.gap === '') this.gap = character;
      }
    }
    const overflows = this.column + this.gap.length > this.margins.width;
    if (overflows || (code === LINE_END && this.flow === 'lines' && this.unbreakable === 0)) this.wrap();
    this.lastLetter = SPACE;
  }

  /** A line may break on either side of one. */
  private wideCharacter(character: string): void {
    this.pending += character;
    this.wordWidth += 2;
    this.hasWord = true;
    if (this.column > 0 && this.column + this.wordWidth > this.margins.width) this.wrap();
    if (this.unbreakable === 0) this.flush();
    this.stop = 'none';
    this.lastLetter = LOWER_CASE;
  }

  private noteEnding(word: string): void {
    let at = word.length - 1;
    let hasStop = false;
    for (; at >= 0 && word.charCodeAt(at) < LOWER_CASE; at--) {
      const character = word.charAt(at);
      if (STOPS.includes(character)) hasStop = true;
      else if (!CLOSERS.includes(character)) break;
    }
    if (at >= 0) {
      this.lastLetter = word.charCodeAt(at);
      this.stop = 'none';
    }
    if (hasStop && !isCapital(this.lastLetter)) this.stop = this.isEven ? 'weak' : 'full';
  }
}
