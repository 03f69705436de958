import type { Manual } from '../link/manual.ts';
import { collectAdditions } from './additions.ts';
import type { RunnableCheck } from './check.ts';
import { type Citation, citedSentences, describeOutdated, findRewordings } from './citations.ts';
import { collectClaims } from './claims/index.ts';
import { attachErrata } from './errata.ts';
import { collectExamples } from './examples.ts';
import type { Planning } from './plan.ts';
import { readSetAside } from './set-aside.ts';

/** A manual's checks, and every citation in its files. */
export function collectManual(manual: Manual, planning: Planning): { checks: RunnableCheck[]; citations: Citation[] } {
  const { diagnostics } = planning;
  const examples = collectExamples(manual, planning);
  const { claims, read } = collectClaims(manual, diagnostics);
  const checks: RunnableCheck[] = [
    ...examples,
    ...claims.map((claim) => ({ ...claim, owner: manual, isVouchedFor: true })),
    ...collectAdditions(manual, planning),
  ];
  attachErrata(manual, checks, diagnostics);

  const setAside = readSetAside(manual, diagnostics).citations;
  const citations = [...checks.flatMap((check) => check.citations ?? []), ...read, ...setAside];
  findRewordings(manual, citations);
  for (const check of checks) if (check.citations) check.sentences = citedSentences(check.citations);
  for (const [code, own] of [
    ['citation-outdated', read],
    ['set-aside-outdated', setAside],
  ] as const) {
    for (const citation of own) if (citation.isOutdated) diagnostics.report(code, describeOutdated(citation), citation);
  }
  return { checks, citations };
}
