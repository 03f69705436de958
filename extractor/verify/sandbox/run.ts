import { spawn } from 'node:child_process';
import type { Janitor } from './janitor.ts';
import type { Launch } from './sandbox.ts';

export interface Limits {
  seconds: number;
  outputBytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 10, outputBytes: 1024 * 1024 };

/** How long output may stay open after the program has ended, held by something that left its process group. */
const LINGER_MILLISECONDS = 1000;

export interface RunOptions {
  /** Without it, standard input is empty. */
  input?: string | Uint8Array;
  env?: Record<string, string>;
  limits?: Partial<Limits>;
  /** Added to the limits, for what the caller has put into the program, and left out of messages. */
  allowance?: Limits;
  /** Ends the run as soon as standard output holds this text. */
  until?: string;
}

export interface RunResult {
  /** Missing when the program was stopped. */
  status?: number;
  stdout: Buffer;
  stderr: Buffer;
  /** Which limit stopped it, as the end of a sentence: "did not finish in 10 s". */
  exceeded?: string;
}

export function runLaunch(launch: Launch, janitor: Janitor, options: RunOptions = {}): Promise<RunResult> {
  const { seconds, outputBytes } = { ...DEFAULT_LIMITS, ...options.limits };
  const { input, until, allowance = { seconds: 0, outputBytes: 0 } } = options;
  const mostBytes = outputBytes + allowance.outputBytes;
  return new Promise((resolve) => {
    // A session of its own keeps the program from the user's terminal.
    const child = spawn(launch.file, launch.args, {
      env: launch.env,
      cwd: launch.cwd,
      detached: true,
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    });
    const kill = child.pid === undefined ? (): void => {} : janitor.watch(child.pid);
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
    let tail = '';
    let exceeded: string | undefined;
    const release = (): void => {
      kill();
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const stop = (why: string): void => {
      exceeded ??= why;
      release();
    };
    let timer = setTimeout(() => stop(`did not finish in ${seconds} s`), (seconds + allowance.seconds) * 1000);
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.on('data', (chunk: Buffer) => {
        chunks[name].push(chunk.subarray(0, Math.max(0, mostBytes - size)));
        size += chunk.length;
        if (size > mostBytes) stop(`wrote more than ${outputBytes} bytes of output`);
        if (until === undefined || name !== 'stdout') return;
        tail = tail.slice(-until.length) + chunk.toString('latin1');
        if (tail.includes(until)) release();
      });
    }
    child.stdin?.on('error', () => {}).end(input);
    child.once('error', (error) => chunks.stderr.push(Buffer.from(error.message)));
    child.once('exit', () => {
      kill();
      clearTimeout(timer);
      timer = setTimeout(() => setImmediate(release), LINGER_MILLISECONDS);
    });
    child.once('close', (status) => {
      clearTimeout(timer);
      const output = { stdout: Buffer.concat(chunks.stdout), stderr: Buffer.concat(chunks.stderr) };
      resolve({ ...output, status: exceeded === undefined ? (status ?? undefined) : undefined, exceeded });
    });
  });
}
