import { type Trace, traceOf, workedBy } from '../../editions/traces.ts';
import type { Entry, Manual, Page } from '../../link/manual.ts';
import { pageAt } from '../../writers/html/navigation.ts';
import { hrefBetween } from '../addresses.ts';
import type { EditionLink } from '../view.ts';
import { entriesOn, extraPath, pagePath, type Volume } from '../volumes.ts';
import { ancestry } from './sidebar.ts';

/** The page of the same name or title, or else the nearest one above it. */
function counterpartPage(page: Page, manual: Manual): string {
  for (const { path, title } of ancestry(page).reverse()) {
    const found = pageAt(manual, path) ?? manual.pages.find((other) => other.title === title);
    if (found) return found.path;
  }
  return 'index';
}

/** An edition is said to lack an entry, and never the thing: a manual may describe it in words that no search finds. */
function noteOn({ name }: Entry, trace: Trace, { manual }: Volume): string | undefined {
  const notes: Record<Trace['kind'], string | undefined> = {
    entry: undefined,
    passing: `Edition ${manual.edition} has ${name} only in passing, with no entry of its own.`,
    uncopied: `This site's copy of edition ${manual.edition} lacks the page for ${name}.`,
    none: `Edition ${manual.edition} has no entry for ${name}.`,
  };
  return notes[trace.kind];
}

function linkToPage(volume: Volume, page: Page, other: Volume): Pick<EditionLink, 'href' | 'moved' | 'notes'> {
  const from = pagePath(volume, page);
  const target = counterpartPage(page, other.manual);
  const moved: Array<[string, string]> = [];
  const notes: Array<[string, string]> = [];
  const { editions } = volume;
  const measured = editions.find(({ isDefault }) => isDefault)?.manual;
  const isOlder = editions.indexOf(other) < editions.indexOf(volume);
  for (const entry of entriesOn(volume.manual, page)) {
    const trace = traceOf(entry, volume.manual, other.manual);
    const at = 'at' in trace ? trace.at : undefined;
    if (at && (at.page !== target || at.anchor !== entry.anchor))
      moved.push([entry.anchor, hrefBetween(from, pagePath(other, at.page), at.anchor)]);
    const note = noteOn(entry, trace, other);
    if (!note) continue;
    const version = isOlder && workedBy(entry, other.manual, measured);
    notes.push([entry.anchor, version ? `${note} An added example of it works on version ${version}.` : note]);
  }
  return {
    href: hrefBetween(from, pagePath(other, target)),
    moved: moved.length ? Object.fromEntries(moved) : undefined,
    notes: notes.length ? Object.fromEntries(notes) : undefined,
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
