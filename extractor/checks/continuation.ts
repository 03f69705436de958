import { parseTranscript } from '../tree/listings/transcript.ts';
import type { RunnableCheck } from './check.ts';
import type { Settings } from './plan.ts';
import type { ScriptTask, Task, TranscriptTask } from './task.ts';

type ShellTask = TranscriptTask | ScriptTask;

function isShellTask(task: Task): task is ShellTask {
  return task.type === 'transcript' || task.type === 'script';
}

function commandsOf(task: ShellTask): string[] {
  return task.type === 'script' ? [task.text] : task.transcript.steps.map(({ command }) => command);
}

/**
 * Follows the blocks of one page. One that continues has the commands before it as its set-up, so that it can still
 * run alone, under `--filter` or in another shard.
 */
export class Continuation {
  /** `checks.setup`, with which the set-up of every task starts. */
  readonly #commonSetup: string;
  #previous?: ShellTask;
  /** The blocks that lead up to this point, with those among them that are skipped. */
  #earlier: RunnableCheck[] = [];

  constructor(commonSetup = '') {
    this.#commonSetup = commonSetup;
  }

  next(check: RunnableCheck, { continue: continues, skip }: Settings): RunnableCheck {
    const { task, listing } = check;
    if (!isShellTask(task)) {
      const holdsCommands = skip !== undefined || parseTranscript(listing?.text ?? '') !== undefined;
      if (task.type === 'skip' && holdsCommands) this.#earlier = [...this.#earlier, check];
      return check;
    }
    const earlier = continues ? this.#earlier : [];
    const joined = continues && this.#previous ? this.#join(this.#previous, task) : task;
    if (joined.type === 'transcript' || !joined.isGuess) {
      this.#previous = joined;
      this.#earlier = [...earlier, check];
    }
    return { ...check, task: joined, earlier };
  }

  #join(previous: ShellTask, task: ShellTask): ShellTask {
    const ownSetup = task.setup?.slice(this.#commonSetup.length);
    return {
      ...task,
      // The last command before may well have shown a failure.
      setup: [previous.setup, ...commandsOf(previous), ':', ownSetup].filter(Boolean).join('\n'),
      files: { ...previous.files, ...task.files },
      env: { ...previous.env, ...task.env },
      needs: [...(previous.needs ?? []), ...(task.needs ?? [])],
    };
  }
}
