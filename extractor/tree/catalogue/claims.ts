import type { Catalogue } from './kind.ts';

export const CLAIMS_DIAGNOSTICS = {
  'claim-rule-unused': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A rule in `claims.yaml` finds nothing in the manual, so it checks nothing.',
  },
} as const satisfies Catalogue;
