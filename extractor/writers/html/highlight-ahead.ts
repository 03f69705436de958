import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../files/package-root.ts';
import type { Manual } from '../../link/manual.ts';
import { selectAll } from '../../tree/walk.ts';
import { type Colouring, isRemembered, remember, type Sample } from './highlight.ts';
import { sampleOf } from './listings.ts';

/** Less text is highlighted sooner than a thread loads its grammars. */
const FEWEST_CHARACTERS = 100_000;

async function highlightInThread(samples: Sample[]): Promise<Colouring[][]> {
  const thread = new Worker(packagePath('dist/highlight-thread.js'), { workerData: samples, execArgv: [] });
  const [tokens] = await once(thread, 'message');
  return tokens;
}

/** Highlights a large manual's listings on another core, so that rendering finds them done. */
export async function highlightAhead(manuals: readonly Manual[]): Promise<void> {
  const samples = manuals
    .flatMap((manual) => selectAll(manual.tree, 'code').map((node) => sampleOf(node, manual)))
    .filter((sample) => sample.grammar !== 'text' && !isRemembered(sample));
  if (samples.reduce((sum, { text }) => sum + text.length, 0) < FEWEST_CHARACTERS) return;
  // Where no thread can run, rendering does the same work, and reports what goes wrong with it.
  const highlighted = await highlightInThread(samples).catch(() => []);
  for (const [index, tokens] of highlighted.entries()) remember(samples[index] as Sample, tokens);
}
