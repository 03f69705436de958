import { diffArrays } from 'diff';
import { WILDCARD } from '../../tree/listings/expectation.ts';
import type { Shell } from '../context.ts';
import { linesMatch } from './expectation.ts';

/** Beyond this many changed lines, nothing is worth keeping. */
export const MOST_EDITS = 300;

export function linesOf(output: string): string[] {
  return output === '' ? [] : output.replace(/\n$/, '').split('\n');
}

/** A line that is only a wildcard stays, and takes what the lines around it leave. */
function replacement(removed: string[], added: string[]): string[] {
  const before = removed.indexOf(WILDCARD);
  if (before < 0) return added;
  const after = removed.length - 1 - removed.lastIndexOf(WILDCARD);
  return [...added.slice(0, before), WILDCARD, ...added.slice(Math.max(before, added.length - after))];
}

/** The actual output, in the words of the expected lines wherever those still match. */
export function corrected(expected: string[], actual: string, shell: Shell): string[] {
  const found = linesOf(actual);
  const comparator = (old: string, line: string): boolean =>
    old !== WILDCARD && (old === line || linesMatch([old], `${line}\n`, shell) || linesMatch([old], line, shell));
  const changes = diffArrays(expected, found, { comparator, maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, value: expected },
    { removed: false, added: true, value: found },
  ];
  const pieces: string[][] = [];
  let [removed, added]: [string[], string[]] = [[], []];
  let offset = 0;
  for (const change of changes) {
    if (change.added) added = added.concat(change.value);
    else if (change.removed) removed = removed.concat(change.value);
    else {
      pieces.push(replacement(removed, added), expected.slice(offset, offset + change.value.length));
      [removed, added] = [[], []];
    }
    if (!change.added) offset += change.value.length;
  }
  const lines = [...pieces, replacement(removed, added)].flat();
  return linesMatch(lines, actual, shell) ? lines : found;
}
