import type { Site } from '../site.ts';
import type { View } from '../view.ts';
import type { Volume } from '../volumes.ts';
import { type Extra, extrasOf } from './book.ts';
import { changesView } from './changes.ts';
import { checksView } from './checks.ts';
import { entriesView } from './entries.ts';
import { frameOf } from './frame.ts';
import { homeView } from './home.ts';
import { TextPages } from './text.ts';

/** A server gives this page for any address, so its links start from the base. */
function missingView(site: Site): View {
  const frame = frameOf(site, '404.html', 'Page not found');
  const manuals = frame.manuals.map((link) => ({ ...link, href: site.base + link.href }));
  return { frame: { ...frame, root: site.base, manuals, canonical: undefined }, body: { kind: 'missing' } };
}

function* viewsOfVolume(site: Site, volume: Volume): Generator<View> {
  const text = new TextPages(site, volume);
  for (const [index, page] of volume.manual.pages.entries()) yield text.page(page, index);
  const extras: Record<Extra, () => View> = {
    'contents.html': () => text.contents(),
    'entries.html': () => entriesView(site, volume),
    'terms.html': () => text.terms(),
    'changes.html': () => changesView(site, volume),
    'all.html': () => text.whole(),
    'copying.html': () => text.notice(),
  };
  for (const extra of extrasOf(volume)) yield extras[extra]();
}

/** One at a time, so that only one page is in memory. */
export function* viewsOf(site: Site): Generator<View> {
  yield homeView(site);
  yield { frame: frameOf(site, 'search.html', 'Search'), body: { kind: 'search' } };
  yield missingView(site);
  if (site.report?.results.length) yield checksView(site);
  for (const volume of site.volumes) yield* viewsOfVolume(site, volume);
}
