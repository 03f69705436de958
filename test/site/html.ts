import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parse } from 'parse5';

/** The elements under a parse5 node, in document order. */
export function elementsOf(node, found = []) {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) found.push(child);
    elementsOf(child, found);
  }
  return found;
}

export const attribute = (element, name: string) => element.attrs.find((each) => each.name === name)?.value;

export const shownText = (node): string => node.value ?? (node.childNodes ?? []).map(shownText).join('');

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => posix.relative(folder, join(entry.parentPath, entry.name)));

export function idsAndLinks(html: string) {
  const elements = elementsOf(parse(html));
  const values = (...names: string[]) =>
    elements.flatMap((each) => names.flatMap((name) => attribute(each, name) ?? []));
  const moved = values('data-moved').flatMap((table) => Object.values<string>(JSON.parse(table)));
  return { ids: values('id'), links: [...values('href', 'src', 'action'), ...moved] };
}

/** The links of a site, served at `base`, that lead nowhere, and the ids that a page has twice. */
export function faultsOfLinks(folder: string, base = '/', isWanted = (_page: string) => true) {
  const files = new Set(filesIn(folder));
  const parsed = new Map();
  const pageAt = (path: string) => {
    if (!parsed.has(path)) {
      const { ids, links } = idsAndLinks(readFileSync(join(folder, path), 'utf8'));
      parsed.set(path, { ids, links, known: new Set(ids) });
    }
    return parsed.get(path);
  };
  const faults: string[] = [];
  let followed = 0;
  for (const path of [...files].filter((file) => file.endsWith('.html') && isWanted(file))) {
    const { ids, links, known } = pageAt(path);
    if (known.size < ids.length) faults.push(`${path}: repeats ${ids.find((id, index) => ids.indexOf(id) < index)}`);
    for (const link of new Set<string>(links)) {
      const { origin, pathname, hash } = new URL(
        link,
        `http://site.test${base}${path.split('/').map(encodeURIComponent).join('/')}`,
      );
      if (origin !== 'http://site.test') continue;
      followed++;
      const target = pathname.startsWith(base) && decodeURIComponent(pathname.slice(base.length));
      const isThere =
        target && files.has(target) && (!hash || pageAt(target).known.has(decodeURIComponent(hash.slice(1))));
      if (!isThere) faults.push(`${path}: ${link}`);
    }
  }
  return { faults, followed };
}
