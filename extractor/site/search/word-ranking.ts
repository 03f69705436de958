import { distance } from 'fastest-levenshtein';
import type { Catalogue, Place } from './catalogue.ts';
import type { WordRow } from './format.ts';
import { isUnspaced, queryWordsOf, stemOf } from './words.ts';

const SYNONYM = 0.8;
const COMPLETION = 0.8;
const INFLECTION = 0.85;
const LONGEST_ENDING = 3;
const MOST_COMPLETIONS = 12;
const FEW_PASSAGES = 3;
const MOST_FOR_CODE = 25;
const MOST_WORDS = 12;
/** The share of a place's score that is for the words in any of its passages, and not only in the best one. */
const SPREAD = 0.3;
/** The least share of the query's weight that a place must have. */
const LEAST_COVERED = 0.45;

/** One word of the query, and the stems that may stand for it, each with how well it does. */
interface Term {
  word: string;
  stems: Map<string, number>;
  correction?: string;
}

interface WordMatch {
  /** From 0 to 1. */
  score: number;
  /** The passages that have enough of the words, the best first. */
  passages: number[];
}

interface WordMatches {
  places: Map<Place, WordMatch>;
  /** The stems that were looked for. */
  stems: Set<string>;
  /** What was looked for in place of each word that no manual has. */
  corrections: Map<string, string>;
}

/** Two letters that are swapped count as one error. */
function errorsBetween(typed: string, word: string): number {
  const at = [...typed].findIndex((letter, index) => letter !== word[index]);
  const swapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return Math.min(distance(typed, word), at < 0 ? Number.POSITIVE_INFINITY : 1 + distance(swapped, word));
}

function nearest(typed: string, stem: string, rows: readonly WordRow[]): WordRow | undefined {
  const allowed = Math.min(Math.floor(typed.length / 4), 2);
  return rows
    .filter((row) => row[0][0] === typed[0] && Math.abs(row[0].length - stem.length) <= 4)
    .map((row) => ({ row, errors: Math.min(errorsBetween(typed, row[1]), errorsBetween(stem, row[0]) + 0.5) }))
    .filter(({ errors }) => allowed > 0 && errors < allowed + 1)
    .sort((a, b) => a.errors - b.errors || b.row.length - a.row.length)[0]?.row;
}

/** An example's code may hold any run of letters, even a misspelling that is meant. */
function isInProse([, , ...postings]: WordRow): boolean {
  return (
    postings.length > 2 * FEW_PASSAGES || postings.some((weight, index) => index % 2 === 1 && weight > MOST_FOR_CODE)
  );
}

/** Whether two words differ only by a short ending, as the forms of a word do in most languages. */
function isSameWord(one: string, other: string): boolean {
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  const [shorter = 0, longer = 0] = [one.length - shared, other.length - shared].sort((a, b) => a - b);
  return shared >= 3 + shorter && shared > longer && longer <= LONGEST_ENDING && !/\d/.test(one);
}

async function termOf(word: string, isLast: boolean, catalogues: readonly Catalogue[]): Promise<Term> {
  const isEnglish = !catalogues[0]?.scope.language;
  const synonyms = catalogues.flatMap(({ names }) => names.synonyms);
  const withSynonyms = (stem: string): Term['stems'] =>
    new Map([
      ...synonyms.flatMap((group) => (group.includes(stem) ? group : [])).map((each) => [each, SYNONYM] as const),
      [stem, 1],
    ]);
  const stem = stemOf(word, isEnglish);
  const stems = withSynonyms(stem);
  const lists = await Promise.all(catalogues.map((each) => each.wordsLike(stem)));
  const rows = lists.flat();
  if (isUnspaced(word)) return { word, stems };
  if (!isEnglish)
    for (const [each] of rows) if (!stems.has(each) && isSameWord(stem, each)) stems.set(each, INFLECTION);
  // A secondary manual does not settle the spelling for the others.
  const isPrimary = catalogues.map(({ scope }) => !scope.isSecondary);
  const known = lists.flatMap((list, index) => (isPrimary[index] ? list.filter(([each]) => each === stem) : []));
  if (stems.size > 1 || known.some(isInProse)) return { word, stems };

  // The last word may be only half typed.
  const longer = isLast
    ? rows.filter((row) => row[0] !== stem && row[1].startsWith(word)).sort((a, b) => b.length - a.length)
    : [];
  for (const [each] of longer.slice(0, MOST_COMPLETIONS)) stems.set(each, COMPLETION);
  const nearestOf = (some: WordRow[]): WordRow | undefined => nearest(word, stem, some.filter(isInProse));
  const near =
    longer.length === 0 && (nearestOf(lists.filter((_, index) => isPrimary[index]).flat()) ?? nearestOf(rows));
  if (!near || near[0] === stem) return { word, stems };
  return { word, stems: new Map([...stems, ...withSynonyms(near[0])]), correction: known[0] ? undefined : near[1] };
}

/** The term's weight in each passage that has it. */
async function weightsOf({ stems }: Term, catalogue: Catalogue): Promise<Map<number, number>> {
  const weights = new Map<number, number>();
  const add = async ([stem, fit]: [string, number]): Promise<void> => {
    const [, , ...postings] = (await catalogue.wordsLike(stem)).find(([each]) => each === stem) ?? ['', ''];
    let passage = 0;
    for (let index = 0; index < postings.length; index += 2) {
      passage += postings[index] ?? 0;
      weights.set(passage, Math.max(weights.get(passage) ?? 0, (fit * (postings[index + 1] ?? 0)) / 100));
    }
  };
  await Promise.all([...stems].map(add));
  return weights;
}

/** `shares` are the terms' parts of the query, which add up to 1. A missing term costs more than its share. */
function scoreOf(weights: readonly number[], shares: readonly number[]): { score: number; covered: number } {
  let [sum, covered] = [0, 0];
  for (const [index, share] of shares.entries()) {
    sum += share * (weights[index] ?? 0);
    if (weights[index]) covered += share;
  }
  return { score: sum * Math.sqrt(covered), covered };
}

function matchOf(place: Place, byTerm: ReadonlyArray<Map<number, number>>, shares: number[]): WordMatch | undefined {
  const scored = place.passages
    .map((passage) => ({ passage, weights: byTerm.map((weights) => weights.get(passage) ?? 0) }))
    .map((each) => ({ ...each, ...scoreOf(each.weights, shares) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const anywhere = scoreOf(
    shares.map((_, term) => scored.reduce((most, { weights }) => Math.max(most, weights[term] ?? 0), 0)),
    shares,
  );
  if (anywhere.covered < LEAST_COVERED) return undefined;
  return {
    score: (1 - SPREAD) * (scored[0]?.score ?? 0) + SPREAD * anywhere.score,
    passages: scored.filter(({ covered }) => covered >= LEAST_COVERED).map(({ passage }) => passage),
  };
}

/** The places that have enough of the text's words. A rare word is a larger part of the query than a common one. */
async function matchAlike(text: string, catalogues: readonly Catalogue[]): Promise<WordMatches> {
  const words = [...new Set(queryWordsOf(text, !catalogues[0]?.scope.language))].slice(0, MOST_WORDS);
  const terms = await Promise.all(words.map((word, index) => termOf(word, index === words.length - 1, catalogues)));
  const found = await Promise.all(catalogues.map((each) => Promise.all(terms.map((term) => weightsOf(term, each)))));
  const total = catalogues.reduce((sum, { placeOfPassage }) => sum + placeOfPassage.length, 0);
  const rarities = terms.map((_, term) => {
    const count = found.reduce((sum, byTerm) => sum + (byTerm[term]?.size ?? 0), 0);
    // A word that no manual has is often the reader's own, such as a file's name, and must not sink the rest.
    return Math.log(1 + total / (count === 0 ? total / 3 : count + total / 50));
  });
  const whole = rarities.reduce((sum, each) => sum + each, 0);
  const shares = rarities.map((each) => each / whole);

  const places = new Map<Place, WordMatch>();
  for (const [index, byTerm] of found.entries()) {
    const passages = byTerm.flatMap((weights) => [...weights.keys()]);
    for (const place of new Set(passages.map((passage) => catalogues[index]?.placeOfPassage[passage]))) {
      const match = place && matchOf(place, byTerm, shares);
      if (match) places.set(place, match);
    }
  }
  return {
    places,
    stems: new Set(terms.flatMap(({ stems }) => [...stems.keys()])),
    corrections: new Map(terms.flatMap(({ word, correction }) => (correction ? [[word, correction]] : []))),
  };
}

/** English manuals and the others have different stems, so each kind is searched apart. */
export async function matchWords(text: string, catalogues: readonly Catalogue[]): Promise<WordMatches> {
  const kinds = [true, false].map((isEnglish) => catalogues.filter(({ scope }) => !scope.language === isEnglish));
  const all = await Promise.all(kinds.filter((kind) => kind.length > 0).map((kind) => matchAlike(text, kind)));
  // A word of one language is not a misspelling in another.
  const asTyped = all.filter(({ places, corrections }) => places.size > 0 && corrections.size === 0);
  const matches = asTyped.length > 0 ? asTyped : all;
  return {
    places: new Map(matches.flatMap(({ places }) => [...places])),
    stems: new Set(matches.flatMap(({ stems }) => [...stems])),
    corrections: new Map(matches.flatMap(({ corrections }) => [...corrections])),
  };
}
