/** A baseline lists the failures that are known, so that a run fails only on new ones. */
import { statSync } from 'node:fs';
import type { RunnableCheck } from '../checks/check.ts';
import { baselineSchema, type KnownFailure } from '../config/baseline.ts';
import { readJson } from '../config/json.ts';
import { isFile } from '../files/paths.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import { digestOf } from '../tree/listings/listing.ts';
import type { Report, Result } from './result.ts';

type Identified = Pick<RunnableCheck, 'id' | 'kind' | 'listing'>;

/** What a run could have checked, whatever `--filter` and `--shard` left out. */
interface BaselineScope {
  manuals: readonly string[];
  checks: readonly Identified[];
  cwd: string;
}

export function readBaseline(file: string): KnownFailure[] {
  if (!statSync(file, { throwIfNoEntry: false })) {
    throw new TruemanError('file-unreadable', `there is no baseline ${file}; --write-baseline makes one`);
  }
  return readJson(file, baselineSchema, 'a baseline').failures;
}

/** What the file that is about to be replaced holds. Throws for another kind of file, which must not be overwritten. */
export function readReplacedBaseline(file: string): KnownFailure[] {
  return isFile(file) && statSync(file).size > 0 ? readBaseline(file) : [];
}

function keyOf({ id, shell }: Pick<KnownFailure, 'id' | 'shell'>): string {
  return `${id}\n${shell}`;
}

function manualOf(id: string): string {
  return id.split('/', 1).join();
}

/** `$PWD/mysh` and `./mysh` are one shell, wherever the project is checked out. */
function portable({ id, shell }: Result, cwd: string): Pick<KnownFailure, 'id' | 'shell'> {
  return { id, shell: shell.startsWith(`${cwd}/`) ? `.${shell.slice(cwd.length)}` : shell };
}

function blockDigest(check: Identified | undefined): string | undefined {
  return check?.kind === 'example' && check.listing ? digestOf(check.listing.text) : undefined;
}

/**
 * An example's id has its page and, for a repeat, its rank there. Both can change while the block does not, so a
 * failure whose id no longer leads to its block takes the id of a block with the same text.
 */
function withCurrentIds(known: readonly KnownFailure[], checks: readonly Identified[]): KnownFailure[] {
  const byBlock = Groups.of(checks, (check) => `${manualOf(check.id)}\n${blockDigest(check)}`);
  const candidatesOf = ({ id, digest }: KnownFailure): string[] =>
    digest === undefined ? [] : byBlock.at(`${manualOf(id)}\n${digest}`).map((check) => check.id);
  const inPlace = new Set(known.filter((failure) => candidatesOf(failure).includes(failure.id)));
  const taken = new Set([...inPlace].map(keyOf));
  return known.map((failure) => {
    if (inPlace.has(failure)) return failure;
    const id = candidatesOf(failure).find((id) => !taken.has(keyOf({ ...failure, id })));
    if (id === undefined) return failure;
    taken.add(keyOf({ ...failure, id }));
    return { ...failure, id };
  });
}

/** Marks the failures that are known, and says what became of the baseline's others. */
export function withBaseline(report: Report, recorded: readonly KnownFailure[], scope: BaselineScope): Report {
  const known = new Map(withCurrentIds(recorded, scope.checks).map((failure) => [keyOf(failure), failure]));
  const statuses = new Map(report.results.map((result) => [keyOf(portable(result, scope.cwd)), result.status]));
  const ids = new Set(scope.checks.map(({ id }) => id));
  const baseline: Report['baseline'] = { gone: [], unchecked: [] };
  for (const [key, failure] of known) {
    const status = statuses.get(key);
    if (status === 'failed') continue;
    if (status && status !== 'skipped') baseline.gone.push({ ...failure, status });
    else if (!ids.has(failure.id) && scope.manuals.includes(manualOf(failure.id))) baseline.gone.push(failure);
    else baseline.unchecked.push(failure);
  }
  const results = report.results.map((result): Result => {
    const isKnown = result.status === 'failed' && known.has(keyOf(portable(result, scope.cwd)));
    return isKnown ? { ...result, known: true } : result;
  });
  return { ...report, results, baseline };
}

/** The report's failures, and the known ones that its run did not check. */
export function failuresToRecord({ results, baseline }: Report, { checks, cwd }: BaselineScope): KnownFailure[] {
  const byId = new Map(checks.map((check) => [check.id, check]));
  const failures = results
    .filter(({ status }) => status === 'failed')
    .map((result) => ({ ...portable(result, cwd), title: result.title, digest: blockDigest(byId.get(result.id)) }));
  return [...failures, ...(baseline?.unchecked ?? [])].sort((one, other) => (keyOf(one) < keyOf(other) ? -1 : 1));
}

export function baselineText(failures: readonly KnownFailure[]): string {
  return `${JSON.stringify({ formatVersion: 1, failures }, undefined, 2)}\n`;
}
