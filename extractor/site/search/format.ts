/** The files that the build writes and the search in the browser reads. */

export const SCOPES_FILE = 'search.json';
export const NAMES_FILE = '-/names.json';
export const TEXT_INDEX_FOLDER = 'pagefind';

/** The value of Pagefind's `manual` filter that all default editions have. No folder has this name. */
export const ALL_MANUALS = '*';

/** One edition of one manual. */
export interface SearchScope {
  folder: string;
  label: string;
  isDefault: boolean;
}

/** `parent` is the name of the outermost entry that holds this one. */
export type NameRow = [
  name: string,
  kind: number,
  page: number,
  anchor: string,
  summary: string,
  aliases?: string[],
  parent?: string,
];

export interface Names {
  /** Labels, the kind that a reader most likely means first. */
  kinds: string[];
  /** Each page's address from the manual's folder. */
  pages: string[];
  entries: NameRow[];
  /** Pages, sections and index terms. */
  topics: NameRow[];
}
