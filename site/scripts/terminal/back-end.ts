import type { Opening } from '../../../extractor/verify/try/recipe.ts';

/** How a back end tells the terminal what happens. */
export interface ShellEvents {
  /** How much of a download is done, from 0 to 1. */
  progress(fraction: number): void;
  /** Only after `open` has given the shell. The back end limits the rate. */
  output(bytes: Uint8Array): void;
  /** The shell is gone, for this reason, which is a sentence for the reader. */
  ended(reason: string): void;
}

/** A shell that has been prepared by a check's recipe, and started. The terminal does the recipe's typing. */
export interface OpenShell extends Opening {
  /** Which shell it is and where it runs, such as "bash 5.2.15, in a sandbox on this machine". */
  description: string;
  /** After this long without output, the shell is taken to have dealt with a key. */
  restMs: number;
  /** A page that says more about it. */
  about?: { text: string; href: string };
  send(keys: string): void;
}

export interface ShellRequest {
  /** The block's `data-check`. */
  check: string;
  /** Those of the page's offer. */
  settings: Record<string, string>;
  /** Aborted when the reader closes the terminal or starts over. The back end then ends all that it started. */
  signal: AbortSignal;
}

/** Rejects with an error whose message is a sentence for the reader. A page has one terminal open at a time. */
export type BackEnd = (request: ShellRequest, events: ShellEvents) => Promise<OpenShell>;
