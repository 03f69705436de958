import { stemmer } from 'stemmer';

/** A letter of a script in which words are not set apart by spaces, or not from their particles. */
const UNSPACED = String.raw`(?=[\p{L}\p{M}])[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]`;
const OPTION = String.raw`(?<![^\s'"\x60([])[-%][A-Za-z](?![A-Za-z\d])`;
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');

/** An option or a conversion such as `-n` or `%q`, a run of a script that has no spaces, or a word. */
export const WORD = new RegExp(String.raw`${OPTION}|(?:${UNSPACED})+|(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])+`, 'gu');
const ASCII_WORD = new RegExp(String.raw`${OPTION}|[A-Za-z\d]+`, 'g');

/** Accents, the vowel signs of Hebrew and Arabic, and Arabic's stretching stroke. Readers do not type them. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670]|\u0640/g;
const ARABIC_ARTICLE = /^(?:[وفبك]?ال|لل)(?=..)/;

const STOP_WORDS = new Set(
  `a about an and are as at be been by can could did do does for from has have how i if in into is it its me my of on or
  s should so some something t that the their them there these this to want was way we what when whether which why will
  with would you your`.split(/\s+/),
);

/** The particles and question words of Chinese and Japanese. */
const FILLER = /^(?:\p{sc=Hira}{1,2}|[的了吗嗎呢是在我]|如何|[怎什][么麼样樣])$/u;

const stems = new Map<string, string>();

export function isUnspaced(word: string): boolean {
  return STARTS_UNSPACED.test(word);
}

/** Only English has a stemmer. The forms of other languages' words are matched when they are looked up. */
export function stemOf(word: string, isEnglish: boolean): string {
  if (!isEnglish) return word.replace(ARABIC_ARTICLE, '');
  let stem = stems.get(word);
  if (stem === undefined) {
    stem = /^[a-z]+$/.test(word) ? stemmer(word) : word;
    stems.set(word, stem);
  }
  return stem;
}

function pairsIn(run: string): string[] {
  const letters = [...run];
  return letters.slice(1).map((letter, index) => letters[index] + letter);
}

/** `cut` divides a run that has no spaces. */
function split(text: string, isEnglish: boolean, cut: (run: string) => string[]): string[] {
  const lower = text.toLowerCase();
  // Most text has no letter beyond ASCII, and the short expression is several times faster.
  const words = /[\u00aa-\u1fff\u2c00-\uffff]/.test(lower)
    ? lower
        .normalize('NFKD')
        .replace(OPTIONAL_MARKS, '')
        .normalize('NFC')
        .match(WORD)
        ?.flatMap((word) => (isUnspaced(word) ? cut(word) : [word.replaceAll('ß', 'ss')]))
    : lower.match(ASCII_WORD);
  return (words ?? []).filter((word) => !(isEnglish && STOP_WORDS.has(word)));
}

/** The words to index, in lower case and without accents. Text without spaces gives each letter and each pair. */
export function wordsOf(text: string, isEnglish: boolean): string[] {
  return split(text, isEnglish, (run) => [...run, ...pairsIn(run)]);
}

/** A dictionary finds the words of a run, since a pair that spans two words would seldom be in the text. */
function cutQuery(run: string): string[] {
  const segments = [...new Intl.Segmenter('und', { granularity: 'word' }).segment(run)].map(({ segment }) => segment);
  const telling = segments.filter((segment) => !FILLER.test(segment));
  // It breaks a loan word that it lacks into scraps.
  const words = telling.length > 0 ? telling.join(' ').replace(/(?<=[\p{sc=Kana}ー]) (?=[\p{sc=Kana}ー])/gu, '') : run;
  return words.split(' ').flatMap((word) => ([...word].length > 1 ? pairsIn(word) : [word]));
}

/** The words to look up. */
export function queryWordsOf(text: string, isEnglish: boolean): string[] {
  return split(text, isEnglish, cutQuery);
}

export function stemsOf(text: string, isEnglish: boolean): string[] {
  return queryWordsOf(text, isEnglish).map((word) => stemOf(word, isEnglish));
}

/** Where the text has one of the stems: the start and end of each stretch, in order. */
export function stretchesWith(text: string, sought: ReadonlySet<string>, isEnglish: boolean): Array<[number, number]> {
  const stretches: Array<[number, number]> = [];
  const mark = (start: number, { length }: string): void => {
    const last = stretches.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], start + length);
    else stretches.push([start, start + length]);
  };
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (isUnspaced(word)) {
      for (const { 0: letter, 1: next = '', index: offset } of word.matchAll(/.(?=(.)?)/gu)) {
        const found = [letter + next, letter].find((each) => sought.has(each));
        if (found) mark(index + offset, found);
      }
    } else if (stemsOf(word, isEnglish).some((stem) => sought.has(stem))) mark(index, word);
  }
  return stretches;
}
