import { closeSync, constants, openSync, readSync } from 'node:fs';
import { type IPty, spawn } from '@lydell/node-pty';
import type { Launch } from '../sandbox/sandbox.ts';
import { type Activity, activityOf, canSeeActivity, isInSession, waitsEndlessly } from './activity.ts';
import { Screen, type ScreenText } from './screen.ts';

/** node-pty's Unix terminal has these, and its types leave them out. */
type UnixPty = IPty & { fd: number; ptsName: string };

export interface TerminalSize {
  columns: number;
  rows: number;
}

/** How a wait for a screen ended. */
export type Settled = 'shown' | 'waiting' | 'exited' | 'timeout' | 'flood';

export const TERMINAL_TYPE = 'xterm';
export const MAX_OUTPUT_BYTES = 1 << 20;

/** The kernel has no event for "all went to sleep", so between outputs it is asked again, less and less often. */
const LONGEST_POLL_MS = 20;
/** The kernel hands input over a moment after the write, and a long input in several parts. */
const WRONG_SCREEN_PATIENCE_MS = 30;
/** Input that wakes no one and is not echoed, as half a password, leaves no sign that it has arrived. */
const SILENT_INPUT_MS = 1000;
/** Without /proc, a pause in the output is the only sign that a program has dealt with its input. */
const QUIET_MS = 50;

const drainBuffer = Buffer.alloc(4096);

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** A program on a pseudo-terminal, and the screen that it draws. */
export class Terminal {
  /** As a shell gives it: 128 and the signal's number for a program that was killed. */
  exitStatus: number | undefined;
  readonly #pty: UnixPty;
  readonly #screen: Screen;
  readonly #ended: Promise<void>;
  readonly #seesActivity: boolean;
  readonly #seenPids = new Set<number>();
  #heldOpen: number | undefined;
  #outputBytes = 0;
  #changedAt = performance.now();
  #fingerprint = '';
  #inputIsPending = false;
  #wake: () => void = () => {};

  constructor({ file, args, env, cwd }: Launch, { columns, rows }: TerminalSize, seesActivity = canSeeActivity()) {
    this.#seesActivity = seesActivity;
    this.#pty = spawn(file, args, { name: TERMINAL_TYPE, env, cwd, cols: columns, rows, encoding: null }) as UnixPty;
    // Node drops unread output when the other end is closed, as it would be by the program's exit.
    this.#heldOpen = openSync(this.#pty.ptsName, constants.O_RDWR | constants.O_NOCTTY);
    this.#screen = new Screen(columns, rows, (answer) => this.send(answer));
    this.#pty.onData((output) => this.#receive(Buffer.from(output)));
    this.#ended = new Promise((resolve) => {
      this.#pty.onExit(({ exitCode, signal }) => {
        this.exitStatus = signal ? 128 + signal : exitCode;
        this.#wake();
        resolve();
      });
    });
  }

  #letGo(): void {
    if (this.#heldOpen !== undefined) closeSync(this.#heldOpen);
    this.#heldOpen = undefined;
  }

  #noteChange(): void {
    this.#changedAt = performance.now();
    this.#inputIsPending = false;
  }

  #receive(output: Buffer): void {
    this.#outputBytes += output.length;
    if (this.#outputBytes <= MAX_OUTPUT_BYTES) this.#screen.write(output);
    else this.#pty.pause();
    this.#noteChange();
    this.#wake();
  }

  /** A read makes the kernel deliver the output that it still holds, so an empty one proves that there is none. */
  #hasUnreadOutput(): boolean {
    // Once the other end is closed, so may ours be, and its number given to another file.
    if (this.#heldOpen === undefined) return false;
    try {
      const length = readSync(this.#pty.fd, drainBuffer);
      this.#receive(Buffer.from(drainBuffer.subarray(0, length)));
      return true;
    } catch {
      return false;
    }
  }

  #look(): Activity {
    const activity = activityOf(this.#pty.pid);
    for (const pid of activity.pids) this.#seenPids.add(pid);
    if (activity.fingerprint !== this.#fingerprint) this.#noteChange();
    this.#fingerprint = activity.fingerprint;
    return activity;
  }

  /** `resting`: the input has been dealt with and its output read. `stuck`: nothing more can come without input. */
  #state(): 'busy' | 'resting' | 'stuck' {
    const quietFor = (): number => performance.now() - this.#changedAt;
    if (!this.#seesActivity)
      return quietFor() < (this.#inputIsPending ? SILENT_INPUT_MS : QUIET_MS) ? 'busy' : 'resting';
    const activity = this.#look();
    if (!activity.asleep || this.#hasUnreadOutput()) return 'busy';
    if (activity.hasEnded) this.#letGo();
    if (activity.hasEnded || this.#look().fingerprint !== activity.fingerprint) return 'busy';
    if (this.#inputIsPending) return quietFor() < SILENT_INPUT_MS ? 'busy' : 'resting';
    return quietFor() >= WRONG_SCREEN_PATIENCE_MS && waitsEndlessly(activity) ? 'stuck' : 'resting';
  }

  #nextEvent(): Promise<void> {
    const poll = Math.min(LONGEST_POLL_MS, (performance.now() - this.#changedAt) / 2);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, poll);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  send(input: string): void {
    if (this.exitStatus !== undefined) return;
    this.#changedAt = performance.now();
    this.#inputIsPending = true;
    this.#pty.write(input);
  }

  screen(): Promise<ScreenText> {
    return this.#screen.text();
  }

  /** Waits until the program rests with a screen that is right, or cannot come to one. A passing screen never counts. */
  async settle(isRight: (screen: ScreenText) => boolean, deadline: number): Promise<Settled> {
    for (;;) {
      if (this.#outputBytes > MAX_OUTPUT_BYTES) return 'flood';
      if (this.exitStatus !== undefined) return isRight(await this.screen()) ? 'shown' : 'exited';
      if (performance.now() > deadline) return isRight(await this.screen()) ? 'shown' : 'timeout';
      const state = this.#state();
      if (state !== 'busy') {
        const outputBytes = this.#outputBytes;
        const screen = await this.screen();
        if (outputBytes !== this.#outputBytes) continue;
        if (isRight(screen)) return 'shown';
        if (state === 'stuck') return 'waiting';
      }
      await this.#nextEvent();
    }
  }

  /** Ends the program and all that it started. */
  async close(): Promise<void> {
    const leader = this.#pty.pid;
    const descendants = this.exitStatus === undefined ? [-leader, ...activityOf(leader).pids] : [];
    const orphans = [...this.#seenPids].filter((pid) => isInSession(pid, leader));
    for (const pid of new Set([...descendants, ...orphans])) kill(pid);
    this.#letGo();
    await this.#ended;
    this.#screen.dispose();
  }
}
