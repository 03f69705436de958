import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { type IPty, spawn } from '@lydell/node-pty';
import { openTerminals, withoutTerminals } from '../sandbox/open-terminals.ts';
import type { Launch } from '../sandbox/sandbox.ts';

/** node-pty's Unix terminal has these, and its types leave them out. */
type UnixPty = IPty & { fd: number; ptsName: string; _socket: Socket };

export interface TerminalSize {
  columns: number;
  rows: number;
}

export const TERMINAL_TYPE = 'xterm';

const drainBuffer = Buffer.alloc(4096);

/** A program on a pseudo-terminal, as bytes in and bytes out. */
export class Pty {
  readonly pid: number;
  /** Gives the status as a shell would: 128 and the signal's number for a program that was killed. */
  readonly ended: Promise<number>;
  readonly #pty: UnixPty;
  readonly #receive: (output: Buffer) => void;
  #heldOpen: number | undefined;
  #unsent = Buffer.alloc(0);

  constructor(launch: Launch, { columns, rows }: TerminalSize, receive: (output: Buffer) => void) {
    const { file, args, env, cwd } = withoutTerminals(launch);
    const pty = spawn(file, args, { name: TERMINAL_TYPE, env, cwd, cols: columns, rows, encoding: null }) as UnixPty;
    this.#pty = pty;
    this.#receive = receive;
    this.pid = pty.pid;
    openTerminals.add(pty.fd);
    // Node drops unread output when the other end is closed, as it would be by the program's exit.
    this.#heldOpen = openSync(pty.ptsName, constants.O_RDWR | constants.O_NOCTTY);
    pty.onData((output) => receive(Buffer.from(output)));
    this.ended = new Promise((resolve) => {
      pty.onExit(({ exitCode, signal }) => resolve(signal ? 128 + signal : exitCode));
    });
    // At once: on the `close` event the number may already be another terminal's.
    const destroy = pty._socket.destroy.bind(pty._socket);
    pty._socket.destroy = (error): Socket => {
      if (this.#isOpen) openTerminals.delete(pty.fd);
      return destroy(error);
    };
  }

  get #isOpen(): boolean {
    return !this.#pty._socket.destroyed;
  }

  /** Input is waiting for the program to read what it was sent before. */
  get isBackedUp(): boolean {
    return this.#unsent.length > 0;
  }

  /** Returns whether all the input so far is with the kernel. node-pty's own `write` spins while the queue is full. */
  write(input = ''): boolean {
    if (input) this.#unsent = Buffer.concat([this.#unsent, Buffer.from(input)]);
    if (this.#unsent.length === 0 || !this.#isOpen) return true;
    try {
      this.#unsent = this.#unsent.subarray(writeSync(this.#pty.fd, this.#unsent));
    } catch {
      // The queue is full until the program reads.
    }
    return this.#unsent.length === 0;
  }

  /** Returns whether there was output. A read makes the kernel deliver what it holds, so an empty one is proof. */
  drain(): boolean {
    if (!this.#isOpen) return false;
    let length = 0;
    try {
      length = readSync(this.#pty.fd, drainBuffer);
    } catch {
      // There is nothing to read.
    }
    if (length > 0) this.#receive(Buffer.from(drainBuffer.subarray(0, length)));
    return length > 0;
  }

  pause(): void {
    this.#pty.pause();
  }

  resume(): void {
    this.#pty.resume();
  }

  /** For when the program has ended and its output has been read. */
  release(): void {
    if (this.#heldOpen !== undefined) closeSync(this.#heldOpen);
    this.#heldOpen = undefined;
  }
}
