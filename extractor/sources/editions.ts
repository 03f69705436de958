import type { Edition, Upstream } from '../config/upstream.ts';

/** Major and minor version as one number: a patch level changes no manual. */
function ordinal(version: string): number {
  const [, major = 0, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return Number(major) * 100 + Number(minor);
}

/** For an edition that `upstream` does not list: the nearest that it does, whose checks and errata then serve. */
export function standInFor(edition: string | undefined, upstream: Upstream | undefined): string | undefined {
  const listed = upstream?.editions.map((each) => each.edition) ?? [];
  if (edition === undefined || listed.includes(edition)) return undefined;
  const distance = (other: string): number => Math.abs(ordinal(other) - ordinal(edition));
  return listed.reverse().sort((one, other) => distance(one) - distance(other))[0];
}

/** Whether the edition is listed, or is later by one major version at most. */
export function isOwnEdition(edition: string | undefined, { editions }: Upstream): boolean {
  const ahead = ordinal(edition ?? '') - ordinal(editions.at(-1)?.edition ?? '');
  return editions.some((each) => each.edition === edition) || (ahead > 0 && ahead <= 100);
}

/** The editions, best first: the shell's own and then the nearest to it, or the newest where no shell decides. */
export function byPreference(editions: readonly Edition[], shellVersion: string | undefined): Edition[] {
  const newestFirst = editions.toReversed();
  if (!shellVersion || !/\d/.test(shellVersion) || editions.some(({ shell }) => shell === undefined))
    return newestFirst;
  const distance = ({ shell = '' }: Edition): number => Math.abs(ordinal(shell) - ordinal(shellVersion));
  return newestFirst.sort((one, other) => distance(one) - distance(other));
}
