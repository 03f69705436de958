import type { Site } from '../site.ts';
import type { View } from '../view.ts';
import { extraPath, pagePath, type Volume } from '../volumes.ts';
import { type Extra, extrasOf } from './book.ts';
import { changesView } from './changes.ts';
import { CHECKS_PATH, checksView } from './checks.ts';
import { entriesView } from './entries.ts';
import { frameOf } from './frame.ts';
import { HOME_PATH, homeView, soleVolume } from './home.ts';
import { TextPages } from './text.ts';

const SEARCH_PATH = 'search.html';
export const MISSING_PATH = '404.html';

/** A server gives this page for any address, so its links start from the base. */
function missingView(site: Site): View {
  const frame = frameOf(site, MISSING_PATH, 'Page not found');
  const manuals = frame.manuals.map((link) => ({ ...link, href: site.base + link.href }));
  return { frame: { ...frame, root: site.base, manuals, canonical: undefined }, body: { kind: 'missing' } };
}

function* viewsOfVolume(site: Site, volume: Volume): Generator<[string, () => View]> {
  const text = new TextPages(site, volume);
  for (const [index, page] of volume.manual.pages.entries())
    yield [pagePath(volume, page), () => text.page(page, index)];
  const extras: Record<Extra, () => View> = {
    'contents.html': () => text.contents(),
    'entries.html': () => entriesView(site, volume),
    'terms.html': () => text.terms(),
    'changes.html': () => changesView(site, volume),
    'all.html': () => text.whole(),
    'copying.html': () => text.notice(),
  };
  for (const extra of extrasOf(volume)) yield [extraPath(volume, extra), extras[extra]];
}

/** Each page's path, and the way to make it: in any order, and so that only one need be in memory. */
export function* viewsOf(site: Site): Generator<[string, () => View]> {
  if (!soleVolume(site)) yield [HOME_PATH, () => homeView(site)];
  yield [SEARCH_PATH, () => ({ frame: frameOf(site, SEARCH_PATH, 'Search'), body: { kind: 'search' } })];
  yield [MISSING_PATH, () => missingView(site)];
  if (site.isChecked) yield [CHECKS_PATH, () => checksView(site)];
  for (const volume of site.volumes) yield* viewsOfVolume(site, volume);
}
