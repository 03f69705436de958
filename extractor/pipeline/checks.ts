import type { RunnableCheck } from '../checks/check.ts';
import { collectManual } from '../checks/index.ts';
import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { RUNNERS } from '../verify/programs/index.ts';

/** Each manual's examples, claims and additions, in a fixed order. Nothing is run. */
export function collectChecks(
  manuals: readonly Manual[],
  { diagnostics }: { diagnostics: Diagnostics },
): RunnableCheck[] {
  return manuals.flatMap((manual) => collectManual(manual, { runners: RUNNERS, diagnostics }).checks);
}
