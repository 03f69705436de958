import type { Plan, Planner } from '../../checks/programs/task.ts';
import type { TerminalScript } from '../../checks/programs/terminal-steps.ts';
import type { RunContext } from '../context.ts';
import type { Finding } from '../result.ts';
import type { Files } from '../sandbox/index.ts';
import type { Bench } from './program.ts';
import type { Tool } from './tools.ts';

/** What a runner adds to a task's own preparation, so that a reader can try the block at a shell's prompt. */
export interface Demonstration {
  files?: Record<string, string>;
  env?: Record<string, string>;
  /** Shell commands that start the program. */
  commands?: string[];
  /** Their standard input, if that is not the terminal. */
  input?: string;
  terminal?: TerminalScript;
  needs?: string[];
}

export interface Runner<Own extends Plan = Plan> extends Planner<Own> {
  /** What it runs on. A runner without this runs on the shell under test. */
  tool?(task: Own, context: RunContext): Promise<Tool>;
  /** Commands to take from the user's own PATH. */
  interpreters?(task: Own): string[];
  /** The task's text may name programs for the shell to run. */
  typesCommands?: boolean;
  files?(task: Own, context: RunContext): Files;
  run(bench: Bench, task: Own, context: RunContext): Promise<Finding>;
  /** Without this, or if it gives nothing, the block has no "Try it" button. */
  demonstrate?(task: Own): Demonstration | undefined;
}
