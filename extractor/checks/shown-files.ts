/** Manuals give an example's input by showing it: after `$ cat input.txt`, or between comments that name the file. */
import { posix } from 'node:path';
import type { Page } from '../link/manual.ts';
import { Groups } from '../tree/groups.ts';
import { expectationOf, WILDCARD } from '../tree/listings/expectation.ts';
import type { Listing } from '../tree/listings/listing.ts';
import { withoutMarks } from '../tree/listings/marks.ts';
import type { Step } from '../tree/listings/transcript.ts';
import type { FileRange } from '../tree/nodes.ts';
import type { Task } from './task.ts';

const NAME = String.raw`\w[\w.-]*(?:/\w[\w.-]*)*`;
const NAMES = new RegExp(NAME, 'g');
const CAT = new RegExp(`^cat +(${NAME}) *$`);
const WRITTEN = new RegExp(String.raw`(?:(?<!>)> *|\b(?:mkdir|mkfifo|touch|tee)(?: +-\w+)* +)(${NAME})`, 'g');

/** The files that a program reads without being told. */
const READ_UNNAMED: ReadonlyMap<string, string[]> = new Map([['make', ['GNUmakefile', 'makefile', 'Makefile']]]);

interface ShownFile {
  content: string;
  /** The only page on which it is given, once a command has made another file of its name. */
  page?: Page;
}

interface Block {
  task: Task;
  listing: Listing;
  page: Page;
}

function namesIn(text: string): string[] {
  return (text.match(NAMES) ?? []).flatMap((name) => [name, ...(READ_UNNAMED.get(name) ?? [])]);
}

function textsOf(task: Task): string[] {
  if (task.type === 'script') return [task.text];
  if (task.type !== 'transcript') return [];
  const typed = task.transcript.steps.flatMap(({ command, input = [] }) => [command, ...input]);
  return task.runner ? [task.runner.command, ...typed] : typed;
}

function fileShownBy({ command, shown }: Step): [name: string, content: string] | undefined {
  const name = CAT.exec(command)?.[1];
  const { output: marked, status } = expectationOf(shown);
  const output = withoutMarks(marked);
  const isContent = output.length > 0 && status === undefined && !output[0]?.startsWith('cat: ');
  return name && isContent && !output.includes(WILDCARD) ? [name, `${output.join('\n')}\n`] : undefined;
}

/**
 * Follows the blocks of a manual. A `cat` that opens a transcript, of a file that a later command names and that
 * nothing else provides, is not run: it gives that file to the commands that name it.
 */
export class ShownFiles {
  readonly #files = new Map<string, ShownFile>();
  readonly #pages = new Map<string, Page>();
  /** The last page on which a transcript wrote each file. */
  readonly #writtenOn = new Map<string, Page>();
  /** The blocks that hold nothing but a file that comments name. */
  readonly #named = new Map<Listing, string>();
  /** For each word, the last block that has it in a command, or in a file that it shows. */
  readonly #lastUse = new Map<string, number>();
  readonly #isProvided: (name: string) => boolean;

  constructor(blocks: readonly Block[], ranges: readonly FileRange[], isProvided: (name: string) => boolean) {
    this.#isProvided = isProvided;
    this.#readRanges(blocks, ranges);
    for (const [index, { task }] of blocks.entries()) {
      const commands = textsOf(task).filter((text) => !CAT.test(text));
      for (const name of commands.flatMap(namesIn)) this.#lastUse.set(name, index);
    }
    // One shown file may include another.
    for (const { task } of blocks) {
      for (const step of task.type === 'transcript' ? task.transcript.steps : []) {
        const [name = '', content = ''] = fileShownBy(step) ?? [];
        const use = this.#lastUse.get(name) ?? -1;
        for (const other of namesIn(content).filter((word) => word.includes('.'))) {
          this.#lastUse.set(other, Math.max(use, this.#lastUse.get(other) ?? -1));
        }
      }
    }
  }

  /** The parts of a file add up, and an example may name it with or without its folder. */
  #readRanges(blocks: readonly Block[], ranges: readonly FileRange[]): void {
    for (const [name, parts] of Groups.of(ranges, (range) => range.name)) {
      if (name.match(NAMES)?.[0] !== name) continue;
      const lines = parts.flatMap(
        ({ file, start, end, hidden }) =>
          hidden ??
          blocks.flatMap(({ listing }) => {
            const numbers = listing.node.sourceLines ?? [];
            if (listing.file !== file || (numbers[0] ?? end) >= end || (numbers.at(-1) ?? start) <= start) return [];
            const all = listing.text.split('\n');
            const isInside = (offset: number): boolean =>
              (numbers[offset] ?? 0) > start && (numbers[offset] ?? 0) < end;
            if (all.every((line, offset) => isInside(offset) || line.trim() === '')) this.#named.set(listing, name);
            return all.filter((_, offset) => isInside(offset));
          }),
      );
      if (lines.length === 0) continue;
      for (const each of [name, posix.basename(name)]) this.#files.set(each, { content: `${lines.join('\n')}\n` });
    }
  }

  /** `isPrepared` tells that the author has said what the block starts with. */
  next({ task, listing, page }: Block, index: number, isPrepared: boolean): Task {
    const named = this.#named.get(listing);
    const statesOutput = task.type === 'transcript' && task.transcript.steps.some(({ shown }) => shown[0] !== WILDCARD);
    if (named !== undefined && !isPrepared && !statesOutput) {
      return { type: 'skip', reason: `it shows the file ${named}, which the examples that name it are given` };
    }
    if (task.type === 'script') return this.#given(task, [], page);
    if (task.type !== 'transcript') return task;
    const steps = [...task.transcript.steps];
    const shownHere: string[] = [];
    while (!isPrepared && !task.runner && steps[0] && this.#take(steps[0], index, page, shownHere)) steps.shift();
    // What a command of this page wrote is a result, which is checked.
    if (steps.length === 0 && shownHere.every((name) => this.#writtenOn.get(name) === page)) return task;
    if (steps.length === 0) return { type: 'skip', reason: 'it shows a file, which the examples after it are given' };
    return this.#given({ ...task, transcript: { ...task.transcript, steps } }, shownHere, page);
  }

  #given<Own extends Extract<Task, { type: 'script' | 'transcript' }>>(
    task: Own,
    shownHere: string[],
    page: Page,
  ): Own {
    const texts = textsOf(task);
    for (const [, name = ''] of texts.join('\n').matchAll(WRITTEN)) {
      if (task.type === 'transcript') this.#writtenOn.set(name, page);
      const file = this.#files.get(name);
      if (file) file.page = this.#pages.get(name);
    }
    // A file that a `cat` shows again may have changed since, unless another command of the block uses it.
    const isUse = (text: string): boolean => !this.#pages.has(CAT.exec(text)?.[1] ?? '');
    const wanted = new Set([...shownHere, ...texts.filter(isUse).flatMap(namesIn)]);
    const files: Array<[string, string]> = [];
    for (const name of wanted) {
      const file = this.#files.get(name);
      if (!file || (file.page ?? page) !== page) continue;
      files.push([name, file.content]);
      for (const other of namesIn(file.content)) if (other.includes('.')) wanted.add(other);
    }
    return files.length === 0 ? task : { ...task, files: { ...Object.fromEntries(files), ...task.files } };
  }

  #take(step: Step, index: number, page: Page, taken: string[]): boolean {
    const [name, content = ''] = fileShownBy(step) ?? [];
    if (name === undefined || (this.#lastUse.get(name) ?? -1) < index || this.#isProvided(name)) return false;
    this.#files.set(name, { content });
    this.#pages.set(name, page);
    taken.push(name);
    return true;
  }
}
