import { languageTag } from '../../writers/html/index.ts';
import { encodePath } from '../../writers/html/urls.ts';
import { hrefBetween, rootFrom } from '../addresses.ts';
import type { Site } from '../site.ts';
import type { PageFrame } from '../view.ts';
import { pagePath, type Volume } from '../volumes.ts';

/** More than this are left to the home page. */
const MOST_MANUALS_IN_HEADER = 5;

export function frameOf(site: Site, path: string, title: string, volume?: Volume): PageFrame {
  const isListed = site.defaults.length > 1 && site.defaults.length <= MOST_MANUALS_IN_HEADER;
  return {
    path,
    root: rootFrom(path),
    title,
    siteTitle: site.title,
    language: volume ? languageTag(volume.manual) : 'en',
    canonical: site.publicRoot + encodePath(path),
    manuals: (isListed ? site.defaults : []).map((each) => ({
      text: each.manual.name,
      href: hrefBetween(path, pagePath(each, 'index')),
      current: each.editions === volume?.editions,
    })),
  };
}
