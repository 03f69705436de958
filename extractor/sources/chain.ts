import type { Edition } from '../config/upstream.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import type { CopiesAtHand } from './at-hand.ts';
import { byPreference, standInFor } from './editions.ts';
import type { Remote } from './remote.ts';
import type { Source } from './source.ts';

interface Wish {
  /** Only this edition will do. */
  edition?: string;
  shellVersion?: string;
  /** Try for the release even when the cache has the manual from a package. */
  preferRelease?: boolean;
}

function acceptableEditions({ manual, upstream }: CopiesAtHand, wish: Wish): [Edition, ...Edition[]] {
  const all = byPreference(upstream.editions, wish.shellVersion);
  const [best, ...rest] = all.filter(({ edition }) => wish.edition === undefined || edition === wish.edition);
  if (best) return [best, ...rest];
  const known = upstream.editions.map(({ edition }) => edition).join(', ');
  throw new TruemanError('source-unknown', `${manual.name} has no edition ${wish.edition}; it has ${known}`);
}

function firstFound<Each>(editions: Each[], find: (edition: Each) => Source | undefined): Source | undefined {
  for (const edition of editions) {
    const source = find(edition);
    if (source) return source;
  }
  return undefined;
}

function unavailable(copies: CopiesAtHand, edition: Edition, reasons: string[]): TruemanError {
  const recipe = copies.packageFor(edition);
  const ways = [
    'run `trueman fetch` with a network',
    `set TRUEMAN_SOURCES to a folder that holds the unpacked ${edition.release}`,
    ...(recipe ? [`install the package ${recipe.name}`] : []),
  ];
  const message = `no source for ${copies.manual.name} ${edition.edition}: ${reasons.join('; ')}. To get it, ${ways.join(', or ')}`;
  return new TruemanError('source-unavailable', message);
}

/** A tree whose edition is not listed: the one that is asked for, or else the newest. */
function unlistedInSources(copies: CopiesAtHand, wanted?: string): Source | undefined {
  const unlisted = copies
    .editionsInSources()
    .filter((edition) => standInFor(edition, copies.upstream) !== undefined && edition === (wanted ?? edition))
    .sort((one, other) => other.localeCompare(one, 'en', { numeric: true }));
  return firstFound(unlisted, (edition) => copies.inSources({ edition }));
}

/**
 * The first step that serves: TRUEMAN_SOURCES, the cache, the release, the installed copy, the doc package.
 * TRUEMAN_SOURCES is the user's own choice, so any edition there wins. After it the best edition is tried at every
 * step before a near one is taken.
 */
export async function followChain(copies: CopiesAtHand, remote: Remote, wish: Wish): Promise<Source> {
  const named = wish.edition === undefined ? undefined : unlistedInSources(copies, wish.edition);
  if (named) return named;
  const editions = acceptableEditions(copies, wish);
  const [best] = editions;
  const isBest = ({ edition }: Source): boolean => edition === best.edition;
  const nearestOf = (sources: Source[]): Source | undefined =>
    firstFound(editions, ({ edition }) => sources.find((source) => source.edition === edition)) ??
    (wish.edition === undefined ? sources[0] : undefined);

  const unpacked =
    firstFound(editions, (edition) => copies.inSources(edition)) ??
    (wish.edition === undefined ? unlistedInSources(copies) : undefined) ??
    copies.inCache(best);
  if (unpacked) return unpacked;
  const fromPackages = copies.inCachedPackages();
  const cached = wish.preferRelease ? undefined : fromPackages.find(isBest);
  if (cached) return cached;

  const release = await remote.release(copies, best);
  if (release.sources[0]) return release.sources[0];

  const installed = copies.installed();
  const otherReleases = editions.flatMap((edition) => copies.inCache(edition) ?? []);
  const near = nearestOf([...otherReleases, ...installed, ...fromPackages]);
  if (near) return near;

  const others = (sources: Source[]): string =>
    sources.map(({ edition }) => edition ?? 'of unknown edition').join(', ');
  const reasons = [
    'it is not in TRUEMAN_SOURCES or the cache',
    `the release was not downloaded (${release.failure})`,
    installed.length > 0 ? `the installed copy is ${others(installed)}` : 'it is not installed',
  ];
  const recipe = copies.packageFor(best);
  if (!recipe) throw unavailable(copies, best, reasons);
  const held = copies.inPackage(recipe, 'cache');
  const { sources, failure } =
    held.length > 0 ? { sources: held, failure: undefined } : await remote.package(copies, recipe);
  const packaged = nearestOf(sources);
  if (packaged) return packaged;
  const outcome = failure ? `was not downloaded (${failure})` : `holds ${others(sources) || 'no copy'}`;
  throw unavailable(copies, best, [...reasons, `the package ${recipe.name} ${outcome}`]);
}

/** Each edition that is on this machine, oldest first, from the first step that has it. */
export function everyEditionAtHand(copies: CopiesAtHand): Source[] {
  let packaged: Source[] | undefined;
  return copies.upstream.editions.flatMap((edition) => {
    const unpacked = copies.inSources(edition) ?? copies.inCache(edition);
    if (unpacked) return unpacked;
    packaged ??= [...copies.inCachedPackages(), ...copies.installed()];
    return packaged.find((source) => source.edition === edition.edition) ?? [];
  });
}
