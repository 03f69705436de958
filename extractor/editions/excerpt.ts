import type { WordRun } from './word-diff.ts';

/** The runs with each long unchanged stretch cut down to `context` words beside a change, and `…` for the rest. */
export function excerptOf(runs: readonly WordRun[], context = 8): WordRun[] {
  return runs.map((run, index) => {
    const words = run.text.split(/(?= )/);
    const before = index === 0 ? 0 : context;
    const after = index === runs.length - 1 ? 0 : context;
    if (run.change !== 'same' || words.length <= before + after + 2) return run;
    return { ...run, text: `${words.slice(0, before).join('')} …${words.slice(words.length - after).join('')}` };
  });
}
