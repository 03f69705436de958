import type { ProgramTask } from '../../checks/programs/task.ts';
import type { RunContext, Subject } from '../context.ts';
import type { Finding } from '../result.ts';
import { describeSubject } from '../version.ts';
import { cTool, runC } from './c.ts';
import { runInputrc } from './inputrc.ts';
import { withBench } from './program.ts';
import { pythonTool, runDoctest, runPython } from './python.ts';
import { playInShell } from './shell-terminal.ts';
import type { Tool } from './tool.ts';

/** If not, one run does for all shells. */
export function usesShell({ runner }: ProgramTask): boolean {
  return runner === 'terminal' || runner === 'inputrc';
}

async function toolOf(task: ProgramTask, context: RunContext): Promise<Tool> {
  if (task.runner === 'c') return cTool(task, context);
  return task.runner === 'python' || task.runner === 'doctest' ? pythonTool(task, context) : {};
}

/** What `since` and `until` are versions of, when that is not the shell. */
export async function subjectOf(task: ProgramTask, context: RunContext): Promise<Subject | undefined> {
  return usesShell(task) ? undefined : ((await toolOf(task, context)).subject ?? { name: task.runner });
}

function dispatch(task: ProgramTask, context: RunContext): Promise<Finding> {
  switch (task.runner) {
    case 'terminal':
      return withBench(task, context, {}, (bench) => playInShell(bench, task.terminal, context));
    case 'inputrc':
      return runInputrc(task, context);
    case 'c':
      return runC(task, context);
    case 'python':
      return runPython(task, context);
    case 'doctest':
      return runDoctest(task, context);
  }
}

export async function runProgram(task: ProgramTask, context: RunContext): Promise<Finding> {
  const { subject, missing, broken } = await toolOf(task, context);
  if (missing) return { status: 'skipped', reason: missing };
  if (broken) return { status: 'failed', reason: `a program with only the configured headers ${broken}` };
  const finding = await dispatch(task, context);
  return subject ? { ...finding, checkedOn: describeSubject(subject) } : finding;
}
