import { type ChildProcess, spawn } from 'node:child_process';
import type { Janitor } from './janitor.ts';
import { withoutTerminals } from './open-terminals.ts';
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
}

export interface RunResult {
  /** Missing when the program was stopped. */
  status?: number;
  stdout: Buffer;
  stderr: Buffer;
  /** Which limit stopped it, as the end of a sentence: "did not finish in 10 s". */
  exceeded?: string;
}

export function tooLate({ seconds }: Limits): string {
  return `did not finish in ${seconds} s`;
}

export function tooMuch({ outputBytes }: Limits): string {
  return `wrote more than ${outputBytes} bytes of output`;
}

export interface Started {
  child: ChildProcess;
  /** Ends it, and all that it has started. */
  kill(): void;
}

export function startLaunch(launch: Launch, janitor: Janitor, stdin: 'pipe' | 'ignore'): Started {
  const { file, args, env, cwd } = withoutTerminals(launch);
  // A session of its own keeps the program from the user's terminal.
  const child = spawn(file, args, { env, cwd, detached: true, stdio: [stdin, 'pipe', 'pipe'] });
  return { child, kill: child.pid === undefined ? (): void => {} : janitor.watch(child.pid) };
}

export function runLaunch(launch: Launch, janitor: Janitor, options: RunOptions = {}): Promise<RunResult> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const { input } = options;
  return new Promise((resolve) => {
    const { child, kill } = startLaunch(launch, janitor, input === undefined ? 'ignore' : 'pipe');
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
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
    let timer = setTimeout(() => stop(tooLate(limits)), limits.seconds * 1000);
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.on('data', (chunk: Buffer) => {
        chunks[name].push(chunk.subarray(0, Math.max(0, limits.outputBytes - size)));
        size += chunk.length;
        if (size > limits.outputBytes) stop(tooMuch(limits));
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
