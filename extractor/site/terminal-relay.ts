/** Joins a WebSocket to a shell. The first message describes the terminal, and the rest are output. Keys come back. */
import type { WebSocket } from 'ws';
import { kill } from '../verify/sandbox/janitor.ts';
import type { Opening } from '../verify/try/recipe.ts';
import type { PreparedShell } from '../verify/try/shells.ts';

export interface TerminalLimits {
  terminals: number;
  /** Without a key. */
  idleMinutes: number;
  outputBytesPerSecond: number;
}

export interface Greeting extends Opening {
  description: string;
}

export const NORMAL_CLOSURE = 1000;
const TICKS_PER_SECOND = 20;

/** Resolves when the shell and all that it started have ended. */
export async function relay(
  socket: WebSocket,
  { launch, recipe, name }: PreparedShell,
  limits: TerminalLimits,
): Promise<void> {
  const { Pty } = await import('../verify/programs/pty.ts');
  if (socket.readyState !== socket.OPEN) return;
  const { columns, rows, typing } = recipe;
  const greeting: Greeting = { columns, rows, typing, description: `${name}, in a sandbox on this machine` };
  socket.send(JSON.stringify(greeting));

  const share = limits.outputBytesPerSecond / TICKS_PER_SECOND;
  let allowance = share;
  const pty = new Pty(launch, recipe, (output) => {
    socket.send(output);
    allowance -= output.length;
    // The program then waits for the terminal, and no output is lost.
    if (allowance <= 0) pty.pause();
  });
  const ticks = setInterval(() => {
    if (socket.bufferedAmount === 0) allowance = Math.min(share, allowance + share);
    if (allowance > 0) pty.resume();
    pty.write();
  }, 1000 / TICKS_PER_SECOND);

  // The sandbox's first process takes all the others with it.
  const stop = (): void => [-pty.pid, pty.pid].forEach(kill);
  const idle = setTimeout(() => {
    socket.close(NORMAL_CLOSURE, `The shell was ended after ${limits.idleMinutes} minutes without a key.`);
    stop();
  }, limits.idleMinutes * 60_000);
  socket.on('close', stop).on('message', (keys) => {
    idle.refresh();
    // Keys that no program reads must not pile up here.
    if (!pty.isBackedUp) pty.write(keys.toString());
  });

  const status = await pty.ended;
  socket.off('close', stop);
  clearTimeout(idle);
  clearInterval(ticks);
  pty.release();
  socket.close(NORMAL_CLOSURE, `The shell has ended with status ${status}.`);
}
