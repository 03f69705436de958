import type { CheckKind, Evidence } from '../checks/check.ts';
import type { KnownFailure } from '../config/baseline.ts';

export type { CheckKind, Evidence };

export type Status = 'verified' | 'ran' | 'failed' | 'erratum' | 'skipped';

/** What running one check found. */
export interface Outcome {
  status: Status;
  reason?: string;
  expected?: string;
  actual?: string;
}

/** What a runner returns. */
export interface Finding extends Outcome {
  /** What it ran on, when that is not the shell: `readline 8.2`, `Python 3.11.2`. */
  checkedOn?: string;
  /** The user's interpreters that it ran on: `Python 3.11.2 (.venv/bin/python3)`. */
  interpreter?: string;
  /** The line of the block that failed, counted from 0. */
  lineOffset?: number;
  /** Set when the program is not the version that the manual describes: a failure is then skipped, for this reason. */
  otherVersion?: string;
  /** The skip comes from what the block is or says, and not from something that this machine lacks. */
  isByDesign?: boolean;
  /** A command ended with a status other than 0 that the block does not show. Only `--strict` fails for it. */
  unshownStatus?: Pick<Finding, 'reason' | 'lineOffset'>;
  /** The block's lines with the output that was found, for `--update`. */
  corrections?: Correction[];
  /** Why `--update` must not write the corrections. */
  doubt?: string;
  /** Those of the task's `following` blocks. Without them, this finding holds for all. */
  following?: Finding[];
  /** The commands of a transcript that disagree with it, unless the session broke off. */
  wrong?: WrongCommand[];
}

export interface WrongCommand {
  /** Among the transcript's commands, from 0. */
  index: number;
  command: string;
  shown: string[];
  output: string;
  status?: number;
}

/** Lines to put in place of those of a block from `start` up to `end`, counted from 0. */
export interface Correction {
  start: number;
  end: number;
  lines: string[];
}

/** One check on one shell, as `report.json` has it. */
export interface Result extends Outcome {
  id: string;
  manual: string;
  edition?: string;
  /** The command, as given to `--shell`. */
  shell: string;
  /** What it was checked on: `bash 5.2.15`, `readline 8.2`, `Python 3.11.2`. */
  checkedOn?: string;
  /** The user's Python or Node that it ran on, with its version and path. */
  interpreter?: string;
  kind: CheckKind;
  /** A report stored by an earlier release lacks it, so read it with `evidenceOf`. */
  evidence?: Evidence;
  /** Whether the check can verify something of the shell. Only these count where shells are compared. */
  testsShell?: boolean;
  /** A claim's statement, an addition's heading, or an example's first line. */
  title: string;
  entry?: string;
  entryKind?: string;
  /** The page's path, and the id of the example block or of the entry. */
  page?: string;
  anchor?: string;
  chapter?: string;
  file: string;
  line: number;
  /** The ids of the sentences that the check cites. */
  sentences?: string[];
  /** Our words on what the manual has wrong, when the status is `erratum`. */
  erratum?: string;
  /** The baseline has this failure, so it does not fail the run. The status is still `failed`. */
  known?: true;
}

export function evidenceOf({ evidence, kind }: Pick<Result, 'evidence' | 'kind'>): Evidence {
  return evidence ?? (kind === 'claim' ? 'existence' : 'behaviour');
}

/** Something that the program has and the manual does not mention. */
export interface Omission {
  manual: string;
  shell: string;
  kind: string;
  name: string;
}

export interface Report {
  schemaVersion: 1;
  results: Result[];
  omissions?: Omission[];
  /** The baseline's failures that the run did not meet again. One that is gone with no status has left the manual. */
  baseline?: { gone: Array<KnownFailure & { status?: Status }>; unchecked: KnownFailure[] };
}
