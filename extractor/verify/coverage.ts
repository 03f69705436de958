import { type Exemption, readSetAside } from '../checks/set-aside.ts';
import type { Manual } from '../link/manual.ts';
import { type Sentence, sentencesOf } from '../link/sentences/index.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import type { SentenceStatus } from '../tree/evidence-nodes.ts';
import { Groups } from '../tree/groups.ts';
import { evidenceOf, type Result } from './result.ts';

export const SENTENCE_STATUSES = ['checked', 'erratum', 'failed', 'unchecked', 'set-aside'] as const;

export interface CoveredSentence {
  sentence: Sentence;
  status: SentenceStatus;
  /** Of the checks that cite it, whatever their status. */
  results: Result[];
  /** Why it is set aside, when that is its status. */
  exemption?: Exemption;
}

/** A check that was skipped, that only ran, or that only found a name shows nothing of what a sentence says. */
function statusShownBy(results: readonly Result[]): SentenceStatus | undefined {
  if (results.some(({ status }) => status === 'failed')) return 'failed';
  if (results.some(({ status }) => status === 'erratum')) return 'erratum';
  return results.some((each) => each.status === 'verified' && evidenceOf(each) === 'behaviour') ? 'checked' : undefined;
}

/** Each sentence of the manual, in reading order, with what the results show of it. */
export function sentenceCoverage(manual: Manual, results: readonly Result[]): CoveredSentence[] {
  const citing = new Groups<string, Result>();
  for (const result of results) {
    if (result.manual === manual.name) for (const id of result.sentences ?? []) citing.add(id, result);
  }
  // What is wrong in the file was reported when the checks were collected.
  const { exemptions } = readSetAside(manual, new Diagnostics());
  return [...sentencesOf(manual).values()].map((sentence) => {
    const own = citing.at(sentence.id);
    const shown = statusShownBy(own);
    const exemption = shown ? undefined : exemptions.get(sentence);
    return { sentence, results: own, exemption, status: shown ?? (exemption ? 'set-aside' : 'unchecked') };
  });
}

export interface SentenceCounts extends Record<SentenceStatus, number> {
  /** The sentences that are not set aside. */
  statements: number;
  /** The share of those that are checked or errata, in whole percent, rounded down. */
  percent: number;
}

export function countSentences(covered: ReadonlyArray<{ status: SentenceStatus }>): SentenceCounts {
  const counts = { checked: 0, erratum: 0, failed: 0, unchecked: 0, 'set-aside': 0, pending: 0 };
  for (const { status } of covered) counts[status]++;
  const statements = covered.length - counts['set-aside'];
  return { ...counts, statements, percent: Math.floor((100 * (counts.checked + counts.erratum)) / (statements || 1)) };
}
