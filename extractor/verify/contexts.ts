import type { RunContext, Shell } from './context.ts';
import { interpreterNameOf, usersInterpreter } from './interpreters.ts';
import type { Memory } from './memory.ts';
import { findProgram } from './sandbox/find-program.ts';
import type { Sandbox, Surroundings } from './sandbox/index.ts';
import { DEFAULT_LIMITS } from './sandbox/limits.ts';
import { systemPath } from './sandbox/workspace.ts';
import { shellWords, startShell } from './shell.ts';
import { givenProgram, type ManualSurroundings, withPrograms, withShell } from './surroundings.ts';
import { interpretersAmong, wordsIn } from './tools.ts';

/** Makes the contexts of one run, which share a sandbox and what has been worked out once. */
export class Contexts {
  readonly #sandbox: Sandbox;
  readonly #narrow: (surroundings: Surroundings) => Surroundings;
  readonly #cwd: string;
  readonly #memory: Memory;

  /** `narrow` has the last word on what a program sees. */
  constructor(
    sandbox: Sandbox,
    cwd: string,
    memory: Memory = new Map(),
    narrow = (all: Surroundings): Surroundings => all,
  ) {
    this.#narrow = narrow;
    this.#memory = memory;
    this.#sandbox = sandbox;
    this.#cwd = cwd;
  }

  /** Throws if the shell does not start. */
  async open(command: string, around: ManualSurroundings = {}): Promise<RunContext> {
    const argv = shellWords(command, this.#cwd);
    const surroundings = withShell(around, argv, this.#cwd);
    const shell = await this.#once(`shell ${command}`, () =>
      startShell(command, argv, this.#sandbox, this.#narrow(surroundings)),
    );
    return this.#contextOf(shell, surroundings);
  }

  #contextOf(shell: Shell, surroundings: ManualSurroundings): RunContext {
    const sandbox = this.#sandbox;
    const { tools = [], lacking = [], hasOnlyTools } = surroundings;
    const find = (name: string): string | undefined =>
      givenProgram(surroundings, name) ?? (lacking.includes(name) ? undefined : findProgram(name, systemPath()));
    const interpreterOf = (name: string): string | undefined => {
      const owner = interpreterNameOf(name);
      const isUsers = owner && tools.some((tool) => tool.name === owner && tool.file === find(owner));
      return isUsers ? usersInterpreter(owner, this.#cwd)?.description : undefined;
    };
    const context: RunContext = {
      shell,
      sandbox: sandbox.kind,
      limits: { ...DEFAULT_LIMITS, ...surroundings.limits },
      lacking,
      withWorkspace: (...asked) => sandbox.withWorkspace(this.#narrow(surroundings), ...asked),
      including: async (names, task) => {
        const all = [...names, ...(hasOnlyTools ? [] : interpretersAmong(wordsIn(task)))];
        return all.length > 0 ? this.#contextOf(shell, withPrograms(surroundings, all, this.#cwd)) : context;
      },
      findProgram: find,
      interpreterOf,
      once: (key, work) => this.#once(key, work),
    };
    return context;
  }

  #once<Value>(key: string, work: () => Promise<Value>): Promise<Value> {
    if (this.#memory.has(key)) return this.#memory.get(key) as Promise<Value>;
    const result = work();
    this.#memory.set(key, result);
    result.catch(() => this.#memory.delete(key));
    return result;
  }
}
