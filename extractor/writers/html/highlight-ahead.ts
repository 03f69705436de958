import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../files/package-root.ts';
import type { Manual } from '../../link/manual.ts';
import { selectAll } from '../../tree/walk.ts';
import { type Colouring, isRemembered, keyOf, remember, type Sample } from './highlight.ts';
import { sampleOf } from './listings.ts';

/** Less text is highlighted sooner than a thread loads its grammars. */
const FEWEST_CHARACTERS = 100_000;
const SAMPLES_IN_A_BATCH = 50;

/** The thread works from the last listing and rendering from the first, and the thread ends where they meet. */
async function highlightInThread(samples: readonly Sample[], signal?: AbortSignal): Promise<void> {
  const batches = Array.from({ length: Math.ceil(samples.length / SAMPLES_IN_A_BATCH) }, (_, index) =>
    samples.slice(index * SAMPLES_IN_A_BATCH, (index + 1) * SAMPLES_IN_A_BATCH),
  ).reverse();
  const thread = new Worker(packagePath('dist/highlight-thread.js'), { workerData: batches, execArgv: [] });
  try {
    for await (const [tokens] of on(thread, 'message', { signal }) as AsyncIterable<[Colouring[][]]>) {
      const batch = batches.shift() ?? [];
      const hasMet = batch.every(isRemembered);
      for (const [index, sample] of batch.entries()) remember(sample, tokens[index] ?? []);
      if (hasMet || batches.length === 0) return;
    }
  } finally {
    await thread.terminate();
  }
}

/** Highlights a large manual's listings on another core. Rendering need not wait for it, and does what it finds undone. */
export async function highlightAhead(manuals: readonly Manual[], signal?: AbortSignal): Promise<void> {
  const samples = manuals
    .flatMap((manual) => selectAll(manual.tree, 'code').map((node) => sampleOf(node, manual)))
    .filter((sample) => sample.grammar !== 'text' && !isRemembered(sample));
  if (samples.reduce((sum, { text }) => sum + text.length, 0) < FEWEST_CHARACTERS) return;
  const distinct = new Map(samples.map((sample) => [keyOf(sample), sample]));
  // Where no thread can run, rendering does the same work, and reports what goes wrong with it.
  await highlightInThread([...distinct.values()], signal).catch(() => {});
}
