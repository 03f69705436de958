import type { Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Directory } from './directory.ts';
import type { ManFootnotes } from './footnotes.ts';
import type { PagePlan } from './plan.ts';

/** What is known while one man page is written. */
export interface ManContext {
  manual: Manual;
  plan: PagePlan;
  directory: Directory;
  diagnostics: Diagnostics;
  footnotes: ManFootnotes;
  /** The pages that the text has referred to so far, as `name(section)`. */
  seeAlso: Set<string>;
  /** Columns left for text. */
  room: number;
  /** Whether preformatted lines are code, and not prose. */
  inCode?: boolean;
}

export function narrowed(context: ManContext, indent: number): ManContext {
  return { ...context, room: context.room - indent };
}
