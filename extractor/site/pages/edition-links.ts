import { findEntries } from '../../link/find-entry.ts';
import type { Entry, Manual, Page } from '../../link/manual.ts';
import { pageAt } from '../../writers/html/navigation.ts';
import { hrefBetween } from '../addresses.ts';
import type { EditionLink } from '../view.ts';
import { entriesOn, extraPath, pagePath, type Volume } from '../volumes.ts';
import { ancestry } from './sidebar.ts';

/** Editions in different formats may give one thing different kinds. */
function counterpartOf({ kind, name }: Entry, manual: Manual): Entry | undefined {
  const [same] = findEntries(manual, `${kind}:${name}`);
  const namesakes = findEntries(manual, name).filter((other) => other.kind.split('-')[0] === kind.split('-')[0]);
  return same ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}

/** The page of the same name or title, or else the nearest one above it. */
function counterpartPage(page: Page, manual: Manual): string {
  for (const { path, title } of ancestry(page).reverse()) {
    const found = pageAt(manual, path) ?? manual.pages.find((other) => other.title === title);
    if (found) return found.path;
  }
  return 'index';
}

function linkToPage(volume: Volume, page: Page, other: Volume): Pick<EditionLink, 'href' | 'moved'> {
  const from = pagePath(volume, page);
  const target = counterpartPage(page, other.manual);
  const moved = entriesOn(volume.manual, page).flatMap((entry) => {
    const there = counterpartOf(entry, other.manual);
    if (!there || (there.page === target && there.anchor === entry.anchor)) return [];
    return [[entry.anchor, hrefBetween(from, pagePath(other, there.page), there.anchor)]];
  });
  return {
    href: hrefBetween(from, pagePath(other, target)),
    moved: moved.length ? Object.fromEntries(moved) : undefined,
  };
}

/** The same place in another edition. `place` is a page, or a file that the site adds to each edition. */
export function editionLink(
  volume: Volume,
  path: string,
  place: Page | string | undefined,
  other: Volume,
): EditionLink {
  const link = { text: other.manual.edition ?? other.folder, current: other === volume };
  if (typeof place === 'object') return { ...link, ...linkToPage(volume, place, other) };
  return { ...link, href: hrefBetween(path, place ? extraPath(other, place) : pagePath(other, 'index')) };
}
