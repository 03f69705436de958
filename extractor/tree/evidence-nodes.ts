/** What `evidence/` hangs on a linked tree. It stays out of `children`, because it is not the manual's own text. */

import type { Block } from './nodes.ts';

/** `exists` is a verified check that shows only that a thing is there. `verified` shows its behaviour. */
export type Mark = 'verified' | 'exists' | 'ran' | 'failed' | 'erratum' | 'skipped';

/** What came of one check on one shell. */
export interface Verdict {
  status: Mark;
  shell: string;
  checkedOn?: string;
  reason?: string;
  expected?: string;
  actual?: string;
  erratum?: string;
}

/** A part of a check's set-up, or of what was expected of it, that its block does not show. */
export interface Condition {
  label: string;
  text: string;
}

export interface CheckNode {
  type: 'check';
  /** Its own anchor on its page. */
  id: string;
  kind: 'example' | 'claim' | 'addition';
  /** With its code in backquotes, as the words of a verdict are. */
  title: string;
  page: string;
  /** The id of the example block or of the entry. */
  anchor?: string;
  entry?: { kind: string; name: string; page: string; anchor: string; hasParent: boolean };
  addition?: { explanation: Block[]; language: string; text: string };
  conditions: Condition[];
  verdicts: Verdict[];
}

/** A node or a page, with the checks that are shown at it. */
export interface Checked {
  checks?: CheckNode[];
  /** The claims that it states. One that does not hold is shown here, though its mark may stand elsewhere. */
  findings?: CheckNode[];
}

declare module './nodes.ts' {
  interface BaseNode extends Checked {}
  interface Root {
    /** In the order in which they were collected. */
    allChecks?: CheckNode[];
  }
}

/** The order in which a status speaks for a group. */
const WEIGHTIEST_FIRST: readonly Mark[] = ['failed', 'erratum', 'verified', 'exists', 'ran', 'skipped'];

export function statusOf(verdicts: readonly Verdict[]): Mark | undefined {
  return WEIGHTIEST_FIRST.find((status) => verdicts.some((verdict) => verdict.status === status));
}

/** What the verdicts were reached on. A check of the text alone, such as a synopsis's brackets, ran on nothing. */
export function subjectsOf(verdicts: readonly Verdict[]): string[] {
  return [...new Set(verdicts.flatMap(({ checkedOn }) => checkedOn ?? []))];
}

export function having({ verdicts }: CheckNode, wanted: Mark): Verdict[] {
  return verdicts.filter(({ status }) => status === wanted);
}
