/** What `evidence/` hangs on a linked tree. It stays out of `children`, because it is not the manual's own text. */

import type { Block } from './nodes.ts';

/**
 * `exists` is a verified check that shows only that a thing is there. `verified` shows its behaviour. `pending` is one
 * that `serve` has not run yet.
 */
export type Mark = 'verified' | 'exists' | 'ran' | 'failed' | 'erratum' | 'skipped' | 'pending';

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

/** How many of some examples work on a shell. `unknown` is not measured. */
export type Works = 'all' | 'some' | 'none' | 'unknown';

/** How an addition, or those of an entry, fared on the shells that were measured. */
export interface Support {
  /** How many measured additions it speaks of. */
  examples: number;
  /** `isOwn` marks a version of the manual's own shell. Those come first, from the oldest. */
  shells: Array<{ name: string; version?: string; isOwn: boolean; works: Works }>;
}

export interface CheckNode {
  type: 'check';
  /** Its anchor on its page. An example has that of its block. */
  id: string;
  /** Names it among all the site's checks, as a page does when it asks for a terminal. */
  key: string;
  kind: 'example' | 'claim' | 'addition';
  /** With its code in backquotes, as the words of a verdict are. */
  title: string;
  page: string;
  /** The id of the example block or of the entry. */
  anchor?: string;
  entry?: { kind: string; name: string; page: string; anchor: string; hasParent: boolean };
  /** The prose between its heading and its block, the fence's language, and the block's text. */
  addition?: { explanation: Block[]; language: string; text: string };
  /** An addition that is among the first of its entry or section. The others are shown on demand. */
  isFeatured?: boolean;
  /** The sentences that it shows. */
  cites?: SentenceNode[];
  support?: Support;
  conditions: Condition[];
  verdicts: Verdict[];
}

export type SentenceStatus = 'checked' | 'erratum' | 'failed' | 'unchecked' | 'set-aside' | 'pending';

export interface SentenceNode {
  type: 'sentence';
  /** Its anchor on its page. */
  id: string;
  page: string;
  entry?: { name: string; anchor: string };
  /** Offsets into the text of its paragraph. */
  start: number;
  end: number;
  text: string;
  status: SentenceStatus;
  /** Why it is set aside. */
  reason?: string;
  /** Where the checks that cite it stand. */
  citedBy: Array<Pick<CheckNode, 'page' | 'id'>>;
}

/** A node or a page, with the checks that are shown at it. */
export interface Checked {
  checks?: CheckNode[];
  /** The claims that it states. One that does not hold is shown here, though its mark may stand elsewhere. */
  findings?: CheckNode[];
  /** Of the entries whose additions are shown here. */
  support?: Support;
}

declare module './nodes.ts' {
  interface BaseNode extends Checked {}
  interface Root {
    /** In the order in which they were collected. */
    allChecks?: CheckNode[];
    allSentences?: SentenceNode[];
    /** By `kind:name` of each measured entry: the oldest version on which one of its additions works, if there is one. */
    worksSince?: Map<string, string | undefined>;
  }
  interface Paragraph {
    sentences?: SentenceNode[];
  }
}

/** The order in which a status speaks for a group. A group is not called verified while a part of it may still fail. */
const WEIGHTIEST_FIRST: readonly Mark[] = ['failed', 'erratum', 'pending', 'verified', 'exists', 'ran', 'skipped'];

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

export function isAdverse({ status }: Verdict): boolean {
  return status === 'failed' || status === 'erratum';
}
