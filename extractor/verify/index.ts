import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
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
import type { Finding, Omission, Report, Result } from './result.ts';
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
  /** Called as each check ends on each shell. The report has the last word on why a `continue` block failed. */
  onResult?: (check: RunnableCheck, result: Result) => void;
  /** Asked whenever a check can start, and the highest goes first. */
  priorityOf?: (check: RunnableCheck) => number;
  /** Lets the checks that are running end, starts no other, and then throws. */
  signal?: AbortSignal;
}

/** Whatever such a check finds, it finds of a sentence that the manual no longer has. */
function outdated({ citations = [] }: RunnableCheck): Finding | undefined {
  const reasons = citations.filter(({ isOutdated }) => isOutdated).map(describeOutdated);
  return reasons.length > 0 ? { status: 'failed', reason: reasons.join('; ') } : undefined;
}

/** One manual on one shell. */
interface Round extends Job {
  manual: Manual;
  /** By the checks' ids. */
  findings: Map<string, Finding | undefined>;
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
        findings: new Map(),
        context,
        project: surroundings.project,
        surroundingsKey: JSON.stringify(surroundings),
      });
    }
  }
  return rounds;
}

function findingOf(check: RunnableCheck, { findings }: Round, { strict }: VerifySettings): Finding {
  const found = outdated(check) ?? findings.get(check.id) ?? { status: 'failed', reason: 'its runner gave no result' };
  const explained = withEarlierBlocks(found, check, (id) => findings.get(id));
  return strict ? strictly(explained) : explained;
}

/** A batch of claims runs as one job, and so do blocks that share a session. Any other check runs alone. */
function jobsOf(round: Round): Round[] {
  const batches = Groups.of(round.checks, (check) =>
    check.task.type === 'probe' ? check.task.batch : (check.shared?.session ?? check),
  );
  return [...batches.values()].map((checks) => ({ ...round, checks }));
}

function takeMostUrgent(waiting: Round[], priorityOf: VerifySettings['priorityOf']): Round {
  let [best, highest] = [0, 0];
  for (const [index, { checks }] of priorityOf ? waiting.entries() : []) {
    for (const check of checks) {
      const priority = priorityOf?.(check) ?? 0;
      if (priority > highest) [best, highest] = [index, priority];
    }
  }
  return waiting.splice(best, 1)[0] as Round;
}

async function runRounds(rounds: Round[], diagnostics: Diagnostics, options: VerifySettings): Promise<Report> {
  const { cwd = process.cwd(), signal, onResult } = options;
  // Checks wait for the kernel and for each other about as long as they compute.
  const limit = pLimit(options.jobs ?? availableParallelism() + 2);
  const total = rounds.reduce((sum, { checks }) => sum + checks.length, 0);
  let done = 0;
  const waiting = rounds.flatMap(jobsOf);
  const running = limit.map([...waiting], async () => {
    // A job that is remembered waits for nothing, and a run of them would keep a server from answering.
    await setImmediate();
    if (signal?.aborted) return;
    const job = takeMostUrgent(waiting, options.priorityOf);
    const found = await runJob(job);
    for (const [index, check] of job.checks.entries()) {
      job.findings.set(check.id, found[index]);
      onResult?.(check, resultOf(check, job.context.shell.command, findingOf(check, job, options), cwd));
    }
    done += job.checks.length;
    options.onProgress?.(done, total);
  });
  const resultsOf = (round: Round): Result[] =>
    round.checks.map((check) => {
      const finding = findingOf(check, round, options);
      options.onFinding?.(check, finding);
      return resultOf(check, round.context.shell.command, finding, cwd);
    });
  const omissions = (options.omissions === false ? [] : rounds).map(async (round): Promise<Omission[]> => {
    const found = await limit(() => (signal?.aborted ? [] : findOmissions(round.manual, round.context, diagnostics)));
    return found.map(({ kind, name }) => ({
      manual: round.manual.name,
      shell: round.context.shell.command,
      kind,
      name,
    }));
  });
  try {
    const [allOmissions] = await Promise.all([Promise.all(omissions), running]);
    signal?.throwIfAborted();
    return { schemaVersion: 1, results: rounds.flatMap(resultsOf), omissions: allOmissions.flat() };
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
