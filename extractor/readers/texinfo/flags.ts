import type { ReadContext } from '../context.ts';

/** A flag for each character that a manual can leave out of sorting. */
const SORTING_FLAGS = Object.entries({
  txiindexatsignignore: '@',
  txiindexbackslashignore: '\\',
  txiindexhyphenignore: '-',
  txiindexlessthanignore: '<',
});

export function initialFlags({ variables }: ReadContext): Map<string, string> {
  const flags = new Map([['txicommandconditionals', '1']]);
  for (const [name, value] of variables) {
    if (value === null) flags.delete(name);
    else flags.set(name, value);
  }
  return flags;
}

export function unsortedCharacters(flags: ReadonlyMap<string, string>): string {
  return SORTING_FLAGS.map(([flag, character]) => (flags.has(flag) ? character : '')).join('');
}
