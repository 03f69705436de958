import type { Whitespace } from '../config/checks.ts';

export interface SkipTask {
  type: 'skip';
  reason: string;
  /** It is meant to run, and cannot here, as for want of a sandbox. */
  isWithheld?: boolean;
}

/** What a shell session starts with. */
export interface Preparation {
  /** Commands that run first, and whose output does not count. */
  setup?: string;
  /** Standard input of the session, which is otherwise empty. */
  input?: string;
  files?: Record<string, string>;
  env?: Record<string, string>;
  /** The value of `$0`. */
  arg0?: string;
  /** Commands that must be installed. */
  needs?: string[];
  /** In seconds. */
  timeout?: number;
  /** How much of the output's white space is compared. By default all. */
  whitespace?: Whitespace;
}
