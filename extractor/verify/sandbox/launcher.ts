/**
 * Starting a sandbox costs more than most checks do. So a shell waits inside one and starts a program whenever it is
 * told to. It gets another turn only if the program has left no trace outside the scratch folders.
 */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { quoteWords } from '../shell-words.ts';
import type { Janitor } from './janitor.ts';
import type { Limits } from './limits.ts';
import { withoutTerminals } from './open-terminals.ts';
import type { Launch } from './sandbox.ts';

export interface RunOptions {
  /** It comes through a pipe. Without it, standard input is empty. */
  input?: string;
  /** As the shell writes them. */
  redirections?: string;
  env?: Record<string, string>;
  limits?: Partial<Limits>;
  /** Added to the limits, for what the caller has put into the program, and left out of messages. */
  allowance?: Limits;
  /** When each of these texts is printed, in order, the time starts again with that limit. */
  laps?: ReadonlyArray<{ after: string; seconds: number }>;
}

export interface RunResult {
  /** Missing when the program was stopped, or took the launcher with it. */
  status?: number;
  stdout: Buffer;
  /** If the sandbox does not start, this says why. */
  stderr: Buffer;
  /** Which limit stopped it, as the end of a sentence: "did not finish in 10 s". */
  exceeded?: string;
}

/** `cat` makes the output a true pipe, which `/dev/stdout` can reopen. Node gives a socket. */
export const LAUNCHER_ARGV = [
  '/bin/sh',
  '-c',
  'umask 022; /bin/sh -s 3>&2 2> /dev/null | { PATH=/usr/bin:/bin:$0; exec cat; }',
];

/** Lists what a program could leave that new folders would not undo, with no process of its own. */
const SURVEY = `survey() {
  set -- /proc/[0-9]* /tmp/*/* /dev/pts/*
  [ -w /tmp ] || set --
  for _kind in msg sem shm; do { read -r _line; read -r _line && set --; } < /proc/sysvipc/$_kind; done
  _traces="$*"
}`;

const END_MARK = randomUUID();
const END = new RegExp(`${END_MARK}:(\\d+):(clean)?\\n`);
const END_LENGTH = 100;

/** What a program writes to one stream, up to the launcher's end mark. */
class Capture {
  /** The last chunk, and enough before it to hold a mark that was cut in two. */
  tail = '';
  end: RegExpExecArray | null = null;
  readonly #chunks: Buffer[] = [];
  #size = 0;

  /** Leaves out what may be the start of the mark. */
  get certainSize(): number {
    return this.end ? this.#size - this.tail.length + this.end.index : Math.max(0, this.#size - END_LENGTH);
  }

  add(chunk: Buffer): void {
    if (this.end) return;
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    this.tail = this.tail.slice(-END_LENGTH) + chunk.toString('latin1');
    this.end = END.exec(this.tail);
  }

  bytes(most: number): Buffer {
    return Buffer.concat(this.#chunks, Math.min(this.end ? this.certainSize : this.#size, most));
  }
}

/** A command that prints the text, whatever bytes it has. */
function printing(text: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `printf '${Buffer.from(text).toString('latin1').replace(/\W/g, octal)}'`;
}

export class Launcher {
  readonly #folder: string;
  readonly #isIsolated: boolean;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #kill: () => void;
  #turns = 0;
  #isClean = true;
  #hasEnded = false;

  /**
   * `launch` starts `LAUNCHER_ARGV`, and programs start in `folder`. `isIsolated` tells that the sandbox has processes
   * and a `/tmp` of its own, which can be surveyed.
   */
  constructor(launch: Launch, folder: string, isIsolated: boolean, janitor: Janitor) {
    this.#folder = folder;
    this.#isIsolated = isIsolated;
    const { file, args, env, cwd } = withoutTerminals(launch);
    // A session of its own keeps programs from the user's terminal.
    this.#child = spawn(file, args, { env, cwd, detached: true });
    this.#kill = this.#child.pid === undefined ? (): void => {} : janitor.watch(this.#child.pid);
    const onEnd = (): void => {
      this.#hasEnded = true;
      this.#kill();
    };
    this.#child.once('exit', onEnd).on('error', onEnd);
    this.#child.stdin?.on('error', () => {});
    if (isIsolated) this.#child.stdin?.write(`${SURVEY}\n`);
  }

  get isReusable(): boolean {
    return this.#isClean && !this.#hasEnded;
  }

  run(argv: readonly string[], options: RunOptions, limits: Limits): Promise<RunResult> {
    this.#isClean = false;
    const result = this.#read(options, limits);
    this.#child.stdin?.write(this.#commandsFor(argv, options));
    this.#turns++;
    return result;
  }

  /** Ends it, and all that it has started. */
  stop(): void {
    this.#kill();
    for (const stream of this.#child.stdio ?? []) stream?.destroy();
  }

  #commandsFor(argv: readonly string[], { input, redirections = '', env = {} }: RunOptions): string {
    const exports = Object.entries(env).map(([name, value]) => `export ${name}=${quoteWords([value])}`);
    const program = `exec ${quoteWords(argv)} ${input ? '' : '< /dev/null '}2>&3 3>&- ${redirections}`;
    const start = [`cd ${quoteWords([this.#folder])}`, 'unset OLDPWD', ...exports, program].join(' && ');
    const before = this.#isIsolated && this.#turns === 0 ? 'survey; _pristine=$_traces; ' : '';
    const after = this.#isIsolated
      ? 'survey; _verdict=; [ "${_traces:-none}" = "$_pristine" ] && _verdict=clean; '
      : '';
    const end = `echo "${END_MARK}:$_status:$_verdict"`;
    return `${before}${input ? `${printing(input)} | ` : ''}(${start}); _status=$?; ${after}${end} >&3; ${end}\n`;
  }

  #read({ allowance = { seconds: 0, outputBytes: 0 }, laps = [] }: RunOptions, limits: Limits): Promise<RunResult> {
    const child = this.#child;
    const mostBytes = limits.outputBytes + allowance.outputBytes;
    const [output, errors] = [new Capture(), new Capture()];
    let lapsDone = 0;
    return new Promise((resolve) => {
      const finish = (ending: Pick<RunResult, 'status' | 'exceeded'>): void => {
        clearTimeout(timer);
        child.off('close', onClose).off('error', onError);
        child.stdout?.off('data', onOutput);
        child.stderr?.off('data', onErrors);
        resolve({ ...ending, stdout: output.bytes(mostBytes), stderr: errors.bytes(mostBytes) });
      };
      const finishIfDue = (): void => {
        if (output.certainSize + errors.certainSize > mostBytes) {
          finish({ exceeded: `wrote more than ${limits.outputBytes} bytes of output` });
        } else if (output.end && errors.end) {
          this.#isClean = output.end[2] !== undefined;
          finish({ status: Number(output.end[1]) });
        }
      };
      const onOutput = (chunk: Buffer): void => {
        output.add(chunk);
        for (let lap = laps[lapsDone]; lap && output.tail.includes(lap.after); lap = laps[++lapsDone]) {
          clearTimeout(timer);
          timer = startTimer(lap.seconds);
        }
        finishIfDue();
      };
      const onErrors = (chunk: Buffer): void => {
        errors.add(chunk);
        finishIfDue();
      };
      const onClose = (): void => finish({});
      const onError = (error: Error): void => {
        errors.add(Buffer.from(error.message));
        finish({});
      };
      const startTimer = (seconds: number): NodeJS.Timeout =>
        setTimeout(() => finish({ exceeded: `did not finish in ${seconds} s` }), (seconds + allowance.seconds) * 1000);
      let timer = startTimer(limits.seconds);
      child.on('close', onClose).on('error', onError);
      child.stdout?.on('data', onOutput);
      child.stderr?.on('data', onErrors);
    });
  }
}
