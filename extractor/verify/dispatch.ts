import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { RunnableCheck } from '../checks/check.ts';
import type { Task, TranscriptTask } from '../checks/task.ts';
import { describeSubject, outOfRange } from '../checks/version.ts';
import { isWithin } from '../files/places.ts';
import type { Manual } from '../link/manual.ts';
import type { RunContext } from './context.ts';
import { settle } from './errata.ts';
import { notInstalled, unmetNeed } from './needs.ts';
import { runProbes } from './probes/index.ts';
import { runnerOf, runProgram, runsInShell, subjectOf } from './programs/index.ts';
import type { Finding } from './result.ts';
import { runTranscript } from './session/blocks.ts';
import { asIllustration, excuseGuess } from './session/illustration.ts';
import { amongProjectFiles, withAdvice } from './session/missing.ts';
import { tryScript } from './session/trial.ts';
import { commandsIn, excuseLacking, interpretersAmong } from './tools.ts';

/** Checks of one manual that run as one piece of work: a batch of claims, blocks that share a session, or one check. */
export interface Job {
  checks: RunnableCheck[];
  context: RunContext;
  /** The same for jobs whose surroundings are. */
  surroundingsKey: string;
  project?: string;
  /** The findings of the session that its checks share, once it has been started. */
  session?: Promise<Finding>;
}

type SingleTask = Exclude<Task, { type: 'probe' | 'skip' }>;

/** Whether this is the shell that the manual's versions are about, and not one that is being held to the manual. */
export function isOwnShell(manual: Manual, { shell }: RunContext): boolean {
  const { shell: own } = manual.source.config.checks;
  return shell.command === own || shell.name === basename(own);
}

/** What a shell may run of a task. */
function textOf(task: SingleTask): unknown {
  return task.type === 'program' && !runnerOf(task).typesCommands ? task.setup : task;
}

/** The system's interpreter must not stand in for the user's. */
function brokenInterpreter(task: SingleTask, { lacking }: RunContext): string | undefined {
  if (lacking.length === 0) return undefined;
  const name = interpretersAmong(commandsIn(textOf(task))).find((each) => lacking.includes(each));
  return name && notInstalled(name);
}

async function runTask(task: SingleTask, job: Job): Promise<Finding> {
  const { surroundingsKey } = job;
  const interpreters = (task.type === 'program' && runnerOf(task).interpreters?.(task)) || [];
  const context = await job.context.including([...(task.needs ?? []), ...interpreters], textOf(task));
  const reason = unmetNeed(task.needs ?? [], context) ?? brokenInterpreter(task, context);
  if (reason) return { status: 'skipped', reason };
  const usesShell = task.type !== 'program' || runsInShell(task) || task.setup !== undefined;
  const key = JSON.stringify(['task', usesShell && context.shell.command, surroundingsKey, task]);
  const finding = await context.once(key, async () => {
    if (task.type === 'program') return runProgram(task, context);
    return task.type === 'script' ? tryScript(task, context) : runTranscript(task, context);
  });
  const commands = [...interpreters, ...interpretersAmong(commandsIn(textOf(task)))];
  const interpreter = [...new Set(commands.flatMap((name) => context.interpreterOf(name) ?? []))].join(', ');
  return excuseLacking(interpreter ? { ...finding, interpreter } : finding, task, context.lacking);
}

/** The check's own task, or its part of a session that runs once for the whole job. */
async function runPlanned({ shared }: RunnableCheck, task: TranscriptTask, job: Job): Promise<Finding> {
  const [first] = shared?.session ?? [];
  if (!shared || !first) return runTask(task, job);
  job.session ??= runTask({ ...first, following: shared.session.slice(1) }, job);
  const { following, ...opening } = await job.session;
  const own = following?.[shared.index - 1];
  return own ? excuseLacking({ ...own, interpreter: opening.interpreter }, task, job.context.lacking) : opening;
}

/** A user's own example may need the files that stand beside it. Links to them are safe only in a sandbox. */
async function runOwnExample(check: RunnableCheck, task: TranscriptTask, job: Job): Promise<Finding> {
  const { file } = check;
  const first = await runPlanned(check, task, job);
  // cram and scrut give a test no second chance.
  if (first.status !== 'failed' || task.transcript.dialect) return first;
  const { project, context } = job;
  const folders = project === undefined || context.sandbox === 'none' ? [] : [realpathSync(dirname(file)), project];
  const again = amongProjectFiles(
    task,
    first,
    folders.filter((folder) => isWithin(folder, project ?? folder)),
  );
  const last = again ? await runTask(again, job) : first;
  return last.status === 'failed' ? withAdvice(last) : last;
}

async function runExample(check: RunnableCheck, task: TranscriptTask, job: Job): Promise<Finding> {
  const isOwn = check.owner.source.origin.kind === 'path';
  const finding = await (isOwn ? runOwnExample(check, task, job) : runPlanned(check, task, job));
  // An erratum records this very failure.
  if (finding.status !== 'failed' || check.erratum) return finding;
  const run = (other: TranscriptTask): Promise<Finding> => runTask(other, job);
  return excuseGuess(task.illustration ? await asIllustration(finding, task, job.context, run) : finding, task);
}

async function runSingle(check: RunnableCheck, task: SingleTask, job: Job): Promise<Finding> {
  const { context } = job;
  const other = task.type === 'program' ? await subjectOf(task, context) : undefined;
  const subject = other ?? context.shell;
  const isOwn = other !== undefined || isOwnShell(check.owner, context);
  const reason = isOwn ? outOfRange(check, subject) : undefined;
  // A newer version can be installed. A check that is for older ones only is not meant for this machine.
  if (reason) return { status: 'skipped', reason, isByDesign: !outOfRange({ since: check.since }, subject) };
  const isExample = task.type === 'transcript' && check.kind === 'example';
  const finding = await (isExample ? runExample(check, task, job) : runTask(task, job));
  const checkedOn =
    finding.checkedOn ?? ((task.type === 'transcript' && task.runner?.command) || describeSubject(subject));
  return settle({ ...finding, checkedOn }, check.erratum, isOwn);
}

/** A finding for each of the job's checks, in order. */
export async function runJob(job: Job): Promise<Finding[]> {
  const { checks, context } = job;
  const [first] = checks;
  if (!first) return [];
  const { task, owner } = first;
  if (task.type === 'skip') {
    return checks.map(() => ({ status: 'skipped', reason: task.reason, isByDesign: !task.isWithheld }));
  }
  if (task.type !== 'probe') {
    const findings: Finding[] = [];
    for (const check of checks) findings.push(await runSingle(check, check.task as SingleTask, job));
    return findings;
  }
  const tasks = checks.flatMap((check) => (check.task.type === 'probe' ? [check.task] : []));
  const key = JSON.stringify([
    'probes',
    context.shell.command,
    job.surroundingsKey,
    task.setting,
    task.stable,
    tasks.map(({ probe }) => probe),
  ]);
  const findings = await context.once(key, () => runProbes(tasks, context));
  return findings
    .map((finding, index) => excuseLacking(finding, tasks[index], context.lacking))
    .map((finding, index) => settle(finding, checks[index]?.erratum, isOwnShell(owner, context)));
}
