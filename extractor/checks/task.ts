import type { DataRunner } from '../config/programs.ts';
import type { Transcript } from '../tree/listings/transcript.ts';
import type { ProbeTask } from './claims/task.ts';
import type { Preparation, SkipTask } from './preparation.ts';
import type { ProgramTask } from './programs/task.ts';
import type { ScrutSettings } from './scrut.ts';

export type { Preparation, SkipTask };

export interface TranscriptTask extends Preparation {
  type: 'transcript';
  transcript: Transcript;
  /** The program that the commands are for, if that is not the shell. It is first given the `earlier` ones. */
  runner?: DataRunner & { earlier?: string[] };
  /** The manual does not say that the block is in this language, so it is no error if it is not. */
  isGuess?: boolean;
  /** Only the exit statuses count. */
  ignoresOutput?: boolean;
  scrut?: ScrutSettings;
  /** The blocks that run after it in the same shell, each with a finding of its own. */
  following?: TranscriptTask[];
  /** Set where no one has prepared the example for a test. `earlier` is what a reader has run on the page so far. */
  illustration?: { earlier?: Pick<Preparation, 'setup' | 'files'> };
}

/** Shell text with no output shown, and nothing that says what it should do: a syntax check and a trial run. */
export interface ScriptTask extends Preparation {
  type: 'script';
  text: string;
  /** The manual does not say that this is shell text, so it is no error if it is not. */
  isGuess: boolean;
}

/** What to do for a check: plain data, so that equal tasks run once. */
export type Task = SkipTask | TranscriptTask | ScriptTask | ProgramTask | ProbeTask;
