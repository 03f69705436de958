import type { Binding } from '../config/checks.ts';
import type { Entry, Manual, Page } from '../link/manual.ts';
import type { Sentence } from '../link/sentences/index.ts';
import type { CheckNode } from '../tree/evidence-nodes.ts';
import type { Listing } from '../tree/listings/listing.ts';
import type { Citation } from './citations.ts';
import type { Task, TranscriptTask } from './task.ts';
import type { VersionRange } from './version.ts';

export type CheckKind = 'example' | 'claim' | 'addition';

/** What a check shows when it passes: that a thing does what the manual says, or only that it is there. */
export type Evidence = 'behaviour' | 'existence';

export interface Check {
  /** The same whichever format the manual was read from, and whatever its line numbers. */
  id: string;
  manual: string;
  kind: CheckKind;
  evidence: Evidence;
  title: string;
  entry?: Entry;
  page?: Page;
  /** The id of the example block or of the entry. */
  anchor?: string;
  file: string;
  line: number;
  addition?: CheckNode['addition'];
  /** Those that would make it fail if they were false. */
  sentences?: Sentence[];
}

/** A record that the manual is wrong where a check fails. The versions are those of what the check runs on. */
export interface Erratum extends VersionRange {
  /** What is wrong, in our words. */
  note: string;
  /** What the check must find, with `...` for any text. */
  actual: string;
  editions?: string[];
  /** It was recorded for another edition than the one that is checked, which may have corrected it. */
  isBorrowed?: boolean;
  file: string;
  line: number;
}

/** A check with all that is needed to run it. The versions are those of what it runs on. */
export interface RunnableCheck extends Check, VersionRange {
  owner: Manual;
  task: Task;
  /** What an example must do beyond what its block shows, as its binding has it. */
  heldTo?: Pick<Binding, 'output' | 'status' | 'after' | 'drive'>;
  erratum?: Erratum;
  /** The blocks that it continues from, in order, and any between them that are skipped. */
  earlier?: RunnableCheck[];
  /** The blocks that run with it in one go. `task` is what it takes to run it alone. */
  shared?: { session: TranscriptTask[]; index: number };
  /** As written. One that is outdated fails the check. */
  citations?: Citation[];
  /** Whether the project's own files answer for it being safe to run with no sandbox. */
  isVouchedFor: boolean;
  /** The listing whose expected output `--update` may rewrite. */
  listing?: Listing;
}
