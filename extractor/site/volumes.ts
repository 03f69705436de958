import type { Entry, Location, Manual, Page } from '../link/manual.ts';
import { Groups } from '../tree/groups.ts';
import { memoised } from '../tree/memoised.ts';
import { pageAt } from '../writers/html/navigation.ts';

/** One edition of one manual, which is one folder of the site. */
export interface Volume {
  manual: Manual;
  /** The manual's name; for an edition other than the one that was asked for, with that edition: `bash@5.0`. */
  folder: string;
  /** Within `folder`, for the files that the site adds: `-`, unless the manual has pages there. */
  extrasFolder: string;
  isDefault: boolean;
  /** All editions of the manual that the site has, oldest first. */
  editions: Volume[];
  /** Where references to each manual lead: to the manuals linked with this one, or else to the default editions. */
  neighbours: Map<string, Volume>;
}

function extrasFolderOf({ pages }: Manual): string {
  let folder = '-';
  while (pages.some(({ path }) => path.startsWith(`${folder}/`))) folder += '-';
  return folder;
}

function editionFolder(name: string, edition: string): string {
  return `${name}@${edition.replace(/[^\w.+-]/g, '_')}`;
}

function byEdition(a: Volume, b: Volume): number {
  return (a.manual.edition ?? '').localeCompare(b.manual.edition ?? '', 'en', { numeric: true });
}

/** Joins `editions` and `neighbours`. The first to join a manual's editions is the default one. */
function addVolume(manual: Manual, folder: string, editions: Volume[], neighbours: Map<string, Volume>): Volume {
  const isDefault = editions.length === 0;
  const volume = { manual, folder, extrasFolder: extrasFolderOf(manual), isDefault, editions, neighbours };
  editions.push(volume);
  editions.sort(byEdition);
  neighbours.set(manual.name, volume);
  return volume;
}

/** The default editions first. Each list of `releases` holds manuals that were linked together. */
export function arrangeVolumes(manuals: readonly Manual[], releases: readonly Manual[][]): Volume[] {
  const defaults = new Map<string, Volume>();
  for (const manual of manuals) addVolume(manual, manual.name, [], defaults);
  const others: Volume[] = [];
  for (const release of releases) {
    const neighbours = new Map(defaults);
    for (const manual of release) {
      const editions = defaults.get(manual.name)?.editions;
      if (!editions || !manual.edition || editions.some((other) => other.manual.edition === manual.edition)) continue;
      const folder = editionFolder(manual.name, manual.edition);
      others.push(addVolume(manual, folder, editions, neighbours));
    }
  }
  return [...defaults.values(), ...others];
}

export function labelOf({ manual }: Volume): string {
  return manual.edition ? `${manual.name} ${manual.edition}` : manual.name;
}

export function pagePath(volume: Volume, page: Page | string): string {
  return `${volume.folder}/${typeof page === 'string' ? page : page.path}.html`;
}

export function extraPath(volume: Volume, file: string): string {
  return `${volume.folder}/${volume.extrasFolder}/${file}`;
}

/** The path that a file of the site's own edition will have once another edition has taken its place. */
export function pinnedPath({ manual, folder, isDefault, neighbours }: Volume, path: string): string | undefined {
  const pinned = isDefault && manual.edition && editionFolder(manual.name, manual.edition);
  return pinned && !neighbours.has(pinned) ? pinned + path.slice(folder.length) : undefined;
}

/** Nothing for a place that the site does not have. */
export function pathOf(location: Location, from: Volume): string | undefined {
  const volume = from.neighbours.get(location.manual);
  return volume && pageAt(volume.manual, location.page) && pagePath(volume, location.page);
}

const entriesByPage = memoised(({ entries }: Manual) => Groups.of(entries, ({ page }) => page));

export function entriesOn(manual: Manual, page: Page): Entry[] {
  return entriesByPage(manual).at(page.path);
}
