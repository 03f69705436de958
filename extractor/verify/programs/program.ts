import type { ProgramGoal } from '../../checks/programs/task.ts';
import type { Preparation } from '../../checks/task.ts';
import { decodeOutput, matches } from '../compare.ts';
import type { RunContext } from '../context.ts';
import type { Finding } from '../result.ts';
import type { Files, Workspace } from '../sandbox/index.ts';

/** One task's workspace, and what each of its runs starts with. */
export interface Bench {
  workspace: Workspace;
  env?: Record<string, string>;
  seconds: number;
}

/** A run's result as text. `failure` is why it did not end well, if it did not. */
export interface Run {
  stdout: string;
  stderr: string;
  failure?: string;
}

/** With an init file in the home, even an empty one, Readline leaves the machine's own unread. */
export const INPUTRC_FILE = '../home/.inputrc';

export function withBench<Value>(
  { files: prepared, env, timeout, terminal }: Preparation & ProgramGoal,
  context: RunContext,
  files: Files,
  work: (bench: Bench) => Promise<Value>,
): Promise<Value> {
  const seconds = timeout ?? context.limits.seconds;
  const all = { [INPUTRC_FILE]: '', ...prepared, ...files };
  return context.withWorkspace(all, (workspace) => work({ workspace, env, seconds }), terminal !== undefined);
}

export async function run({ workspace, env, seconds }: Bench, argv: string[], input?: string): Promise<Run> {
  const { status, stdout, stderr, exceeded } = await workspace.run(argv, { input, env, limits: { seconds } });
  const text = (bytes: Buffer): string => workspace.anonymise(decodeOutput(bytes));
  const ending = status === undefined ? 'was killed by a signal' : `ended with status ${status}`;
  return { stdout: text(stdout), stderr: text(stderr), failure: status === 0 ? undefined : (exceeded ?? ending) };
}

/** The check's own variables win over these. */
export function withDefaults(bench: Bench, env: Record<string, string>): Bench {
  return { ...bench, env: { ...env, ...bench.env } };
}

export function lastLine(text: string): string {
  return text.trimEnd().split('\n').at(-1) ?? '';
}

/** Runs a program with pipes and compares what it prints. */
export async function runForOutput(
  bench: Bench,
  argv: string[],
  { output, input }: ProgramGoal & Preparation,
): Promise<Finding> {
  const { stdout, stderr, failure } = await run(bench, argv, input);
  if (failure) return { status: 'failed', reason: failure, expected: output, actual: stdout + stderr };
  if (output === undefined) return { status: 'ran' };
  // A comment or a YAML value shows blanks at the end of a line no better than a printed page does.
  const [expected = '', actual = ''] = [output, stdout].map((text) => `${text.trimEnd()}\n`.replace(/[ \t]+$/gm, ''));
  return matches(expected, actual)
    ? { status: 'verified' }
    : { status: 'failed', reason: 'the output differs', expected, actual };
}
