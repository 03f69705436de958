import { kill } from '../sandbox/janitor.ts';
import type { Launch } from '../sandbox/sandbox.ts';
import { type Activity, activityOf, canSeeActivity, isInSession, waitOf } from './activity.ts';
import { Pty, type TerminalSize } from './pty.ts';
import { Screen, type ScreenText } from './screen.ts';

/** How a wait for a screen ended. */
export type Settled = 'shown' | 'waiting' | 'exited' | 'timeout' | 'flood';

/** What a wait is for. */
export interface Awaited {
  isRight(screen: ScreenText): boolean;
  /** Whether the program seems to ask for input. Only for where the kernel does not tell. */
  isAtPrompt(screen: ScreenText): boolean;
  seconds: number;
}

/** At rest, the input has been dealt with and its output read. The rest is about what the program then waits for. */
type Readiness = 'busy' | 'resting' | 'needs input' | 'unknown';

export const MAX_OUTPUT_BYTES = 1 << 20;

/** The kernel has no event for "all went to sleep", so it is asked again, less and less often. */
const LONGEST_POLL_MS = 100;
/** More output is what puts a wrong screen right, so the kernel is asked only when there has been none for a while. */
const DRIED_UP_MS = 50;
/** The kernel hands input over a moment after the write, and a long input in several parts. */
const WRONG_SCREEN_PATIENCE_MS = 100;
/** Input that wakes no one and is not echoed, as half a password, leaves no sign that it has arrived. */
const SILENT_INPUT_MS = 1000;
/** Without /proc, a pause in the output is the only sign that a program has dealt with its input. */
const QUIET_MS = 50;
const QUIET_AT_PROMPT_MS = 2000;
/** A longer gap between two looks is this process being held up, which does not count against the program. */
const LONGEST_COUNTED_GAP_MS = 250;

/** A program on a pseudo-terminal, and the screen that it draws. */
export class Terminal {
  exitStatus: number | undefined;
  readonly #pty: Pty;
  readonly #screen: Screen;
  readonly #ended: Promise<void>;
  readonly #seesActivity: boolean;
  readonly #seenPids = new Set<number>();
  readonly #startedAt = performance.now();
  #outputBytes = 0;
  /** When there was last input or output, and when there was last that or any process ran. */
  #trafficAt = performance.now();
  #changedAt = performance.now();
  #fingerprint = '';
  #inputIsPending = false;
  #wake: () => void = () => {};

  constructor(launch: Launch, size: TerminalSize, seesActivity = canSeeActivity()) {
    this.#seesActivity = seesActivity;
    this.#pty = new Pty(launch, size, (output) => this.#receive(output));
    this.#screen = new Screen(size.columns, size.rows, (answer) => {
      // Answers to a program that asks and does not read would pile up without end.
      if (!this.#pty.isBackedUp) this.send(answer);
    });
    this.#ended = this.#pty.ended.then((status) => {
      this.exitStatus = status;
      this.#wake();
    });
  }

  get #quietFor(): number {
    return performance.now() - this.#changedAt;
  }

  #noteChange(): void {
    this.#changedAt = performance.now();
    this.#inputIsPending = false;
  }

  #receive(output: Buffer): void {
    this.#outputBytes += output.length;
    if (this.#outputBytes <= MAX_OUTPUT_BYTES) this.#screen.write(output);
    else this.#pty.pause();
    this.#trafficAt = performance.now();
    this.#noteChange();
    this.#wake();
  }

  #look(): Activity {
    const activity = activityOf(this.#pty.pid);
    for (const pid of activity.pids) this.#seenPids.add(pid);
    if (activity.fingerprint !== this.#fingerprint) this.#noteChange();
    this.#fingerprint = activity.fingerprint;
    return activity;
  }

  #state(millisecondsLeft: number): Readiness {
    if (!this.#seesActivity) {
      const isQuiet = !this.#pty.drain() && this.#quietFor >= (this.#inputIsPending ? SILENT_INPUT_MS : QUIET_MS);
      return isQuiet ? 'unknown' : 'busy';
    }
    const activity = this.#look();
    if ((!activity.asleep && !activity.hasEnded) || this.#pty.drain()) return 'busy';
    if (activity.hasEnded) this.#pty.release();
    if (activity.hasEnded || this.#look().fingerprint !== activity.fingerprint) return 'busy';
    if (this.#inputIsPending && this.#quietFor < SILENT_INPUT_MS) return 'busy';
    if (this.#quietFor < WRONG_SCREEN_PATIENCE_MS) return 'resting';
    const wait = waitOf(activity, (performance.now() - this.#startedAt + millisecondsLeft) / 1000);
    if (wait !== 'endless') return wait === 'timed' ? 'resting' : 'unknown';
    // A sleep may have ended, and its program gone on to wait for input, since the last look.
    return this.#look().fingerprint === activity.fingerprint ? 'needs input' : 'busy';
  }

  /** Until there is output or the program ends, for this long at most. */
  #nextEvent(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  send(input: string): void {
    if (this.exitStatus !== undefined) return;
    this.#trafficAt = performance.now();
    this.#changedAt = this.#trafficAt;
    this.#inputIsPending = true;
    this.#pty.write(input);
  }

  screen(): Promise<ScreenText> {
    return this.#screen.text();
  }

  /** Waits until the program rests with a screen that is right, or cannot come to one. A passing screen never counts. */
  async settle({ isRight, isAtPrompt, seconds }: Awaited): Promise<Settled> {
    let lookedAt = performance.now();
    for (let left = seconds * 1000; ; ) {
      const { exitStatus } = this;
      const outputBytes = this.#outputBytes;
      if (outputBytes > MAX_OUTPUT_BYTES) return 'flood';
      const screen = await this.screen();
      left -= Math.min(performance.now() - lookedAt, LONGEST_COUNTED_GAP_MS);
      lookedAt = performance.now();
      const isShown = isRight(screen);
      if (exitStatus !== undefined) return isShown ? 'shown' : 'exited';
      if (left < 0) return 'timeout';
      if (outputBytes !== this.#outputBytes || this.exitStatus !== undefined) continue;
      const sinceTraffic = performance.now() - this.#trafficAt;
      const isSent = this.#pty.write();
      const isWorthALook = isShown || sinceTraffic >= DRIED_UP_MS;
      const state = isSent && isWorthALook ? this.#state(left) : 'busy';
      if (state !== 'busy' && isShown) return 'shown';
      if (state === 'needs input') return 'waiting';
      if (state === 'unknown' && this.#quietFor >= QUIET_AT_PROMPT_MS && isAtPrompt(screen)) return 'waiting';
      await this.#nextEvent(isShown ? Math.min(LONGEST_POLL_MS, sinceTraffic / 2) : DRIED_UP_MS);
    }
  }

  /** Ends the program and all that it started. */
  async close(): Promise<void> {
    const leader = this.#pty.pid;
    const descendants = this.exitStatus === undefined ? [-leader, ...activityOf(leader).pids] : [];
    const orphans = [...this.#seenPids].filter((pid) => isInSession(pid, leader));
    for (const pid of new Set([...descendants, ...orphans])) kill(pid);
    this.#pty.release();
    await this.#ended;
    this.#screen.dispose();
  }
}
