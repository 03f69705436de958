import { readFileSync } from 'node:fs';
import type { Check, RunnableCheck } from '../checks/check.ts';
import { contentDigest, isOwnVersion, type Outcome, readSupport, seriesOf, supportPath } from '../checks/support.ts';
import { outOfRange } from '../checks/version.ts';
import { isFile } from '../files/paths.ts';
import type { Manual } from '../link/manual.ts';
import type { Checked, CheckNode, Support, Works } from '../tree/evidence-nodes.ts';
import { Groups } from '../tree/groups.ts';
import { memoised, storeByText } from '../tree/memoised.ts';
import { testsShell } from '../verify/published.ts';
import { sharedHostOf } from './placement.ts';

type Row = ReadonlyMap<string, Outcome>;

/** "All" and "none" need every example to have run. */
function worksOf(outcomes: ReadonlyArray<Outcome | undefined>): Works {
  if (outcomes.includes('y')) return outcomes.every((outcome) => outcome === 'y') ? 'all' : 'some';
  return outcomes.length > 0 && outcomes.every(Boolean) ? 'none' : 'unknown';
}

/** `serve` attaches evidence again and again, as results come and as the manual is saved. */
const tables = storeByText<{ shells: string[]; byContent: Map<string | undefined, Row> }>(10);
const digestOf = memoised((_task: object, check: Partial<RunnableCheck>) => contentDigest(check));

const tableOf = memoised((manual: Manual) => {
  const file = supportPath(manual);
  return tables(`${manual.source.configFolder} ${isFile(file) && readFileSync(file, 'utf8')}`, () => {
    const { shells, rows } = readSupport(manual);
    return { shells, byContent: new Map([...rows].map(([key, row]) => [key.split('.')[0], row])) };
  });
});

/** Gives each addition and entry its measured support. `nodes` are by the ids of their checks. */
export function attachSupport(
  manual: Manual,
  checks: ReadonlyArray<Check & Partial<RunnableCheck>>,
  nodes: ReadonlyMap<string, CheckNode>,
): void {
  const { shells, byContent } = tableOf(manual);
  if (shells.length === 0) return;
  const columns = shells.map((shell) => ({ shell, ...seriesOf(shell), isOwn: isOwnVersion(shell, manual) }));
  const supportOf = (own: readonly Row[]): Support => ({
    examples: own.length,
    // Only those of a page that is rendered are wanted.
    get shells() {
      return columns.map(({ shell, ...column }) => ({ ...column, works: worksOf(own.map((row) => row.get(shell))) }));
    },
  });
  const described =
    manual.source.config.upstream?.editions.find(({ edition }) => edition === manual.edition)?.shell ??
    columns.findLast(({ isOwn }) => isOwn)?.version;

  const ofEntries = new Groups<string, Row>();
  for (const check of checks) {
    const { id, kind, task, entry, erratum } = check;
    const node = nodes.get(id);
    if (!node || kind !== 'addition' || !task || !testsShell(task)) continue;
    const row = byContent.get(digestOf(task, check));
    node.support = supportOf(row ? [row] : []);
    // One that shows the manual wrong, or that is for another version, is not meant to work on the version described.
    const isMeantToWork = !erratum && !outOfRange(check, { name: manual.name, version: described });
    if (row && entry && isMeantToWork) ofEntries.add(`${entry.kind}:${entry.name}`, row);
  }

  const ofHosts = new Groups<Checked, Row>();
  manual.tree.worksSince = new Map();
  for (const entry of manual.entries) {
    const key = `${entry.kind}:${entry.name}`;
    const own = ofEntries.get(key);
    const host = own && (sharedHostOf(entry) ?? manual.pages.find(({ path }) => path === entry.page));
    if (!own || !host) continue;
    const oldest = columns.find(({ shell, isOwn }) => isOwn && own.some((row) => row.get(shell) === 'y'));
    manual.tree.worksSince.set(key, oldest?.version);
    for (const row of own) ofHosts.add(host, row);
  }
  for (const [host, own] of ofHosts) host.support = supportOf(own);
}
