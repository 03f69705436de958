import { stemmer } from 'stemmer';

/** An option or a conversion such as `-n` or `%q`, one character of a script that has no spaces, or a word. */
export const WORD =
  /(?<![^\s'"`([])[-%][A-Za-z](?![A-Za-z\d])|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/gu;

const ASCII_WORD = /(?<![^\s'"`([])[-%][A-Za-z](?![A-Za-z\d])|[A-Za-z\d]+/g;

const STOP_WORDS = new Set(
  `a about an and are as at be been by can could did do does for from has have how i if in into is it its me my of on or
  s should so some something t that the their them there these this to want was way we what when whether which why will
  with would you your`.split(/\s+/),
);

const stems = new Map<string, string>();

export function stemOf(word: string): string {
  let stem = stems.get(word);
  if (stem === undefined) {
    stem = /^[a-z]+$/.test(word) ? stemmer(word) : word;
    stems.set(word, stem);
  }
  return stem;
}

/** The words that say something, in lower case and without accents. */
export function wordsOf(text: string): string[] {
  const lower = text.toLowerCase();
  // Most text has no letter beyond ASCII, and the short expression is several times faster.
  const words = /[\u00aa-\u1fff\u2c00-\uffff]/.test(lower)
    ? lower
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .match(WORD)
    : lower.match(ASCII_WORD);
  return (words ?? []).filter((word) => !STOP_WORDS.has(word));
}

export function stemsOf(text: string): string[] {
  return wordsOf(text).map(stemOf);
}
