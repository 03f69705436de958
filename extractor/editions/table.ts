import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { tableSchema } from '../config/editions.ts';
import type { Entry, Manual } from '../link/manual.ts';
import { TruemanError } from '../tree/diagnostics.ts';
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

function readTable(file: string): EditionsTable {
  try {
    return tableSchema.parse(JSON.parse(readFileSync(file, 'utf8').trimStart()));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error).replace(/\s+/g, ' ') : (error as Error).message;
    throw new TruemanError('config-invalid', `not a table of editions: ${cause}`, { file });
  }
}

const firstEditions = memoised(({ source }: Manual) => {
  const file = source.configFolder && join(source.configFolder, EDITIONS_FILE);
  const editions = file && existsSync(file) ? readTable(file).editions : [];
  const table = new Map(editions.flatMap(({ edition, adds }) => adds.map((key) => [key, edition] as const)));
  for (const key of source.config.undated) table.delete(key);
  return table;
});

/** The first edition that documents the entry. Nothing when the oldest known edition does, or there is no table. */
export function documentedSince(manual: Manual, entry: EntryKey): string | undefined {
  return firstEditions(manual).get(keyOf(entry));
}
