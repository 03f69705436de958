import {
  ALL_MANUALS,
  NAMES_FILE,
  type Names,
  SCOPES_FILE,
  type SearchScope,
  TEXT_INDEX_FOLDER,
} from '../../../extractor/site/search/format.ts';
import { siteUrl } from '../dom.ts';
import type { Rankable } from './ranking.ts';

export interface Named extends Rankable {
  kind: string;
  scope: SearchScope;
  href: string;
}

export interface TextHit {
  title: string;
  page: string;
  href: string;
  /** HTML, with the words found in `<mark>`. */
  excerpt: string;
}

interface PagefindPart {
  title: string;
  url: string;
  excerpt: string;
  weighted_locations: Array<{ balanced_score: number }>;
}

interface PagefindPage {
  meta: { title?: string };
  content: string;
  sub_results: PagefindPart[];
}

interface Pagefind {
  options(options: object): Promise<void>;
  search(text: string, options: object): Promise<{ results: Array<{ data(): Promise<PagefindPage> }> }>;
}

const PASSAGES_OF_A_PAGE = 2;

async function fetchJson<Data>(path: string): Promise<Data> {
  const response = await fetch(siteUrl(path));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}

export function loadScopes(): Promise<SearchScope[]> {
  return fetchJson(SCOPES_FILE);
}

async function fetchNames(scope: SearchScope): Promise<Named[]> {
  const folder = encodeURI(scope.folder);
  const { kinds, pages, entries, topics } = await fetchJson<Names>(`${folder}/${NAMES_FILE}`);
  const root = siteUrl(`${folder}/`);
  return [...entries, ...topics].map((row, index) => ({
    row,
    isEntry: index < entries.length,
    kind: kinds[row[1]] ?? '',
    scope,
    href: `${root}${pages[row[2]]}${row[3] && `#${encodeURI(row[3])}`}`,
  }));
}

const names = new Map<SearchScope, Promise<Named[]>>();

export function loadNames(scope: SearchScope): Promise<Named[]> {
  const loading = names.get(scope) ?? fetchNames(scope);
  names.set(scope, loading);
  loading.catch(() => names.delete(scope));
  return loading;
}

let pagefind: Promise<Pagefind> | undefined;

async function startPagefind(): Promise<Pagefind> {
  const library: Pagefind = await import(siteUrl(`${TEXT_INDEX_FOLDER}/pagefind.js`));
  await library.options({ baseUrl: new URL(siteUrl('')).pathname, excerptLength: 22 });
  return library;
}

function passagesOf({ meta, sub_results }: PagefindPage): TextHit[] {
  const weight = (part: PagefindPart): number =>
    part.weighted_locations.reduce((sum, each) => sum + each.balanced_score, 0);
  return sub_results
    .toSorted((a, b) => weight(b) - weight(a))
    .slice(0, PASSAGES_OF_A_PAGE)
    .map(({ title, url, excerpt }) => ({
      title,
      page: meta.title ?? '',
      href: new URL(url, location.href).href,
      excerpt,
    }));
}

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** For a word that it lacks, Pagefind falls back on any that starts alike. Half of a word leaves room for its stem. */
function hasWords({ content }: PagefindPage, text: string): boolean {
  const page = folded(content);
  const words = folded(text).match(/[\p{Script=Latin}\p{N}]+/gu) ?? [];
  return words.every((word) => page.includes(word.slice(0, Math.max(3, Math.ceil(word.length / 2)))));
}

/** The best passages of the first `limit` pages that have the words, and how many such pages there are. */
export async function searchText(
  text: string,
  scope: SearchScope | undefined,
  limit: number,
): Promise<[TextHit[], number]> {
  if (!/[\p{L}\p{N}]{2}/u.test(text)) return [[], 0];
  pagefind ??= startPagefind();
  const { results } = await (await pagefind).search(text, { filters: { manual: scope?.folder ?? ALL_MANUALS } });
  const pages = await Promise.all(results.slice(0, limit).map((result) => result.data()));
  const fitting = pages.filter((page) => hasWords(page, text));
  return [fitting.flatMap(passagesOf), fitting.length > 0 ? results.length : 0];
}
