import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { collectAdditions } from './additions.ts';
import type { RunnableCheck } from './check.ts';
import { collectClaims } from './claims/index.ts';
import { attachErrata } from './errata.ts';
import { collectExamples } from './examples.ts';

export type { Check, RunnableCheck } from './check.ts';

/** Each manual's examples, claims and additions, in a fixed order. Nothing is run. */
export function collectChecks(
  manuals: readonly Manual[],
  { diagnostics }: { diagnostics: Diagnostics },
): RunnableCheck[] {
  return manuals.flatMap((manual) => {
    const checks = [
      ...collectExamples(manual, diagnostics),
      ...collectClaims(manual, diagnostics).map((claim) => ({ ...claim, owner: manual, isVouchedFor: true })),
      ...collectAdditions(manual, diagnostics),
    ];
    attachErrata(manual, checks, diagnostics);
    return checks;
  });
}
