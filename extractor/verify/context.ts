import type { Subject } from '../checks/version.ts';
import type { Files, Limits, SandboxKind, Workspace } from './sandbox/index.ts';

export interface Shell extends Subject {
  /** As given to `--shell`. */
  command: string;
  /** The command's words, the first an absolute path. */
  argv: string[];
}

/** What a runner works with. There is one for each shell and manual. */
export interface RunContext {
  shell: Shell;
  sandbox: SandboxKind;
  limits: Limits;
  /** Lends `work` a scratch folder and home that hold `files` and nothing else. */
  withWorkspace<Value>(
    files: Files,
    work: (workspace: Workspace) => Promise<Value>,
    isForTerminal?: boolean,
  ): Promise<Value>;
  /** The programs that the manual or the task asks for, and that are missing or broken on this machine. */
  lacking: readonly string[];
  /** The same context with these programs on `PATH`, as far as they are installed, and the interpreters that a task mentions. */
  including(names: readonly string[], task?: unknown): Promise<RunContext>;
  /** Which of the user's interpreters a command such as `python3` or `npm` runs on, for a report. */
  interpreterOf(command: string): string | undefined;
  /** The path of a program that is on a check's `PATH`, or that `including` would put there. */
  findProgram(name: string): string | undefined;
  /** Does the work only the first time in a run that any context is asked for this key. */
  once<Value>(key: string, work: () => Promise<Value>): Promise<Value>;
}
