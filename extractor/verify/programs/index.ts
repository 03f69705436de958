import type { ProgramTask } from '../../checks/programs/task.ts';
import { describeSubject, type Subject } from '../../checks/version.ts';
import type { RunContext } from '../context.ts';
import { excerpt } from '../excerpt.ts';
import type { Finding } from '../result.ts';
import { cRunner } from './c.ts';
import { doctestRunner } from './doctest.ts';
import { inputrcRunner } from './inputrc.ts';
import { run, withBench } from './program.ts';
import { pythonRunner } from './python.ts';
import type { Runner } from './runner.ts';
import { terminalRunner } from './shell-terminal.ts';

/** A block goes to the first runner that has its language and makes a plan for it. */
export const RUNNERS: Record<string, Runner> = {
  doctest: doctestRunner,
  python: pythonRunner,
  terminal: terminalRunner,
  inputrc: inputrcRunner,
  c: cRunner,
};

export function runnerOf({ runner }: ProgramTask): Runner {
  return RUNNERS[runner] as Runner;
}

export function runsInShell(task: ProgramTask): boolean {
  return runnerOf(task).tool === undefined;
}

/** What `since` and `until` are versions of, when that is not the shell. */
export async function subjectOf(task: ProgramTask, context: RunContext): Promise<Subject | undefined> {
  const tool = await runnerOf(task).tool?.(task, context);
  return tool && (tool.subject ?? { name: task.runner });
}

function runAsWritten(task: ProgramTask, context: RunContext): Promise<Finding> {
  const runner = runnerOf(task);
  return withBench(task, context, runner.files?.(task, context) ?? {}, async (bench) => {
    const setup = task.setup === undefined ? undefined : await run(bench, [...context.shell.argv, '-c', task.setup]);
    if (!setup?.failure) return runner.run(bench, task, context);
    return { status: 'failed', reason: `the set-up ${setup.failure}`, actual: setup.stdout + setup.stderr };
  });
}

/** An example with a known fault still fails, but only for that fault if its mended form does what it should. */
async function runWithMending(task: ProgramTask, context: RunContext): Promise<Finding> {
  const finding = await runAsWritten(task, context);
  if (finding.status !== 'failed' || !task.mended) return finding;
  const mended = await runAsWritten(task.mended, context);
  return mended.status === 'failed' ? { ...mended, reason: `once mended, ${mended.reason}` } : finding;
}

export async function runProgram(task: ProgramTask, context: RunContext): Promise<Finding> {
  const { subject, missing, broken } = (await runnerOf(task).tool?.(task, context)) ?? {};
  if (missing) return { status: 'skipped', reason: missing };
  if (broken) return { status: 'failed', reason: broken };
  const finding = await runWithMending(task, context);
  if (finding.actual !== undefined) finding.actual = excerpt(finding.actual);
  return subject ? { ...finding, checkedOn: describeSubject(subject) } : finding;
}
