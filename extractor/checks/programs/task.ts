import type { CConfig, Drive, PythonConfig } from '../../config/programs.ts';
import type { DoctestMark } from '../../tree/doctest.ts';
import type { Preparation, SkipTask } from '../preparation.ts';
import type { TerminalScript } from './terminal-steps.ts';

export interface ProgramBlock {
  /** In lower case. */
  language: string;
  text: string;
  config: { c: CConfig; python: PythonConfig };
  attributes?: ReadonlyMap<string, string>;
  drive?: Drive;
  preparation?: Preparation;
  /** What the program prints, when that is said outside the block. */
  output?: string;
  isGuess?: boolean;
  doctest?: DoctestContext;
}

/** What a runner makes of a block, as plain data. Each runner adds what it needs. */
export type Plan = Omit<Preparation, 'arg0'>;

/** All that checks know of a runner. */
export interface Planner<Own extends Plan = Plan> {
  languages: readonly string[];
  /** Undefined leaves the block to the next runner. Throws `ProgramBlockError` when it is malformed. */
  plan(block: ProgramBlock): Own | SkipTask | undefined;
}

export type Planners = Readonly<Record<string, Planner>>;

export interface ProgramTask extends Plan {
  type: 'program';
  /** Its name in the table of runners. */
  runner: string;
  /** The same task with a known fault of the example put right. */
  mended?: ProgramTask;
}

/** What a program should do. With neither, it only has to run. */
export interface ProgramGoal {
  output?: string;
  terminal?: TerminalScript;
}

export function hasExpectation({ output, terminal }: ProgramGoal): boolean {
  return output !== undefined || terminal !== undefined;
}

/** A program's text, for a compiler or an interpreter. */
export interface ProgramText extends Plan {
  text: string;
  flags: string[];
  /** The manual does not say that this is the block's language, so it is no error if it is not. */
  isGuess: boolean;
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
