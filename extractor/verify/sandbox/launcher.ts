/**
 * Starting a sandbox costs more than most transcripts do. So a shell waits inside one and starts a program whenever it
 * is told to. It gets another turn, with folders as good as new, only if the program has left no trace anywhere else.
 */
import type { ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import { quoteWords } from '../shell-words.ts';
import { type Limits, tooLate, tooMuch } from './run.ts';
import type { Workspace } from './workspace.ts';

interface LaunchOptions {
  /** As the shell writes them. Output and error output are already one pipe. */
  redirections: string;
  env?: Record<string, string>;
  limits: Limits;
  /** Added to the limits, for what the caller has put into the program, and left out of messages. */
  allowance?: Limits;
  /** When each of these texts is printed, in order, the time starts again with that limit. */
  laps?: ReadonlyArray<{ after: string; seconds: number }>;
}

export interface LaunchResult {
  output: Buffer;
  /** Missing when the program was stopped, or took the launcher with it. */
  status?: number;
  /** Which limit stopped it. */
  exceeded?: string;
}

/** `cat` makes the output a true pipe, which `/dev/stdout` can reopen. Node gives a socket. */
const START = ['/bin/sh', '-c', 'umask 022; /bin/sh -s 2> /dev/null | { PATH=/usr/bin:/bin:$0; exec cat; }'];

/** Lists what a program could leave outside its folders, with no process of its own. */
const SURVEY = `survey() {
  set -- /proc/[0-9]* /tmp/* /tmp/.* /tmp/*/* /dev/pts/*
  [ -w /tmp ] || set --
  for _kind in msg sem shm; do { read -r _line; read -r _line && set --; } < /proc/sysvipc/$_kind; done
  _traces="$*"
}`;

/** Folders that were replaced stay on the disk until the launcher ends. */
const MOST_RENEWALS = 50;

const END_MARK = randomUUID();
const END = new RegExp(`${END_MARK}:(\\d+):(clean)?\\n`);
const END_LENGTH = 100;

export class Launcher {
  readonly workspace: Workspace;
  readonly #isIsolated: boolean;
  readonly #child: ChildProcess;
  readonly #kill: () => void;
  #turns = 0;
  #isClean = true;
  #hasEnded = false;

  /** `isIsolated` tells that the sandbox has processes and a `/tmp` of its own, which can be surveyed. */
  constructor(workspace: Workspace, isIsolated: boolean) {
    this.workspace = workspace;
    this.#isIsolated = isIsolated;
    ({ child: this.#child, kill: this.#kill } = workspace.start([...START, workspace.wholePath]));
    const onEnd = (): void => {
      this.#hasEnded = true;
      this.#kill();
    };
    this.#child.once('exit', onEnd).on('error', onEnd);
    this.#child.stdin?.on('error', () => {});
    if (isIsolated) this.#child.stdin?.write(`${SURVEY}\n`);
  }

  get isReusable(): boolean {
    return this.#isClean && !this.#hasEnded && this.workspace.folders.renewals < MOST_RENEWALS;
  }

  run(argv: readonly string[], options: LaunchOptions): Promise<LaunchResult> {
    this.#isClean = false;
    const result = this.#read(options);
    this.#child.stdin?.write(this.#commandsFor(argv, options));
    this.#turns++;
    return result;
  }

  stop(): void {
    this.#kill();
    for (const stream of this.#child.stdio) stream?.destroy();
  }

  async dispose(): Promise<void> {
    this.stop();
    await this.workspace.folders.remove();
  }

  #commandsFor(argv: readonly string[], { redirections, env = {} }: LaunchOptions): string {
    const exports = Object.entries(env).map(([name, value]) => `export ${name}=${quoteWords([value])}`);
    const folder = quoteWords([posix.join(this.workspace.inside, 'work')]);
    const start = [`cd ${folder}`, 'unset OLDPWD', ...exports, `exec ${quoteWords(argv)} 2>&1 ${redirections}`];
    const before = this.#isIsolated && this.#turns === 0 ? 'survey; _pristine=$_traces; ' : '';
    const after = this.#isIsolated
      ? 'survey; _verdict=; [ "${_traces:-none}" = "$_pristine" ] && _verdict=clean; '
      : '';
    return `${before}(${start.join(' && ')}); _status=$?; ${after}echo "${END_MARK}:$_status:$_verdict"\n`;
  }

  #read({ limits, allowance = { seconds: 0, outputBytes: 0 }, laps = [] }: LaunchOptions): Promise<LaunchResult> {
    const child = this.#child;
    const mostBytes = limits.outputBytes + allowance.outputBytes;
    const chunks: Buffer[] = [];
    let size = 0;
    let tail = '';
    let lapsDone = 0;
    return new Promise((resolve) => {
      const finish = (result: Omit<LaunchResult, 'output'>, length = size): void => {
        clearTimeout(timer);
        child.off('close', onClose).off('error', onError);
        for (const stream of [child.stdout, child.stderr]) stream?.off('data', onData);
        resolve({ ...result, output: Buffer.concat(chunks, Math.min(length, mostBytes)) });
      };
      const onData = (chunk: Buffer): void => {
        chunks.push(chunk);
        size += chunk.length;
        tail = tail.slice(-END_LENGTH) + chunk.toString('latin1');
        for (let lap = laps[lapsDone]; lap && tail.includes(lap.after); lap = laps[++lapsDone]) {
          clearTimeout(timer);
          timer = startTimer(lap.seconds);
        }
        const found = END.exec(tail);
        const length = found ? size - tail.length + found.index : size - END_LENGTH;
        this.#isClean = found?.[2] !== undefined;
        if (length > mostBytes) finish({ exceeded: tooMuch(limits) });
        else if (found) finish({ status: Number(found[1]) }, length);
      };
      const onClose = (): void => finish({});
      const onError = (error: Error): void => {
        onData(Buffer.from(error.message));
        finish({});
      };
      const startTimer = (seconds: number): NodeJS.Timeout =>
        setTimeout(() => finish({ exceeded: tooLate({ ...limits, seconds }) }), (seconds + allowance.seconds) * 1000);
      let timer = startTimer(limits.seconds);
      child.on('close', onClose).on('error', onError);
      for (const stream of [child.stdout, child.stderr]) stream?.on('data', onData);
    });
  }
}
