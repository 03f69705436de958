import type { Edition } from '../config/upstream.ts';

/** Major and minor version as one number: a patch level changes no manual. */
function ordinal(version: string): number {
  const [, major = 0, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return Number(major) * 100 + Number(minor);
}

/** The editions, best first: the shell's own and then the nearest to it, or the newest where no shell decides. */
export function byPreference(editions: readonly Edition[], shellVersion: string | undefined): Edition[] {
  const newestFirst = editions.toReversed();
  if (!shellVersion || !/\d/.test(shellVersion) || editions.some(({ shell }) => shell === undefined))
    return newestFirst;
  const distance = ({ shell = '' }: Edition): number => Math.abs(ordinal(shell) - ordinal(shellVersion));
  return newestFirst.sort((one, other) => distance(one) - distance(other));
}
