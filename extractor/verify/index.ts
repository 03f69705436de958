import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { RunnableCheck } from '../checks/check.ts';
import { describeOutdated } from '../checks/citations.ts';
import type { Manual } from '../link/manual.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import { Contexts } from './contexts.ts';
import { type Job, runJob } from './dispatch.ts';
import { withEarlierBlocks } from './earlier-blocks.ts';
import { forgetIfOutdated, type Memory } from './memory.ts';
import { findOmissions } from './probes/omissions.ts';
import { resultOf } from './published.ts';
import type { Finding, Omission, Report } from './result.ts';
import { openSandbox, type Sandbox, type SandboxKind } from './sandbox/index.ts';
import { shellWords } from './shell.ts';
import { strictly } from './strict.ts';
import { manualSurroundings } from './surroundings.ts';
import { withheld } from './unvouched.ts';

export { describeFailures, summaryLine } from './reporters/pretty.ts';
export { shellVersion } from './shell.ts';
export { hasFailures } from './summary.ts';

export interface VerifySettings {
  diagnostics?: Diagnostics;
  /** Commands, as `--shell` takes them. By default each manual's own, which is bash unless it says otherwise. */
  shells?: readonly string[];
  /** `false` runs every check with no sandbox. A name asks for that sandbox and no other. */
  sandbox?: boolean | Exclude<SandboxKind, 'none'>;
  jobs?: number;
  /** Fails a check that this machine cannot run, and a command's failure that its block does not show. */
  strict?: boolean;
  /** What a shell's command and the report's file names are relative to. */
  cwd?: string;
  /** Whether to look for what programs have and their manuals omit. By default it does. */
  omissions?: boolean;
  /** Give the same map to each of several runs, and a check is run again only if it or what it is given has changed. */
  memory?: Memory;
  onProgress?: (done: number, total: number) => void;
  onFinding?: (check: RunnableCheck, finding: Finding) => void;
}

/** Whatever such a check finds, it finds of a sentence that the manual no longer has. */
function outdated({ citations = [] }: RunnableCheck): Finding | undefined {
  const reasons = citations.filter(({ isOutdated }) => isOutdated).map(describeOutdated);
  return reasons.length > 0 ? { status: 'failed', reason: reasons.join('; ') } : undefined;
}

/** One manual on one shell. */
interface Round extends Job {
  manual: Manual;
}

async function openRounds(
  checks: readonly RunnableCheck[],
  sandbox: Sandbox,
  options: VerifySettings,
): Promise<Round[]> {
  const { cwd = process.cwd(), shells = [], memory } = options;
  const manuals = [...Groups.of(checks, ({ owner }) => owner)].map(([manual, own]) => ({
    manual,
    own,
    surroundings: manualSurroundings(manual.source, cwd),
  }));
  if (memory) {
    const shellFiles = shells.flatMap((shell) => shellWords(shell, cwd));
    forgetIfOutdated(
      memory,
      manuals.map(({ surroundings }) => surroundings),
      shellFiles,
    );
  }
  const contexts = new Contexts(sandbox, cwd, memory);
  const rounds: Round[] = [];
  for (const given of shells.length > 0 ? new Set(shells) : [undefined]) {
    for (const { manual, own, surroundings } of manuals) {
      const context = await contexts.open(given ?? manual.source.config.checks.shell, surroundings);
      const runnable = sandbox.unavailable === undefined ? own : own.map(withheld);
      rounds.push({
        manual,
        checks: runnable,
        context,
        project: surroundings.project,
        surroundingsKey: JSON.stringify(surroundings),
      });
    }
  }
  return rounds;
}

async function runRounds(rounds: Round[], diagnostics: Diagnostics, options: VerifySettings): Promise<Report> {
  // Checks wait for the kernel and for each other about as long as they compute.
  const limit = pLimit(options.jobs ?? availableParallelism() + 2);
  const total = rounds.reduce((sum, { checks }) => sum + checks.length, 0);
  let done = 0;
  const results = rounds.map(async (round) => {
    const batches = Groups.of(round.checks, (check) => (check.task.type === 'probe' ? check.task.batch : check));
    const findings = new Map<RunnableCheck, Finding | undefined>();
    await limit.map(batches.values(), async (checks) => {
      const found = await runJob({ ...round, checks });
      for (const [index, check] of checks.entries()) findings.set(check, found[index]);
      done += checks.length;
      options.onProgress?.(done, total);
    });
    const byId = new Map([...findings].map(([{ id }, finding]) => [id, finding]));
    return round.checks.map((check) => {
      const found = outdated(check) ?? findings.get(check) ?? { status: 'failed', reason: 'its runner gave no result' };
      const explained = withEarlierBlocks(found, check, (id) => byId.get(id));
      const finding = options.strict ? strictly(explained) : explained;
      options.onFinding?.(check, finding);
      return resultOf(check, round.context.shell.command, finding, options.cwd ?? process.cwd());
    });
  });
  const omissions = (options.omissions === false ? [] : rounds).map(async (round): Promise<Omission[]> => {
    const found = await limit(() => findOmissions(round.manual, round.context, diagnostics));
    return found.map(({ kind, name }) => ({
      manual: round.manual.name,
      shell: round.context.shell.command,
      kind,
      name,
    }));
  });
  try {
    const [allResults, allOmissions] = await Promise.all([Promise.all(results), Promise.all(omissions)]);
    return { schemaVersion: 1, results: allResults.flat(), omissions: allOmissions.flat() };
  } finally {
    limit.clearQueue();
  }
}

/** Runs the checks. The results are in the checks' order, shell by shell. Throws if a shell does not start. */
export async function verify(checks: readonly RunnableCheck[], options: VerifySettings = {}): Promise<Report> {
  const [first] = checks;
  if (!first) return { schemaVersion: 1, results: [], omissions: [] };
  const { diagnostics = new Diagnostics(), sandbox: wanted = true } = options;
  const kind = typeof wanted === 'string' ? wanted : wanted ? undefined : 'none';
  const sandbox = await openSandbox(kind, manualSurroundings(first.owner.source, options.cwd));
  try {
    if (sandbox.unavailable !== undefined) {
      const effect = "Only checks that the project's own files vouch for are run; --no-sandbox runs them all";
      diagnostics.report('sandbox-unavailable', `no sandbox works here ${sandbox.unavailable}. ${effect}`);
    }
    return await runRounds(await openRounds(checks, sandbox, options), diagnostics, options);
  } finally {
    await sandbox.close();
  }
}
