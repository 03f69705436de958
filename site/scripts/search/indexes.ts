import type { Place } from '../../../extractor/site/search/catalogue.ts';
import { Finder } from '../../../extractor/site/search/finder.ts';
import { SCOPES_FILE, type Scope } from '../../../extractor/site/search/format.ts';
import { siteUrl } from '../dom.ts';

export async function fetchJson<Data>(path: string): Promise<Data> {
  const response = await fetch(siteUrl(encodeURI(path)));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}

export const finder = new Finder(fetchJson);

export function loadScopes(): Promise<Scope[]> {
  return fetchJson(SCOPES_FILE);
}

export function hrefOf({ catalogue: { scope, names }, row }: Place, anchor = row[3]): string {
  return siteUrl(`${encodeURI(scope.folder)}/${names.pages[row[2]]}${anchor && `#${encodeURI(anchor)}`}`);
}
