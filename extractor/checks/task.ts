import type { Transcript } from '../tree/listings/transcript.ts';
import type { ProbeTask } from './claims/task.ts';
import type { Preparation, SkipTask } from './preparation.ts';
import type { ProgramTask } from './programs/task.ts';

export type { Preparation, SkipTask };

export interface TranscriptTask extends Preparation {
  type: 'transcript';
  transcript: Transcript;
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
