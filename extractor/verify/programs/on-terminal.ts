import { readFile } from 'node:fs/promises';
import type { TerminalScript } from '../../checks/programs/terminal-steps.ts';
import type { Finding } from '../result.ts';
import type { play } from './play.ts';
import type { Bench } from './program.ts';

/** node-pty's binary is built for glibc. On musl it may load, and then crash the whole process at its first use. */
export function isMusl(memoryMap: string): boolean {
  return /\/(?:ld-musl-|libc\.musl-)/.test(memoryMap);
}

let player: Promise<typeof play | string> | undefined;

/** The player, or the reason for a skip. Most manuals need no terminal, so its native module is loaded late. */
async function loadPlayer(): Promise<typeof play | string> {
  if (isMusl(await readFile('/proc/self/maps', 'latin1').catch(() => ''))) {
    return 'needs a terminal, and @lydell/node-pty has no binary for musl: use a system with glibc';
  }
  return import('./play.ts').then(
    (module) => module.play,
    (error: Error) => `needs a terminal: install @lydell/node-pty (${error.message.split('\n')[0]})`,
  );
}

export async function playOnTerminal(bench: Bench, argv: string[], script: TerminalScript): Promise<Finding> {
  player ??= loadPlayer();
  const loaded = await player;
  return typeof loaded === 'string' ? { status: 'skipped', reason: loaded } : loaded(script, bench, argv);
}
