import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { readJson } from '../config/json.ts';
import { supportSchema } from '../config/support.ts';
import { isFile } from '../files/paths.ts';
import type { OutputFile } from '../files/write.ts';
import type { Manual } from '../link/manual.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import type { Listing } from '../tree/listings/listing.ts';
import { memoised, storeByText } from '../tree/memoised.ts';
import { attributesOf } from './attributes.ts';
import type { Erratum, RunnableCheck } from './check.ts';

/** `y` works, `n` fails, and `e` fails just as an erratum records. What was not measured has no outcome. */
export type Outcome = 'y' | 'n' | 'e';

/** What came of a manual's additions on several shells, as `support.json` has it. */
export interface SupportTable {
  /** The manual's own shell first, from its oldest version. */
  shells: string[];
  /** By `rowKey`, and then by shell. */
  rows: Map<string, Map<string, Outcome>>;
}

/** An addition of any edition, with the errata of any edition. */
export interface Measurable {
  check: RunnableCheck;
  errata: Erratum[];
  /** The editions that its fence or its citations confine it to. */
  editions?: string[];
}

const hashes = storeByText<string>(20_000);

function hash(value: unknown): string {
  const text = JSON.stringify(value);
  return hashes(text, () => createHash('sha256').update(text).digest('hex').slice(0, 10));
}

const runnerAttributesOf = memoised((listing: Listing) => [...attributesOf(listing, new Diagnostics()).others].sort());

/** Changes with the block, with those that it continues and with the set-up, and not with its prose or citations. */
export function contentDigest({ listing, task, owner }: Partial<RunnableCheck>): string | undefined {
  if (!listing || (task?.type !== 'transcript' && task?.type !== 'program')) return undefined;
  const ofRunner = runnerAttributesOf(listing);
  return hash([listing.language ?? 'console', listing.text, ofRunner, task.setup, owner?.source.config.checks.env]);
}

/** An outcome of `e` is only good for the errata that it was compared with. */
export function rowKey({ check, errata }: Measurable): string {
  return [contentDigest(check), ...(errata.length > 0 ? [hash(errata.map(({ actual }) => actual))] : [])].join('.');
}

/** `bash 5.2.37` as `bash` and `5.2`. */
export function seriesOf(shell: string): { name: string; version?: string } {
  const [, name = shell, version] = /^(\S+) (\d+(?:\.\d+)?)[\d.]*$/.exec(shell) ?? [];
  return { name, version };
}

/** Whether this is a version of the shell that `since` and `until` are about. */
export function isOwnVersion(shell: string, { source }: Manual): boolean {
  const { name, version } = seriesOf(shell);
  return version !== undefined && name === basename(source.config.checks.shell);
}

/** Adds a column, in place of one for another build of the same version. */
export function addShell(table: SupportTable, shell: string, manual: Manual): void {
  const rank = (each: string): string => `${isOwnVersion(each, manual) ? 0 : 1} ${each}`;
  const series = (each: string): string => JSON.stringify(seriesOf(each));
  table.shells = [...table.shells.filter((other) => series(other) !== series(shell)), shell].sort((a, b) =>
    rank(a).localeCompare(rank(b), 'en', { numeric: true }),
  );
}

export function supportPath({ source }: Manual): string {
  return join(source.configFolder ?? '.', 'support.json');
}

export function readSupport(manual: Manual): SupportTable {
  const file = supportPath(manual);
  if (manual.source.configFolder === undefined || !isFile(file)) return { shells: [], rows: new Map() };
  const { shells, additions } = readJson(file, supportSchema, 'a table of support');
  const rows = Object.values(additions).map((row) => {
    const [key = '', letters = ''] = row.split(' ');
    const cells = shells.map((shell, column) => [shell, letters[column]]).filter(([, letter]) => letter !== '-');
    return [key, new Map(cells as Array<[string, Outcome]>)] as const;
  });
  return { shells, rows: new Map(rows) };
}

/** One line an addition. Rows of additions that have changed or gone are dropped. */
export function supportFile(manual: Manual, { shells, rows }: SupportTable, all: readonly Measurable[]): OutputFile {
  const lines = all.flatMap((each): Array<[string, string]> => {
    const key = rowKey(each);
    const letters = shells.map((shell) => rows.get(key)?.get(shell) ?? '-').join('');
    return /\w/.test(letters) ? [[each.check.id.slice(`${manual.name}/addition/`.length), `${key} ${letters}`]] : [];
  });
  const additions = Object.fromEntries(lines.sort(([a], [b]) => (a < b ? -1 : 1)));
  return {
    path: supportPath(manual),
    content: `${JSON.stringify({ formatVersion: 1, shells, additions }, null, 2)}\n`,
  };
}
