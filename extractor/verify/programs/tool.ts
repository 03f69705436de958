import type { Subject } from '../context.ts';

/** What a look at a compiler or an interpreter found. */
export interface Tool {
  subject?: Subject;
  /** The reason for a skip. */
  missing?: string;
  /** It is installed and does not work as configured, which is a failure. */
  broken?: string;
}
