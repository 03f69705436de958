import type { Outcome } from '../result.ts';

const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['[', ']'],
  ['{', '}'],
  ['(', ')'],
]);

function faultOf(synopsis: string): string | undefined {
  const open: string[] = [];
  for (const [bracket] of synopsis.matchAll(/[[\]{}()]/g)) {
    if (CLOSERS.has(bracket)) open.push(bracket);
    else if (CLOSERS.get(open.pop() ?? '') !== bracket) return `a ${bracket} closes nothing`;
  }
  return open.length > 0 ? `a ${open.at(-1)} is never closed` : undefined;
}

export function checkBrackets(synopsis: string): Outcome {
  const actual = faultOf(synopsis);
  if (actual === undefined) return { status: 'verified' };
  return { status: 'failed', reason: `the brackets do not balance in: ${synopsis}`, expected: 'pairs', actual };
}
