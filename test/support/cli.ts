import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT, scratch } from './environment.ts';

interface CliOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
  /** Starts a process group, which a test can signal as a terminal does. */
  detached?: boolean;
}

/** What starts trueman: the bundle that `npm test` has just built, or else the source. */
export const TRUEMAN = process.env.TRUEMAN_TEST_BUNDLE
  ? [process.execPath, join(ROOT, 'bin/trueman.js')]
  : [process.execPath, '--import', join(ROOT, 'node_modules/tsx/dist/loader.mjs'), join(ROOT, 'extractor/cli/main.ts')];

export function startCli(args: string[], { cwd, env, input = '', detached }: CliOptions = {}) {
  const child = spawn(TRUEMAN[0], [...TRUEMAN.slice(1), ...args], {
    cwd: cwd ?? scratch(),
    detached,
    env: { ...process.env, TRUEMAN_MIRROR: 'off', TRUEMAN_OFFLINE: '1', TRUEMAN_CACHE: scratch(), ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const finished = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  return { child, output, finished };
}

export function runCli(args: string[], options?: CliOptions) {
  return startCli(args, options).finished;
}
