import type { Catalogue } from './kind.ts';

export const CLAIMS_DIAGNOSTICS = {
  'claim-list-failed': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'The script of a list in `claims.yaml` fails, so what the manual omits from that list is not reported.',
  },
  'claim-rule-unused': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A rule in `claims.yaml` finds nothing in the manual, so it checks nothing.',
  },
} as const satisfies Catalogue;
