import type { List } from '../../../tree/nodes.ts';
import type { Cursor, Line } from '../lines.ts';
import { expectBlankAfter, type Frame } from '../state.ts';
import { readListItem } from './prose.ts';
import { ENUMERATOR } from './starts.ts';

type ListNumbering = NonNullable<List['numbering']>;

interface Enumerator {
  /** `()`, `)` or `.`. */
  punctuation: string;
  /** Absent for `#`. */
  numbering?: ListNumbering;
  ordinal: number;
  length: number;
}

const ROMAN = /^M{0,4}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/i;
const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

function romanValue(numeral: string): number {
  if (!ROMAN.test(numeral)) return Number.NaN;
  const digits = [...numeral.toLowerCase()].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

/** A single letter is a Roman numeral in a list of those, and so is an `i` that continues no alphabet. */
function numberingOf(numeral: string, expected?: ListNumbering): ListNumbering {
  if (/^\d/.test(numeral)) return 'decimal';
  const letterCase = numeral === numeral.toLowerCase() ? 'lower' : 'upper';
  const isRoman =
    numeral.length > 1 ||
    (expected === `${letterCase}Roman` && ROMAN.test(numeral)) ||
    (expected !== `${letterCase}Alpha` && /i/i.test(numeral));
  return `${letterCase}${isRoman ? 'Roman' : 'Alpha'}`;
}

function enumeratorOf(text: string, expected?: ListNumbering): Enumerator | undefined {
  const match = ENUMERATOR.exec(text);
  if (!match) return undefined;
  const numeral = match[1] ?? match[2] ?? '';
  const shape = { punctuation: match[3] ?? '()', length: match[0].length };
  if (numeral === '#') return { ...shape, ordinal: 1 };
  const numbering = numberingOf(numeral, expected);
  const letterValue = (): number =>
    numbering.endsWith('Roman') ? romanValue(numeral) : Number.parseInt(numeral, 36) - 9;
  const ordinal = numbering === 'decimal' ? Number(numeral) : letterValue();
  return Number.isSafeInteger(ordinal) ? { ...shape, numbering, ordinal } : undefined;
}

function follows(next: Enumerator | undefined, previous: Enumerator): next is Enumerator {
  if (next?.punctuation !== previous.punctuation) return false;
  return !next.numbering || (next.numbering === previous.numbering && next.ordinal === previous.ordinal + 1);
}

/** A sentence may start like an item ("A. Einstein was"); its second line tells them apart. */
function startsItem(cursor: Cursor, enumerator: Enumerator): boolean {
  const below = cursor.flush(1);
  return !below || (below.text.includes(' ') && follows(enumeratorOf(below.text, enumerator.numbering), enumerator));
}

export function readEnumeratedList(frame: Frame, first: Line): boolean {
  const { cursor } = frame;
  let current = enumeratorOf(first.text);
  if (!current || !startsItem(cursor, current)) return false;
  const list: List = {
    type: 'list',
    ordered: true,
    start: current.ordinal,
    numbering: current.numbering ?? 'decimal',
    children: [readListItem(frame, first, current.length)],
  };
  for (let line = cursor.nextFlush(); line; line = cursor.nextFlush()) {
    const next = enumeratorOf(line.text, current.numbering);
    if (!follows(next, current) || !startsItem(cursor, next)) break;
    list.children.push(readListItem(frame, line, next.length));
    current = next;
  }
  list.position = cursor.positionFrom(first);
  frame.out.push(list);
  expectBlankAfter(frame, 'list');
  return true;
}
