import { chapterOf } from '../link/find-entry.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import type { Listing } from '../tree/listings/listing.ts';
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

type Filterable = Check & { listing?: Pick<Listing, 'text' | 'node'> };

/** Whether `text` is the check's path or `path:line`. Any line of its block will do, since a failure names its own. */
function isAt({ file, line, listing }: Filterable, text: string): boolean {
  const [, path, digits] = /^(?:\.{0,2}\/)*(.*?)(?::(\d+))?$/s.exec(text) ?? [];
  const wanted = Number(digits ?? line);
  return `/${file}`.endsWith(`/${path}`) && wanted >= line && wanted <= (listing?.node.position?.end.line ?? line);
}

/** By any part of the id, title, entry, page, file name or block, or by a chapter's whole name, as reports print it. */
function mentions({ id, manual, title, entry, page, file, line, listing }: Filterable, text: string): boolean {
  const wanted = text.toLowerCase();
  const chapter = page && chapterOf(page).title;
  const place = `${file.replace(/.*\//, '')}:${line}`;
  const fields = [id, title, entry?.name, page?.name, page?.title, place, listing?.text];
  return (
    fields.some((field) => field?.toLowerCase().includes(wanted)) ||
    (chapter !== undefined && [chapter, `${manual}: ${chapter}`].some((name) => name.toLowerCase() === wanted))
  );
}

/** The checks that any of the filters selects. */
export function filterChecks<Each extends Filterable>(checks: Each[], filters: string | readonly string[]): Each[] {
  return checks.filter((check) => [filters].flat().some((text) => mentions(check, text) || isAt(check, text)));
}

/** Dealt out in turn, so that each part has as many of the slow kinds. */
export function shardChecks<Each>(checks: Each[], { index, count }: Shard): Each[] {
  return checks.filter((_, position) => position % count === index - 1);
}
