import type { Result } from './result.ts';
import { lacksProgram, saysMissing } from './session/missing.ts';

/** From the least likely to be an error in the manual to the most likely. */
export const CAUSES = [
  'a missing program',
  'a missing file',
  'white space only',
  'no output to compare',
  'other output',
] as const;

type Cause = (typeof CAUSES)[number];

/** A guess from the failure's words. An error that the block itself shows is not what went wrong. */
export function likelyCause({ reason = '', expected, actual = '' }: Result): Cause {
  if (/\bdiffers? (?:only )?in white space/.test(reason)) return 'white space only';
  const shown = expected?.split('\n') ?? [];
  const isUnexpected = (says: (line: string) => boolean): boolean => actual.split('\n').some(says) && !shown.some(says);
  if (isUnexpected(lacksProgram)) return 'a missing program';
  if (isUnexpected(saysMissing)) return 'a missing file';
  return expected === undefined ? 'no output to compare' : 'other output';
}
