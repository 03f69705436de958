import { languageOf } from '../../link/language.ts';
import { directionOf } from '../../tree/direction.ts';
import { encodePath } from '../../writers/html/urls.ts';
import { hrefBetween, rootFrom } from '../addresses.ts';
import type { Site } from '../site.ts';
import type { PageFrame } from '../view.ts';
import { pagePath, type Volume } from '../volumes.ts';
import { lookOf } from './look.ts';

/** More than this are left to the home page. */
const MOST_MANUALS_IN_HEADER = 5;

export function frameOf(site: Site, path: string, title: string, volume?: Volume): PageFrame {
  const isListed = site.defaults.length > 1 && site.defaults.length <= MOST_MANUALS_IN_HEADER;
  const language = volume ? languageOf(volume.manual) : 'en';
  return {
    path,
    root: rootFrom(path),
    title,
    siteTitle: site.title,
    language,
    direction: directionOf(language),
    look: lookOf(site, volume),
    canonical: site.publicRoot + encodePath(path),
    manuals: (isListed ? site.defaults : []).map((each) => ({
      text: each.manual.name,
      href: hrefBetween(path, pagePath(each, 'index')),
      current: each.editions === volume?.editions,
    })),
  };
}
