import type { ProgramTask } from '../../checks/programs/task.ts';
import type { Subject } from '../../checks/version.ts';
import { describeSubject } from '../../checks/version.ts';
import type { RunContext } from '../context.ts';
import { excerpt } from '../excerpt.ts';
import type { Finding } from '../result.ts';
import type { Files } from '../sandbox/index.ts';
import { cFiles, runC } from './c.ts';
import { doctestFiles, runDoctest } from './doctest.ts';
import { inputrcFiles, runInputrc } from './inputrc.ts';
import { type Bench, run, withBench } from './program.ts';
import { runPython, SCRIPT } from './python.ts';
import { playInShell } from './shell-terminal.ts';
import { findCompiler, findPython, type Tool } from './tools.ts';

function runsInShell({ runner }: ProgramTask): boolean {
  return runner === 'terminal' || runner === 'inputrc';
}

/** If not, one run does for all shells. */
export function usesShell(task: ProgramTask): boolean {
  return runsInShell(task) || task.setup !== undefined;
}

async function toolOf(task: ProgramTask, context: RunContext): Promise<Tool> {
  if (task.runner === 'c') return findCompiler(task.c, context);
  return task.runner === 'python' || task.runner === 'doctest' ? findPython(task.python, context) : {};
}

/** What `since` and `until` are versions of, when that is not the shell. */
export async function subjectOf(task: ProgramTask, context: RunContext): Promise<Subject | undefined> {
  return runsInShell(task) ? undefined : ((await toolOf(task, context)).subject ?? { name: task.runner });
}

function runnerOf(task: ProgramTask, context: RunContext): [Files, (bench: Bench) => Promise<Finding>] {
  switch (task.runner) {
    case 'terminal':
      return [{}, (bench) => playInShell(bench, task.terminal, context)];
    case 'inputrc':
      return [inputrcFiles(task), (bench) => runInputrc(bench, task, context)];
    case 'c':
      return [cFiles(task.text, task.c), (bench) => runC(bench, task)];
    case 'python':
      return [{ [SCRIPT]: task.text }, (bench) => runPython(bench, task)];
    case 'doctest':
      return [doctestFiles(task, context), (bench) => runDoctest(bench, task)];
  }
}

function runAsWritten(task: ProgramTask, context: RunContext): Promise<Finding> {
  const [files, runner] = runnerOf(task, context);
  return withBench(task, context, files, async (bench) => {
    if (task.setup === undefined) return runner(bench);
    const { failure, stdout, stderr } = await run(bench, [...context.shell.argv, '-c', task.setup]);
    return failure ? { status: 'failed', reason: `the set-up ${failure}`, actual: stdout + stderr } : runner(bench);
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
  const { subject, missing, broken } = await toolOf(task, context);
  if (missing) return { status: 'skipped', reason: missing };
  if (broken) return { status: 'failed', reason: broken };
  const finding = await runWithMending(task, context);
  if (finding.actual !== undefined) finding.actual = excerpt(finding.actual);
  return subject ? { ...finding, checkedOn: describeSubject(subject) } : finding;
}
