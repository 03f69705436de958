import type { NavSetting } from '../../config/site.ts';
import type { Place } from '../../tree/position.ts';

export interface NavItem {
  title?: string;
  /** A page's path from `Nav.folder`, or another site's address. A mere group has none. */
  target?: string;
  children: NavItem[];
  place: Place;
}

/** The order and nesting of pages, as a project has written them down. */
export interface Nav {
  folder: string;
  items: NavItem[];
  /** The manual's title, if the navigation's file gives one. */
  title?: string;
  /** The document that held the navigation, and is no page. */
  document?: string;
}

const NAMES_A_PAGE = /\.(?:md|markdown|rst)$/i;

/** Reads the list that `site.nav` and MkDocs's `nav` share. `placeOf` takes a path within it. */
export function itemsOf(settings: readonly NavSetting[], placeOf: (path: PropertyKey[]) => Place): NavItem[] {
  return settings.flatMap((setting, index): NavItem[] => {
    if (typeof setting === 'string') return [{ target: setting, children: [], place: placeOf([index]) }];
    return Object.entries(setting).map(([key, value]) => {
      const place = placeOf([index, key]);
      if (typeof value === 'string') return { title: key, target: value, children: [], place };
      const children = itemsOf(value, (path) => placeOf([index, key, ...path]));
      return NAMES_A_PAGE.test(key) ? { target: key, children, place } : { title: key, children, place };
    });
  });
}
