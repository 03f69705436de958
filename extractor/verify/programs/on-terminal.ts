import { readFile } from 'node:fs/promises';
import type { TerminalScript } from '../../checks/programs/terminal-steps.ts';
import type { Finding } from '../result.ts';
import type { Bench } from './program.ts';

/** node-pty's binary is built for glibc. On musl it may load, and then crash the whole process at its first use. */
export function isMusl(memoryMap: string): boolean {
  return /\/(?:ld-musl-|libc\.musl-)/.test(memoryMap);
}

let obstacle: Promise<string | undefined> | undefined;

async function findObstacle(): Promise<string | undefined> {
  if (isMusl(await readFile('/proc/self/maps', 'latin1').catch(() => ''))) {
    return 'needs a terminal, and @lydell/node-pty has no binary for musl: use a system with glibc';
  }
  return import('./pty.ts').then(
    () => undefined,
    (error: Error) => `needs a terminal: install @lydell/node-pty (${error.message.split('\n')[0]})`,
  );
}

/** Why no terminal can be opened, if so. Most manuals need none, so the native module is loaded late. */
export function terminalObstacle(): Promise<string | undefined> {
  obstacle ??= findObstacle();
  return obstacle;
}

export async function playOnTerminal(bench: Bench, argv: string[], script: TerminalScript): Promise<Finding> {
  const reason = await terminalObstacle();
  return reason ? { status: 'skipped', reason } : (await import('./play.ts')).play(script, bench, argv);
}
