/** The files that the build writes and a search reads. The terminal reads the same files from memory. */

import type { Mark } from '../../tree/evidence-nodes.ts';

export const SCOPES_FILE = 'search.json';
export const NAMES_FILE = '-/names.json';
export const PASSAGES_IN_A_FILE = 128;

export const wordsFile = (part: number): string => `-/search/words-${part}.json`;
export const passagesFile = (part: number): string => `-/search/passages-${part}.json`;

/** Words that start alike share a file, so that one request serves a word, its completions and its misspellings. */
export function partOf(stem: string, parts: number): number {
  return (stem.codePointAt(0) ?? 0) % parts;
}

/** One edition of one manual. */
export interface Scope {
  folder: string;
  label: string;
  isDefault: boolean;
  /** Absent for English. */
  language?: string;
  /** Its results follow those of the other manuals. */
  isSecondary?: boolean;
  /** It has the labels that explain a command line. */
  explains?: boolean;
}

/** A place that a result can lead to. `parent` is the name of the outermost entry that holds this one. */
export type NameRow = [
  name: string,
  kind: number,
  page: number,
  anchor: string,
  summary: string,
  aliases?: string[],
  parent?: string,
];

/** A query that matches `pattern` leads to the rows called `name`, of that kind if one is given. */
export type SyntaxRule = [pattern: string, name: string, kind?: number];

export interface Names {
  /** Labels, the kind that a reader most likely means first. */
  kinds: string[];
  /** Each page's address from the manual's folder. */
  pages: string[];
  entries: NameRow[];
  /** Pages, sections and index terms. Their numbers as rows follow those of the entries. */
  topics: NameRow[];
  syntax: SyntaxRule[];
  /** Groups of stems. */
  synonyms: string[][];
  /** Passages are numbered row by row. This is how many each row has. */
  passageCounts: number[];
  wordFiles: number;
}

/**
 * A stem, a word that has it, and then two numbers for each passage that holds it: the step from the last passage's
 * number, and a weight from 1 to 100.
 */
export type WordRow = [stem: string, word: string, ...postings: number[]];

export interface Example {
  title: string;
  text: string;
  anchor: string;
  /** None if it was not run. */
  status?: Mark;
  checkedOn: string[];
}

/** A passage's text, an example, or nothing for words that are not the manual's own. */
export type Shown = string | Example | null;
