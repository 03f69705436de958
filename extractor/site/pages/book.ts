import type { Manual, Page } from '../../link/manual.ts';
import { memoised } from '../../tree/memoised.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { selectAll, walk } from '../../tree/walk.ts';
import { safeUrl } from '../../writers/html/urls.ts';
import { shortened } from '../../writers/wording.ts';
import { hrefBetween } from '../addresses.ts';
import type { Download, Site } from '../site.ts';
import type { Book, PageFrame, PageLink } from '../view.ts';
import { extraPath, pagePath, pinnedPath, type Volume } from '../volumes.ts';
import { editionLink } from './edition-links.ts';
import { frameOf } from './frame.ts';
import { sidebarTree } from './sidebar.ts';

/** In characters of text. Past this, a browser could hardly show the manual as one page. */
const LONGEST_SINGLE_PAGE = 3_000_000;

const EXTRA_TITLES = {
  'contents.html': 'Contents',
  'entries.html': 'Entries A to Z',
  'terms.html': 'Index',
  'changes.html': 'Changes in this edition',
  'all.html': 'All on one page',
  'copying.html': 'Copyright and licence',
} as const;

export type Extra = keyof typeof EXTRA_TITLES;

function textLength(manual: Manual): number {
  let length = 0;
  walk(manual.tree, (node) => {
    if ('value' in node) length += textOf(node).length;
  });
  return length;
}

function printsIndex({ tree }: Manual): boolean {
  return selectAll(tree, 'generated').some(({ what }) => what === 'index');
}

/** The pages that the site adds to this edition. */
export const extrasOf = memoised(({ manual, editions }: Volume): Extra[] => {
  const isPresent: Record<Extra, boolean> = {
    'contents.html': manual.pages.length > 1,
    'entries.html': manual.entries.length > 0,
    'terms.html': manual.indices.size > 0 && !printsIndex(manual),
    'changes.html': editions.length > 1,
    'all.html': manual.pages.length > 1 && textLength(manual) <= LONGEST_SINGLE_PAGE,
    'copying.html': Boolean(manual.tree.meta.copying?.length),
  };
  return (Object.keys(EXTRA_TITLES) as Extra[]).filter((extra) => isPresent[extra]);
});

export function extraLinks(volume: Volume, path: string, except: Extra[]): PageLink[] {
  return extrasOf(volume)
    .filter((extra) => !except.includes(extra))
    .map((extra) => {
      const target = extraPath(volume, extra);
      return { text: EXTRA_TITLES[extra], href: hrefBetween(path, target), current: target === path };
    });
}

export function downloadsOf(site: Site, volume: Volume): Download[] {
  return volume.isDefault ? site.downloads.filter(({ manual }) => manual === volume.manual.name) : [];
}

export function downloadLinks(site: Site, volume: Volume, path: string): PageLink[] {
  return downloadsOf(site, volume).map(({ label, name }) => ({
    text: label,
    href: hrefBetween(path, extraPath(volume, name)),
  }));
}

function noticeOf(volume: Volume, path: string): Book['notice'] {
  const { tree, source } = volume.manual;
  const { notice, licence } = source.config.site;
  if (!tree.meta.copying?.length) return notice || licence ? { text: notice ?? '', href: licence } : undefined;
  const line = selectAll(tree.meta.copying, 'paragraph')
    .map(lineOf)
    .find((text) => /copyright|©/i.test(text));
  return { text: notice ?? shortened(line ?? '', 200), href: hrefBetween(path, extraPath(volume, 'copying.html')) };
}

/** The frame of a page of a manual, or of a page that the site adds to it. */
export function bookFrame(site: Site, volume: Volume, place: Page | Extra, title?: string): PageFrame {
  const { manual, editions, folder } = volume;
  const page = typeof place === 'string' ? undefined : place;
  const path = typeof place === 'string' ? extraPath(volume, place) : pagePath(volume, place);
  const linkTo = (other: Volume): Book['editions'][number] =>
    editionLink(volume, path, typeof place === 'string' && !extrasOf(other).includes(place) ? undefined : place, other);
  const links = editions.length > 1 ? editions.map(linkTo) : [];
  const pinned = pinnedPath(volume, path);
  const book: Book = {
    title: manual.title,
    href: hrefBetween(path, pagePath(volume, 'index')),
    folder,
    edition: manual.edition,
    editions: links.toReversed(),
    usualEdition: volume.isDefault ? undefined : links[editions.findIndex(({ isDefault }) => isDefault)],
    pinnedHref: pinned && hrefBetween(path, pinned),
    tree: sidebarTree(volume, path, page),
    outsideLinks: (manual.tree.meta.outsideLinks ?? [])
      .filter(({ url }) => safeUrl(url))
      .map(({ title: text, url: href }) => ({ text, href })),
    extras: extraLinks(volume, path, ['copying.html']),
    downloads: downloadLinks(site, volume, path),
    notice: noticeOf(volume, path),
  };
  if (site.isChecked && volume.isDefault) {
    book.extras.push({ text: 'What was checked', href: hrefBetween(path, 'checks.html') });
  }
  return {
    ...frameOf(site, path, title ?? (typeof place === 'string' ? EXTRA_TITLES[place] : place.title), volume),
    book,
  };
}
