import type { CConfig, PythonConfig } from '../../config/programs.ts';
import type { DoctestMark } from '../../tree/doctest.ts';
import type { Preparation } from '../preparation.ts';
import type { TerminalScript } from './terminal-steps.ts';

interface Common extends Omit<Preparation, 'arg0'> {
  type: 'program';
  /** The same task with a known fault of the example put right. */
  mended?: ProgramTask;
}

/** What a program should do. With neither, it only has to run. */
export interface Expectation {
  output?: string;
  terminal?: TerminalScript;
}

export function hasExpectation({ output, terminal }: Expectation): boolean {
  return output !== undefined || terminal !== undefined;
}

export interface TerminalTask extends Common {
  runner: 'terminal';
  terminal: TerminalScript;
}

export interface InputrcTask extends Common {
  runner: 'inputrc';
  text: string;
  terminal?: TerminalScript;
}

interface Source extends Common, Expectation {
  text: string;
  flags: string[];
  /** The manual does not say that this is the block's language, so it is no error if it is not. */
  isGuess: boolean;
}

export interface CTask extends Source {
  runner: 'c';
  c: CConfig;
}

export interface PythonTask extends Source {
  runner: 'python';
  python: PythonConfig;
}

/** A `>>>` session, or plain code when it has `prints`. */
export interface DoctestPiece extends Omit<DoctestMark, 'directive' | 'groups'> {
  text: string;
  prints?: string;
}

/** What a block of Python has from its page. */
export interface DoctestContext {
  /** Runs first, and must succeed. */
  prelude: DoctestPiece[];
  /** Runs next. Its output and errors do not count. */
  earlier: DoctestPiece[];
  own: Omit<DoctestPiece, 'text'>;
}

export interface DoctestTask extends Omit<Source, keyof Expectation>, DoctestContext {
  runner: 'doctest';
  python: PythonConfig;
}

export type ProgramTask = TerminalTask | InputrcTask | CTask | PythonTask | DoctestTask;
