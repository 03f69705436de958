import type { Entry, Page } from '../link/manual.ts';
import type { Block } from '../tree/nodes.ts';
import type { CheckKind } from '../verify/result.ts';

/** What a writer shows of an addition. */
export interface AdditionText {
  /** The prose between its heading and its block. */
  explanation: Block[];
  /** The fence's language: `console`, `terminal`, `inputrc`, `c`, `pycon`. */
  language: string;
  text: string;
}

export interface Check {
  /** The same whichever format the manual was read from, and whatever its line numbers. */
  id: string;
  manual: string;
  kind: CheckKind;
  title: string;
  entry?: Entry;
  page?: Page;
  /** The id of the example block or of the entry. */
  anchor?: string;
  file: string;
  line: number;
  addition?: AdditionText;
}
