import type { RunnableCheck } from '../checks/check.ts';
import { filterChecks, parseShard, shardChecks } from '../checks/select.ts';
import type { KnownFailure } from '../config/baseline.ts';
import { writeAtomically } from '../files/write.ts';
import type { Manual } from '../link/manual.ts';
import { collectChecks } from '../pipeline/checks.ts';
import { loadManuals } from '../pipeline/load.ts';
import { Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import {
  baselineText,
  failuresToRecord,
  readBaseline,
  readReplacedBaseline,
  withBaseline,
} from '../verify/baseline.ts';
import { hasFailures, shellVersion, type VerifySettings, verify } from '../verify/index.ts';
import { progressBar } from '../verify/progress.ts';
import { baselineLines } from '../verify/reporters/baseline.ts';
import { REPORTERS, type ReporterName } from '../verify/reporters/index.ts';
import type { Report } from '../verify/result.ts';
import { shellWords } from '../verify/shell.ts';
import { uncheckedError } from '../verify/unvouched.ts';
import { type Failure, updateSources } from '../verify/update/index.ts';
import { log, shortPath, withDiagnostics } from './output.ts';

interface TestFlags {
  shell?: string[];
  sandbox: boolean;
  reporter: ReporterName;
  filter?: string[];
  baseline?: string;
  writeBaseline?: string;
  shard?: string;
  jobs?: number;
  update?: boolean;
  verbose?: boolean;
  strict?: boolean;
  use?: string[];
}

function select(all: RunnableCheck[], { filter, shard }: TestFlags): RunnableCheck[] {
  const wanted = filter === undefined ? all : filterChecks(all, filter);
  const unused = filter?.find((text) => filterChecks(wanted, text).length === 0);
  if (unused !== undefined) throw new TruemanError('usage', `no check mentions "${unused}"`);
  return shard === undefined ? wanted : shardChecks(wanted, parseShard(shard));
}

function run(checks: RunnableCheck[], flags: TestFlags, options: VerifySettings): Promise<Report> {
  const { shell: shells, sandbox, jobs, strict, filter, shard } = flags;
  const omissions = filter === undefined && (shard === undefined || parseShard(shard).index === 1);
  return verify(checks, { shells, sandbox, jobs, strict, omissions, onProgress: progressBar(), ...options });
}

async function firstVersion(shells: string[] = ['bash']): Promise<string | undefined> {
  return (await Promise.all(shells.map((shell) => shellVersion(shell)))).find(Boolean);
}

interface Tested {
  report: Report;
  manuals: Manual[];
  /** All of the manuals' checks, and not only those that were run. */
  checks: RunnableCheck[];
}

async function test(specs: string[], flags: TestFlags, diagnostics: Diagnostics): Promise<Tested> {
  const version = (): Promise<string | undefined> => firstVersion(flags.shell);
  const manuals = await loadManuals(specs, { diagnostics, shellVersion: version, use: flags.use, log });
  const failures: Failure[] = [];
  const onFinding: VerifySettings['onFinding'] = (check, finding) =>
    finding.status === 'failed' && failures.push({ check, finding });
  const checks = collectChecks(manuals, { diagnostics });
  const report = await run(select(checks, flags), flags, { diagnostics, onFinding });
  const updated = flags.update ? updateSources(failures, process.cwd(), diagnostics) : [];
  if (updated.length === 0) return { report, manuals, checks };

  for (const { file, line, changes } of updated) log([`${shortPath(file)}:${line}: updated`, ...changes].join('\n  '));
  // Only a new run tells whether what was written holds: the output may be different every time.
  const again = { diagnostics: new Diagnostics(), shellVersion: version, use: flags.use };
  const reread = await loadManuals(specs, again);
  const ids = new Set(report.results.map(({ id }) => id));
  const all = collectChecks(reread, again);
  const mended = all.filter(({ id }) => ids.has(id));
  return { report: await run(mended, flags, again), manuals: reread, checks: all };
}

/** A part of a run answers only for the manuals that it has checks of. */
function reportUnverified(
  { report: { results }, manuals }: Tested,
  isPartial: boolean,
  diagnostics: Diagnostics,
): void {
  for (const { name, source } of manuals) {
    const own = results.filter(({ manual }) => manual === name);
    if (own.some(({ status }) => status === 'verified') || (isPartial && own.length === 0)) continue;
    diagnostics.report('nothing-verified', `nothing in ${name} was verified`, { file: source.path });
  }
}

/** Is called before the run, so that a wrong file costs no time. */
function readKnownFailures({ baseline, writeBaseline }: TestFlags): KnownFailure[] | undefined {
  const replaced = writeBaseline === undefined ? undefined : readReplacedBaseline(writeBaseline);
  return baseline === undefined ? replaced : readBaseline(baseline);
}

/** `--write-baseline` alone accepts every failure. With `--baseline`, the run is still judged by that file. */
function applyBaseline({ report, manuals, checks }: Tested, known: KnownFailure[], flags: TestFlags): Report {
  const scope = { manuals: manuals.map(({ name }) => name), checks, cwd: process.cwd() };
  const compared = withBaseline(report, known, scope);
  if (flags.writeBaseline === undefined) return compared;
  const failures = failuresToRecord(compared, scope);
  writeAtomically([{ path: flags.writeBaseline, content: baselineText(failures) }]);
  log(`${flags.writeBaseline}: ${failures.length} known ${failures.length === 1 ? 'failure' : 'failures'}`);
  return flags.baseline === undefined ? withBaseline(report, failures, scope) : compared;
}

export async function testCommand(specs: string[], flags: TestFlags): Promise<number> {
  const { shell: shells = [], update, shard, filter, verbose, reporter } = flags;
  if (update && shells.length > 1) throw new TruemanError('usage', '--update takes its output from one --shell only');
  if (shard !== undefined) parseShard(shard);
  const isPartial = filter !== undefined || shard !== undefined;
  for (const shell of shells) shellWords(shell, process.cwd());
  const known = readKnownFailures(flags);
  const { hasErrors, ...tested } = await withDiagnostics(async (diagnostics) => {
    const tested = await test(specs, flags, diagnostics);
    if (flags.strict) reportUnverified(tested, isPartial, diagnostics);
    return { ...tested, hasErrors: diagnostics.hasErrors };
  });
  const { manuals, checks } = tested;
  const unchecked = uncheckedError(tested.report.results);
  const report = known && !unchecked ? applyBaseline(tested, known, flags) : tested.report;
  const color = Boolean(process.stdout.isTTY && process.stdout.hasColors());
  process.stdout.write(REPORTERS[reporter](report, { manuals, checks, verbose, isPartial, color }));
  if (reporter !== 'pretty') for (const line of baselineLines(report, verbose)) log(line);
  if (unchecked) throw unchecked;
  return hasErrors || hasFailures(report) ? 1 : 0;
}
