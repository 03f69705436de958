import { fedWith, parseTranscript } from '../tree/listings/transcript.ts';
import type { RunnableCheck } from './check.ts';
import type { Settings } from './plan.ts';
import type { Preparation, ScriptTask, Task, TranscriptTask } from './task.ts';

type ShellTask = TranscriptTask | ScriptTask;

function isShellTask(task: Task): task is ShellTask {
  return task.type === 'transcript' || task.type === 'script';
}

/** The shell commands that run a block. */
export function commandsOf(task: ShellTask): string[] {
  if (task.type === 'script') return [task.text];
  const { runner, transcript } = task;
  if (!runner) return transcript.steps.map(({ command, input }) => (input ? fedWith(command, input) : command));
  const input = statementsOf(task);
  return runner.file ? [fedWith(`cat > ${runner.file}`, input), runner.command] : [fedWith(runner.command, input)];
}

function statementsOf({ runner, transcript }: TranscriptTask): string[] {
  return [...(runner?.earlier ?? []), ...transcript.steps.map(({ command }) => command)];
}

/** How many of the blocks before it an illustration may build on. */
const MOST_EARLIER = 5;

/** What a reader who follows the page has run by now: its transcripts, and the scripts that define a function. */
export function followedSoFar(tasks: readonly Task[]): Pick<Preparation, 'setup' | 'files'> | undefined {
  const isFollowed = (task: ShellTask): boolean =>
    task.type === 'script' ? /^(?:function )?\w+ *\(\) *\{?$/m.test(task.text) : !task.runner && !task.isGuess;
  const followed = tasks.filter(isShellTask).filter(isFollowed).slice(-MOST_EARLIER);
  if (followed.length === 0) return undefined;
  const setup = followed.flatMap(commandsOf).join('\n');
  return { setup, files: Object.assign({}, ...followed.map(({ files }) => files)) };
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
  readonly #isShared: boolean;
  /** The latest blocks that can run in one go, and what they have in common. */
  #session?: { tasks: TranscriptTask[]; key: string };

  /** With `isShared`, each block continues unless it says otherwise. */
  constructor(commonSetup = '', isShared = false) {
    this.#commonSetup = commonSetup;
    this.#isShared = isShared;
  }

  get hasStarted(): boolean {
    return this.#previous !== undefined;
  }

  next(check: RunnableCheck, { continue: continues = this.#isShared, skip }: Settings): RunnableCheck {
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
    const follows = continues && (task.setup ?? '') === this.#commonSetup;
    return {
      ...check,
      task: joined,
      earlier,
      shared: this.#isShared ? this.#share(check, joined, follows) : undefined,
    };
  }

  /** A block that needs other surroundings than the one before starts a session, with the earlier ones as set-up. */
  #share(
    { task, isVouchedFor, since, until }: RunnableCheck,
    joined: ShellTask,
    follows: boolean,
  ): RunnableCheck['shared'] {
    if (task.type !== 'transcript' || joined.type !== 'transcript' || task.runner) {
      if (joined === this.#previous) this.#session = undefined;
      return undefined;
    }
    const { files = {}, env = {}, needs, input, arg0 } = joined;
    const key = JSON.stringify([files, env, [...new Set(needs)], input, arg0, isVouchedFor, since, until]);
    if (follows && input === undefined && this.#session?.key === key) this.#session.tasks.push(task);
    else this.#session = { tasks: [joined], key };
    return { session: this.#session.tasks, index: this.#session.tasks.length - 1 };
  }

  #join(previous: ShellTask, task: ShellTask): ShellTask {
    const ownSetup = task.setup?.slice(this.#commonSetup.length);
    const isSameRunner =
      previous.type === 'transcript' && task.type === 'transcript' && previous.runner?.command === task.runner?.command;
    // A program keeps its state only within one run, so it is given the earlier blocks again.
    const runner = isSameRunner && task.runner && { ...task.runner, earlier: statementsOf(previous) };
    return {
      ...task,
      ...(runner && { runner }),
      // The last command before may well have shown a failure.
      setup: [previous.setup, ...(runner ? [] : commandsOf(previous)), ':', ownSetup].filter(Boolean).join('\n'),
      files: { ...previous.files, ...task.files },
      env: { ...previous.env, ...task.env },
      needs: [...(previous.needs ?? []), ...(task.needs ?? [])],
    };
  }
}
