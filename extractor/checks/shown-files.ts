/** Manuals give an example's input by showing it: `$ cat input.txt`, and then commands that read the file. */

import { expectationOf, WILDCARD } from '../tree/listings/expectation.ts';
import type { Step } from '../tree/listings/transcript.ts';
import type { Task } from './task.ts';

const CAT = /^cat +(\w[\w.-]*) *$/;

function stepsOf(task: Task): Step[] {
  return task.type === 'transcript' ? task.transcript.steps : [];
}

function namesUsedBy({ command }: Step): string[] {
  return CAT.test(command) ? [] : (command.match(/\w[\w.-]*/g) ?? []);
}

function fileShownBy({ command, shown }: Step): [name: string, content: string] | undefined {
  const name = CAT.exec(command)?.[1];
  const { output, status } = expectationOf(shown);
  const isContent = output.length > 0 && status === undefined && !output[0]?.startsWith('cat: ');
  return name && isContent && !output.includes(WILDCARD) ? [name, `${output.join('\n')}\n`] : undefined;
}

/**
 * Follows the blocks of one page. A `cat` that opens a transcript, of a file that a later command names and that
 * nothing else provides, is not run: it gives that file to the commands that name it.
 */
export class ShownFiles {
  readonly #contents = new Map<string, string>();
  /** For each word, the last block that has it in a command. */
  readonly #lastUse = new Map<string, number>();
  readonly #isProvided: (name: string) => boolean;

  constructor(tasks: readonly Task[], isProvided: (name: string) => boolean) {
    this.#isProvided = isProvided;
    for (const [index, task] of tasks.entries()) {
      for (const name of stepsOf(task).flatMap(namesUsedBy)) this.#lastUse.set(name, index);
    }
  }

  /** `isPrepared` tells that the author has said what the block starts with. */
  next(task: Task, index: number, isPrepared: boolean): Task {
    if (task.type !== 'transcript') return task;
    const steps = [...task.transcript.steps];
    while (!isPrepared && steps[0] && this.#take(steps[0], index)) steps.shift();
    if (steps.length === 0) return { type: 'skip', reason: 'it shows a file, which the examples after it are given' };
    const given = steps.flatMap(namesUsedBy).filter((name) => this.#contents.has(name));
    if (given.length === 0 && steps.length === task.transcript.steps.length) return task;
    const shownHere = task.transcript.steps.slice(0, -steps.length).flatMap((step) => fileShownBy(step)?.[0] ?? []);
    const files = Object.fromEntries([...shownHere, ...given].map((name) => [name, this.#contents.get(name) ?? '']));
    return { ...task, transcript: { ...task.transcript, steps }, files: { ...files, ...task.files } };
  }

  #take(step: Step, index: number): boolean {
    const file = fileShownBy(step);
    if (!file || (this.#lastUse.get(file[0]) ?? -1) < index || this.#isProvided(file[0])) return false;
    this.#contents.set(...file);
    return true;
  }
}
