import { TruemanError } from '../tree/diagnostics.ts';
import type { Check } from './check.ts';

interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new TruemanError('usage', `--shard is "${text}", and must be like 2/4: a part, from 1, and how many there are`);
}

/** By any part of the id, title, entry, page or file name, or of the block's text. */
export function filterChecks<Each extends Check & { listing?: { text: string } }>(
  checks: Each[],
  text: string,
): Each[] {
  const wanted = text.toLowerCase();
  return checks.filter(({ id, title, entry, page, file, line, listing }) =>
    [id, title, entry?.name, page?.name, page?.title, `${file.replace(/.*\//, '')}:${line}`, listing?.text].some(
      (field) => field?.toLowerCase().includes(wanted),
    ),
  );
}

/** Dealt out in turn, so that each part has as many of the slow kinds. */
export function shardChecks<Each>(checks: Each[], { index, count }: Shard): Each[] {
  return checks.filter((_, position) => position % count === index - 1);
}
