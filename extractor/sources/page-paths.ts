import { dirname, join, resolve } from 'node:path';
import { isWithin } from '../files/places.ts';
import { stemOf } from './format.ts';

/**
 * Finds a page by any path that people write for it: its file, that without the extension or with `.html`, or its
 * folder. A folder stands for its `index`, else its `README`, else its first page. `pages` are in reading order.
 */
export function pageFinder<Page extends { file: string }>(
  pages: readonly Page[],
  root: string,
): (path: string) => Page | undefined {
  const byPath = new Map<string, Page>();
  const keyOf = (path: string): string => resolve(path).normalize('NFC');
  const add = (page: Page, ...paths: string[]): void => {
    for (const key of paths.map(keyOf)) if (!byPath.has(key)) byPath.set(key, page);
  };
  for (const page of pages) add(page, page.file);
  for (const page of pages) {
    const stem = join(dirname(page.file), stemOf(page.file));
    add(page, stem, `${stem}.html`);
  }
  for (const front of ['index', 'readme']) {
    for (const page of pages.filter(({ file }) => stemOf(file).toLowerCase() === front))
      add(page, ...['', 'index', 'index.html'].map((name) => join(dirname(page.file), name)));
  }
  for (const page of pages) {
    for (let path = page.file; path !== dirname(path) && isWithin(dirname(path), root); path = dirname(path))
      add(page, dirname(path));
  }
  return (path) => byPath.get(keyOf(path));
}
