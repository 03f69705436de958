import { foldSpaces } from '../tree/text.ts';

const LONGEST_FILE_NAME = 240;

const TRANSLITERATIONS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  Æ: 'AE',
  œ: 'oe',
  Œ: 'OE',
  ø: 'o',
  Ø: 'O',
  ł: 'l',
  Ł: 'L',
  ð: 'd',
  Ð: 'D',
  þ: 'th',
  Þ: 'TH',
  ı: 'i',
  ȷ: 'j',
};

const PUNCTUATION_NAMES = new Map(
  Object.entries({
    '!': 'bang',
    '"': 'quote',
    '#': 'hash',
    $: 'dollar',
    '%': 'percent',
    '&': 'amp',
    "'": 'apos',
    '(': 'lparen',
    ')': 'rparen',
    '*': 'star',
    '+': 'plus',
    ',': 'comma',
    '.': 'dot',
    '/': 'slash',
    ':': 'colon',
    ';': 'semicolon',
    '<': 'lt',
    '=': 'eq',
    '>': 'gt',
    '?': 'question',
    '@': 'at',
    '[': 'lbracket',
    '\\': 'backslash',
    ']': 'rbracket',
    '^': 'caret',
    '`': 'backquote',
    '{': 'lbrace',
    '|': 'bar',
    '}': 'rbrace',
    '~': 'tilde',
  }),
);

function expandCharacter(character: string): string {
  if (character === ' ') return '-';
  const code = character.codePointAt(0) ?? 0;
  return code > 0xffff ? `__${code.toString(16).padStart(6, '0')}` : `_${code.toString(16).padStart(4, '0')}`;
}

/** The rule of "HTML Cross-reference Node Name Expansion" in the Texinfo manual. */
function expand(name: string): string {
  return foldSpaces(name)
    .normalize('NFC')
    .replace(/[^A-Za-z0-9]/gu, expandCharacter);
}

function transliterate(name: string): string {
  return name
    .normalize('NFD')
    .replace(/(?<=[A-Za-z])\p{M}+/gu, '')
    .replace(/[^\0-\x7f]/g, (character) => TRANSLITERATIONS[character] ?? character);
}

export function isTop(name: string): boolean {
  return name.toLowerCase() === 'top';
}

/** The HTML anchor that makeinfo gives a node or an `@anchor`. */
export function texinfoId(name: string): string {
  if (isTop(name)) return 'Top';
  const id = expand(name);
  return /^[A-Za-z]/.test(id) ? id : `g_t${id}`;
}

/** The file, without `.html`, that makeinfo gives a node or an `@anchor`. */
export function texinfoPagePath(name: string): string {
  return isTop(name) ? 'index' : expand(transliterate(name)).slice(0, LONGEST_FILE_NAME);
}

/** A section's anchor drops accents, where a node's keeps them. */
export function headingId(text: string): string {
  return texinfoId(transliterate(text));
}

/** The anchor that makeinfo gives an index entry, before the suffix that tells equal ones apart. */
export function indexTermId(text: string): string {
  return `index-${expand(transliterate(text))}`;
}

/** An anchor that depends on nothing but the entry, with punctuation spelt out: `special-parameter-dollar-question`. */
export function entryId(kind: string, name: string): string {
  const words = name.match(/[\w-]+(?:\.\w[\w-]*)*|\S/gu) ?? [];
  const spell = (word: string): string =>
    /^[\w-]/.test(word) ? word : (PUNCTUATION_NAMES.get(word) ?? expandCharacter(word));
  return [kind, ...words.map(spell)].join('-');
}

/** Hands out names, adding `-1`, `-2` to those already taken, as makeinfo does. */
export class UniqueNames {
  readonly #nextSuffix = new Map<string, number>();

  reserve(name: string): void {
    if (!this.#nextSuffix.has(name)) this.#nextSuffix.set(name, 1);
  }

  take(wanted: string): string {
    let name = wanted;
    let suffix = this.#nextSuffix.get(wanted) ?? 1;
    while (this.#nextSuffix.has(name)) name = `${wanted}-${suffix++}`;
    this.#nextSuffix.set(wanted, suffix);
    this.reserve(name);
    return name;
  }
}
