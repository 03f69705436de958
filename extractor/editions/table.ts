import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type * as z from 'zod';
import { tableSchema } from '../config/editions.ts';
import { readJson } from '../config/json.ts';
import type { Entry, Manual } from '../link/manual.ts';
import { memoised } from '../tree/memoised.ts';

export const EDITIONS_FILE = 'editions.json';

type EditionsTable = z.infer<typeof tableSchema>;

type EntryKey = Pick<Entry, 'kind' | 'name'>;

const keyOf = ({ kind, name }: EntryKey): string => `${kind}:${name}`;

/** The table for the editions of one manual, given oldest first. */
export function editionsTable(editions: readonly Manual[]): EditionsTable {
  const known = new Set(editions[0]?.entries.map(keyOf));
  return {
    formatVersion: 1,
    editions: editions.map((manual) => {
      const adds = manual.entries.map(keyOf).filter((key) => !known.has(key));
      for (const key of adds) known.add(key);
      return { edition: manual.edition ?? '', adds: adds.sort() };
    }),
  };
}

/** Whether the numbers show that an edition lies between the two: 4.4 to 5.0 does not, 2.7 to 3.11 does. */
function skipsEdition(older: string, newer: string): boolean {
  if (![older, newer].every((edition) => /^\d+(?:\.\d+)*$/.test(edition))) return false;
  const before = older.split('.').map(Number);
  const after = newer.split('.').map(Number);
  const at = after.findIndex((part, index) => part !== (before[index] ?? 0));
  return after[at] !== (before[at] ?? 0) + 1 || after.slice(at + 1).some((part) => part > 0);
}

interface Arrival {
  edition: string;
  /** False if it may have come with an edition that the table lacks. */
  isExact: boolean;
}

const firstEditions = memoised(({ source }: Manual) => {
  const file = source.configFolder && join(source.configFolder, EDITIONS_FILE);
  const editions = file && existsSync(file) ? readJson(file, tableSchema, 'a table of editions').editions : [];
  const table = new Map(
    editions.flatMap(({ edition, adds }, index) => {
      const arrival = { edition, isExact: !skipsEdition(editions[index - 1]?.edition ?? '', edition) };
      return adds.map((key) => [key, arrival] as const);
    }),
  );
  for (const key of source.config.undated) table.delete(key);
  return table;
});

/** The first edition in the table that lists the entry. Nothing when the oldest does, or there is no table. */
export function arrivalOf(manual: Manual, entry: EntryKey): Arrival | undefined {
  return firstEditions(manual).get(keyOf(entry));
}

/** The first edition that documents the entry, where that is known. */
export function documentedSince(manual: Manual, entry: EntryKey): string | undefined {
  const arrival = arrivalOf(manual, entry);
  return arrival?.isExact ? arrival.edition : undefined;
}
