import type { Source } from '../sources/source.ts';
import { type Sandbox, startEarly } from './sandbox/index.ts';
import { manualSurroundings } from './surroundings.ts';

/** Nothing tells yet how many checks there are, and each launcher too many is a loss. */
const MOST_LAUNCHERS = 4;

async function startFor(source: Source): Promise<Sandbox | undefined> {
  return startEarly(manualSurroundings(source), Math.min(source.documents?.length ?? 1, MOST_LAUNCHERS));
}

/** Has the sandbox start on another core while `work` reads the manual. What goes wrong is left for `verify` to find. */
export async function withEarlySandbox<Value>(
  source: Source | undefined,
  work: (early: Sandbox | undefined) => Promise<Value>,
): Promise<Value> {
  const early = source && (await startFor(source).catch(() => undefined));
  try {
    return await work(early);
  } finally {
    await early?.close();
  }
}
