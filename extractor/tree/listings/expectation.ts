import { isBarePrompt } from './transcript.ts';

export const WILDCARD = '...';

/** The lines after a command, taken apart. */
export interface Expectation {
  output: string[];
  /** From a last line `[N]`. */
  status?: number;
  /** What may only set the next command apart: blank lines, comments after them, and an empty prompt. */
  spacing: string[];
}

function spacingStart(shown: readonly string[]): number {
  const isEmpty = (line: string): boolean => line === '' || isBarePrompt(line);
  let start = shown.length;
  for (let index = shown.length - 1; index >= 0; index--) {
    const line = shown[index] ?? '';
    if (line === '' || (isEmpty(line) && start === index + 1)) start = index;
    else if (!line.startsWith('#')) break;
  }
  return start;
}

export function expectationOf(shown: readonly string[]): Expectation {
  const start = spacingStart(shown);
  const stated = /^\[(0|[1-9]\d{0,2})\]$/.exec(shown[start - 1] ?? '')?.[1];
  const status = stated !== undefined && Number(stated) <= 255 ? Number(stated) : undefined;
  return { output: shown.slice(0, status === undefined ? start : start - 1), status, spacing: shown.slice(start) };
}
