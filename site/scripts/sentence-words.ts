import type { SentenceStatus } from '../../extractor/tree/evidence-nodes.ts';

export const SENTENCE_WORDS: Record<SentenceStatus, { name: string; meaning: string }> = {
  checked: { name: 'Checked', meaning: 'A check shows it true.' },
  erratum: { name: 'Erratum', meaning: 'A check shows it false.' },
  failed: { name: 'Failed', meaning: 'A check that cites it fails.' },
  unchecked: { name: 'Unchecked', meaning: 'No check shows it true or false.' },
  'set-aside': { name: 'Set aside', meaning: 'No check is due.' },
  pending: { name: 'Not run yet', meaning: 'A check that cites it is still to be run.' },
};
