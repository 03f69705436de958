import type { RunContext, Shell } from './context.ts';
import type { Memory } from './memory.ts';
import { findProgram } from './sandbox/find-program.ts';
import type { Sandbox, Surroundings } from './sandbox/index.ts';
import { DEFAULT_LIMITS } from './sandbox/run.ts';
import { systemPath } from './sandbox/workspace.ts';
import { shellWords, startShell } from './shell.ts';
import { shellSurroundings } from './surroundings.ts';

/** Makes the contexts of one run, which share a sandbox and what has been worked out once. */
export class Contexts {
  readonly #sandbox: Sandbox;
  readonly #cwd: string;
  readonly #memory: Memory;

  constructor(sandbox: Sandbox, cwd: string, memory: Memory = new Map()) {
    this.#memory = memory;
    this.#sandbox = sandbox;
    this.#cwd = cwd;
  }

  /** Throws if the shell does not start. */
  async open(command: string, around: Surroundings = {}): Promise<RunContext> {
    const sandbox = this.#sandbox;
    const argv = shellWords(command, this.#cwd);
    const needs = shellSurroundings(argv, this.#cwd);
    const path = [...(around.path ?? []), ...needs.path];
    const surroundings = { ...around, visible: [...(around.visible ?? []), ...needs.visible], path };
    const shell: Shell = await this.#once(`shell ${command}`, () => startShell(command, argv, sandbox, surroundings));
    const folders = [...path, ...systemPath()];
    return {
      shell,
      sandbox: sandbox.kind,
      limits: { ...DEFAULT_LIMITS, ...around.limits },
      withWorkspace: (files, work) => sandbox.withWorkspace(surroundings, files, work),
      withLauncher: (files, work) => sandbox.withLauncher(surroundings, files, work),
      findProgram: (name) =>
        around.programs?.find((program) => program.name === name)?.file ?? findProgram(name, folders),
      once: (key, work) => this.#once(key, work),
    };
  }

  #once<Value>(key: string, work: () => Promise<Value>): Promise<Value> {
    if (this.#memory.has(key)) return this.#memory.get(key) as Promise<Value>;
    const result = work();
    this.#memory.set(key, result);
    result.catch(() => this.#memory.delete(key));
    return result;
  }
}
