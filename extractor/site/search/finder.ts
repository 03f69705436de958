/** The one ranking, for the browser and the terminal. Neither this file nor what it imports may use Node or the DOM. */

import { Catalogue, type Load, type Place } from './catalogue.ts';
import type { Example, Scope } from './format.ts';
import { matchNames } from './name-ranking.ts';
import { matchWords } from './word-ranking.ts';
import { WORD } from './words.ts';

const LONGEST_QUERY = 200;
/** What scores less than this share of the best is noise. */
const LEAST_OF_BEST = 0.3;

export interface Hit extends Place {
  /** Whether the query is its name or its syntax, and not only words that it has. */
  isNamed: boolean;
  /** The passages that have the query's words, the best first. */
  matching: number[];
}

export interface Found {
  hits: Hit[];
  stems: Set<string>;
  /** The query as it was understood, if it had a typing error. */
  corrected?: string;
}

export function tidyQuery(text: string): string {
  return text.trim().replace(/\s+/g, ' ').slice(0, LONGEST_QUERY);
}

/** Keeps what has loaded. What has failed is asked for again next time. */
function remembering<Key, Value>(make: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const made = new Map<Key, Promise<Value>>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    value.catch(() => made.delete(key));
    return value;
  };
}

/** Manuals may share chapters. Of a text that is found in several, the first manual's copy is enough. */
function withoutCopies(hits: readonly Hit[]): Hit[] {
  const owners = new Map<string, Catalogue>();
  return hits.filter(({ row: [name, , , , summary], catalogue, isNamed }) => {
    const key = `${name}\n${summary}`;
    if (!owners.has(key)) owners.set(key, catalogue);
    return isNamed || owners.get(key) === catalogue;
  });
}

export class Finder {
  readonly open: (scope: Scope) => Promise<Catalogue>;

  constructor(load: Load) {
    const loadOnce = remembering(load) as Load;
    this.open = remembering((scope: Scope) => Catalogue.open(scope, loadOnce));
  }

  /** Names and syntax first, and then places by their words. Of equals, that of an earlier scope comes first. */
  async find(text: string, scopes: readonly Scope[]): Promise<Found> {
    const catalogues = await Promise.all(scopes.map(this.open));
    let names = matchNames(catalogues, text);
    const isName = [...names.values()].some(({ isExact }) => isExact);
    const { places, stems, corrections } = await matchWords(text, catalogues);
    const respelt = text.replace(WORD, (word) => corrections.get(word.toLowerCase()) ?? word);
    const corrected = !isName && respelt !== text ? respelt : undefined;
    if (corrected) names = new Map([...matchNames(catalogues, corrected), ...names]);

    // The words in a piece of syntax are the reader's own names.
    const isSyntax = isName && /[^\p{L}\p{N}\s_.-]| -/u.test(text) && !/(?:\p{L}{2} +\p{L}{2}.*){2}/u.test(text);
    const isLate = ({ isSecondary = false, folder }: Scope): boolean =>
      isSecondary && !text.split(' ').includes(folder);

    const scored = catalogues
      .flatMap((catalogue) => catalogue.places)
      .flatMap((place) => {
        const [name, words] = [names.get(place), places.get(place)];
        if (!name && (!words || isSyntax)) return [];
        const isNamed = name?.isExact ?? false;
        // An exact name scores more than 1, which words never do.
        const score = isNamed ? (name?.score ?? 0) : Math.max(name?.score ?? 0, words?.score ?? 0);
        const hit: Hit = { ...place, isNamed, matching: words?.passages ?? [] };
        return [{ hit, score, isLate: isLate(place.catalogue.scope) }];
      });
    const best = scored.reduce((most, { score }) => Math.max(most, Math.min(score, 1)), 0);
    const hits = scored
      .filter(({ score }) => score >= best * LEAST_OF_BEST)
      .sort((a, b) => Number(a.isLate) - Number(b.isLate) || b.score - a.score)
      .map(({ hit }) => hit);
    return { hits: withoutCopies(hits), stems, corrected };
  }
}

/** The text that shows why the place was found, if its summary does not. */
export async function passageOf({ catalogue, matching, isNamed }: Hit): Promise<string | undefined> {
  const shown = isNamed || matching[0] === undefined ? null : await catalogue.passage(matching[0]);
  if (typeof shown === 'string') return shown;
  return shown ? (shown.title ? `Example: ${shown.title}` : shown.text) : undefined;
}

/** The manual's own paragraph that has the most of the query's words. */
export async function proseOf({ catalogue, matching, isNamed }: Hit): Promise<string | undefined> {
  const shown = await Promise.all(matching.map((each) => catalogue.passage(each)));
  return isNamed ? undefined : shown.find((each) => typeof each === 'string');
}

/** The place's examples, those that have the query's words first. One that was run and not verified is left out. */
export async function examplesOf({ catalogue, matching, passages }: Hit): Promise<Example[]> {
  const shown = await Promise.all([...new Set([...matching, ...passages])].map((each) => catalogue.passage(each)));
  return shown
    .filter((each) => typeof each === 'object' && each !== null)
    .filter(({ status }) => status === undefined || status === 'verified');
}

export function exampleLabel({ status, checkedOn }: Pick<Example, 'status' | 'checkedOn'>): string {
  if (status !== 'verified') return 'Example, not run';
  return checkedOn.length > 0 ? `Example, verified on ${checkedOn.join(', ')}` : 'Example, verified';
}
