import { join, resolve } from 'node:path';
import * as z from 'zod';
import type { Binding } from '../config/checks.ts';
import { readYaml } from '../config/load.ts';
import { filesMatching } from '../files/glob.ts';
import { isFile } from '../files/paths.ts';
import type { Manual } from '../link/manual.ts';
import { standInFor } from '../sources/editions.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';

const USUAL_NAMES = { examples: 'examples', errata: 'errata', setAside: 'set-aside' };

export interface Located<Item> {
  item: Item;
  file: string;
  line: number;
}

/** Whether the project's files were not written for this edition, so that they may name what it no longer has. */
export function isUnlistedEdition({ edition, source }: Manual): boolean {
  return standInFor(edition, source.config.upstream) !== undefined;
}

/** The edition whose checks and errata serve the manual: its own, or the nearest that is listed. */
export function checkedEdition({ edition, source }: Manual): string | undefined {
  return standInFor(edition, source.config.upstream) ?? edition;
}

export function isForEdition({ editions }: { editions?: string[] }, manual: Manual): boolean {
  const edition = checkedEdition(manual);
  return editions === undefined || edition === undefined || editions.includes(edition);
}

/** The items that `checks.examples` holds itself, among the names of files. */
export function inlineBindings(manual: Manual, diagnostics: Diagnostics): Located<Binding>[] {
  const { configFile: file, config } = manual.source;
  const all = config.checks.examples ?? [];
  if (file === undefined || all.every((each) => typeof each === 'string')) return [];
  const { placeOf } = readYaml(file, z.unknown(), diagnostics);
  return all.flatMap((item, index) =>
    typeof item !== 'string' && isForEdition(item, manual)
      ? [{ item, file, line: placeOf(['checks', 'examples', index]).line }]
      : [],
  );
}

/** The items for this edition, from the files that `manual.yaml` lists or else from the usual one, if it is there. */
export function readItems<Item extends { editions?: string[] }>(
  manual: Manual,
  what: keyof typeof USUAL_NAMES,
  schema: z.ZodType<Item[]>,
  diagnostics: Diagnostics,
): Located<Item>[] {
  const { configFolder, config } = manual.source;
  if (configFolder === undefined) return [];
  const all: ReadonlyArray<string | object> | undefined = config.checks[what];
  const names = all?.filter((each) => typeof each === 'string');
  const hasOnlyItems = names?.length === 0 && all?.length !== 0;
  const listed = (hasOnlyItems ? undefined : names)?.flatMap((name) => {
    const found = filesMatching(name, configFolder);
    // Reading a file that is not there reports it.
    return found.length > 0 ? found : [resolve(configFolder, name)];
  });
  const files =
    listed ?? ['yaml', 'yml'].map((ending) => join(configFolder, `${USUAL_NAMES[what]}.${ending}`)).filter(isFile);
  return files
    .flatMap((file) => {
      const { value, placeOf } = readYaml(file, schema, diagnostics);
      return value.map((item, index) => ({ item, file, line: placeOf([index]).line }));
    })
    .filter(({ item }) => isForEdition(item, manual));
}
