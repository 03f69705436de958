import type { Entry, Manual } from '../link/manual.ts';
import { Groups } from '../tree/groups.ts';
import { evidenceOf, type Report, type Result, type Status } from './result.ts';

export const STATUSES: readonly Status[] = ['verified', 'ran', 'failed', 'erratum', 'skipped'];

export type Counts = Record<Status, number>;

/** Those that a baseline has do not count. */
export function hasFailures({ results }: Report): boolean {
  return results.some(({ status, known }) => status === 'failed' && !known);
}

export function countStatuses(results: readonly Result[]): Counts {
  const counts: Counts = { verified: 0, ran: 0, failed: 0, erratum: 0, skipped: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** Whether it is verified, and shows only that something exists. */
export function showsOnlyExistence(result: Result): boolean {
  return result.status === 'verified' && evidenceOf(result) === 'existence';
}

export function shellsOf({ results }: Report): string[] {
  return [...new Set(results.map(({ shell }) => shell))];
}

interface Coverage {
  manual: string;
  entries: number;
  covered: number;
  /** How many of the covered entries are shown only to exist. */
  existing: number;
  /** The entries with no verified check. */
  uncovered: Entry[];
}

/** How many entries of each manual have a check that is verified on some shell. */
export function coverageOf(manuals: readonly Manual[], { results }: Report): Coverage[] {
  const keyOf = (manual: string, kind?: string, name?: string): string => JSON.stringify([manual, kind, name]);
  const verified = results.filter(({ status }) => status === 'verified');
  const keysOf = (some: Result[]): Set<string> =>
    new Set(some.map(({ manual, entryKind, entry }) => keyOf(manual, entryKind, entry)));
  const covered = keysOf(verified);
  const tested = keysOf(verified.filter((result) => !showsOnlyExistence(result)));
  return manuals.map(({ name: manual, entries }) => {
    const uncovered = entries.filter(({ kind, name }) => !covered.has(keyOf(manual, kind, name)));
    const existing =
      entries.filter(({ kind, name }) => !tested.has(keyOf(manual, kind, name))).length - uncovered.length;
    return { manual, entries: entries.length, covered: entries.length - uncovered.length, existing, uncovered };
  });
}

export interface ShellTable {
  shells: string[];
  /** `counts` has one item for each shell. */
  rows: Array<{ manual: string; chapter: string; counts: Counts[] }>;
  totals: Counts[];
}

/** A shell's score. Whatever it did not verify counts against it, so that every shell is out of the same number. */
export function scoreOf(counts: Counts): string {
  return `${counts.verified}/${STATUSES.reduce((sum, status) => sum + counts[status], 0)}`;
}

/** Has only the checks that test the shell. Chapters are in reading order if the manuals are given, and otherwise in the report's. */
export function tableByShell(report: Report, manuals: readonly Manual[] = []): ShellTable {
  const shells = shellsOf(report);
  const countsOf = (results: readonly Result[]): Counts[] =>
    shells.map((shell) => countStatuses(results.filter((result) => result.shell === shell)));
  const scored = report.results.filter(({ testsShell }) => testsShell !== false);
  const rows = [...Groups.of(scored, ({ manual }) => manual)].flatMap(([manual, results]) => {
    const titles = manuals.find(({ name }) => name === manual)?.pages.map(({ title }) => title) ?? [];
    return [...Groups.of(results, ({ chapter }) => chapter ?? '')]
      .sort(([one], [other]) => titles.indexOf(one) - titles.indexOf(other))
      .map(([chapter, own]) => ({ manual, chapter, counts: countsOf(own) }));
  });
  return { shells, rows, totals: countsOf(scored) };
}
