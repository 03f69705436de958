import type { SearchData } from '../../config/search.ts';
import { languageOf } from '../../link/language.ts';
import type { Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { LABELS_FILE } from '../explain/format.ts';
import { labelsOf } from '../explain/labels.ts';
import { arrangeVolumes, labelOf, type Volume } from '../volumes.ts';
import { readSearchData } from './data.ts';
import { Finder, type Found } from './finder.ts';
import {
  NAMES_FILE,
  type Names,
  PASSAGES_IN_A_FILE,
  partOf,
  passagesFile,
  type Scope,
  type SyntaxRule,
  type WordRow,
  wordsFile,
} from './format.ts';
import { namesOf } from './names.ts';
import { type Passage, passagesOf } from './passages.ts';
import { stemOf, stemsOf, wordsOf } from './words.ts';

const NUMBERS_IN_A_FILE = 30_000;
const MOST_WORD_FILES = 26;

function isInEnglish({ manual }: Volume): boolean {
  return /^en\b/.test(languageOf(manual));
}

/** A stem, with its shortest spelling and the passages that have it. */
interface Term {
  row: WordRow;
  lastPassage: number;
  /** How often it is in the field that is being read. */
  count: number;
}

/** The word is looked up once, and not its stem in several tables: this runs for every word of a manual. */
function termFinder(terms: Map<string, Term>, isEnglish: boolean): (word: string) => Term {
  const byWord = new Map<string, Term>();
  return (word) => {
    const known = byWord.get(word);
    if (known) return known;
    const stem = stemOf(word, isEnglish);
    const term = terms.get(stem) ?? { row: [stem, word], lastPassage: 0, count: 0 };
    if (word.length < term.row[1].length) term.row[1] = word;
    terms.set(stem, term);
    byWord.set(word, term);
    return term;
  };
}

/** A passage has the weight of its best field. */
function post(term: Term, passage: number, weight: number): void {
  const { row, lastPassage } = term;
  const last = row.length - 1;
  if (last === 1 || lastPassage !== passage) row.push(passage - lastPassage, weight);
  else row[last] = Math.max(row[last] as number, weight);
  term.lastPassage = passage;
}

/** As in BM25, a word counts for more when it is repeated, and for less among many others. */
function wordRowsOf(passages: readonly Passage[], isEnglish: boolean): WordRow[] {
  const terms = new Map<string, Term>();
  const termOf = termFinder(terms, isEnglish);
  for (const [number, { fields }] of passages.entries()) {
    for (const [text, weight] of fields) {
      const found = wordsOf(text, isEnglish).map(termOf);
      for (const term of found) term.count++;
      for (const term of found) {
        if (term.count > 0) post(term, number, Math.ceil(weight * (term.count / found.length) ** 0.13 * 100));
        term.count = 0;
      }
    }
  }
  return [...terms.values()].map(({ row }) => row);
}

function rulesOf({ syntax }: SearchData, kinds: readonly string[]): SyntaxRule[] {
  return syntax.map(([pattern, place]) => {
    const kind = kinds.findIndex((each) => place.startsWith(`${each}:`));
    return kind < 0 ? [pattern, place] : [pattern, place.slice(place.indexOf(':') + 1), kind];
  });
}

/** The contents of a volume's search files, by their paths in the site. */
export function searchFilesOf(volume: Volume, diagnostics: Diagnostics): Map<string, unknown> {
  const data = readSearchData(volume.manual, diagnostics);
  const { places, kindNames, ...rows } = namesOf(volume);
  const byPlace = passagesOf(volume.manual, data);
  const byRow = places.map((place) => byPlace.get(place) ?? []);
  const passages = byRow.flat();
  const isEnglish = isInEnglish(volume);
  const words = wordRowsOf(passages, isEnglish);
  const size = words.reduce((sum, row) => sum + row.length, 1);
  const names: Names = {
    ...rows,
    syntax: rulesOf(data, kindNames),
    synonyms: data.synonyms.map((group) => stemsOf(group, isEnglish)),
    passageCounts: byRow.map(({ length }) => length),
    wordFiles: Math.min(Math.ceil(size / NUMBERS_IN_A_FILE), MOST_WORD_FILES),
  };

  const files = new Map<string, unknown>();
  const add = (path: string, content: unknown): unknown => files.set(`${volume.folder}/${path}`, content);
  add(NAMES_FILE, names);
  if (volume.manual.source.config.shell) add(LABELS_FILE, labelsOf(volume.manual));
  for (let part = 0; part < names.wordFiles; part++)
    add(
      wordsFile(part),
      words.filter(([stem]) => partOf(stem, names.wordFiles) === part),
    );
  for (let first = 0; first < passages.length; first += PASSAGES_IN_A_FILE)
    add(
      passagesFile(first / PASSAGES_IN_A_FILE),
      passages.slice(first, first + PASSAGES_IN_A_FILE).map(({ shown }) => shown),
    );
  return files;
}

/** The default editions, and then the others, newest first. */
export function scopesOf(defaults: readonly Volume[]): Scope[] {
  const others = defaults.flatMap(({ editions }) => editions.filter(({ isDefault }) => !isDefault).reverse());
  return [...defaults, ...others].map((volume) => ({
    folder: volume.folder,
    label: labelOf(volume),
    isDefault: volume.isDefault,
    ...(!isInEnglish(volume) && { language: languageOf(volume.manual) }),
    ...(volume.manual.source.config.site.secondary && { isSecondary: true }),
    ...(volume.manual.source.config.shell && { explains: true }),
  }));
}

/** Searches manuals as their site would, with no file written. */
export function finderOver(manuals: readonly Manual[], diagnostics: Diagnostics): (query: string) => Promise<Found> {
  const volumes = arrangeVolumes(manuals, []);
  const files = new Map(volumes.flatMap((volume) => [...searchFilesOf(volume, diagnostics)]));
  const finder = new Finder(async <Data>(path: string) => files.get(path) as Data);
  const scopes = scopesOf(volumes);
  return (query) => finder.find(query, scopes);
}
