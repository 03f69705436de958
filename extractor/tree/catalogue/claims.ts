import { type Catalogue, warning } from './kind.ts';

export const CLAIMS_DIAGNOSTICS = {
  'claim-list-failed': warning(
    'The script of a list in `claims.yaml` fails, so what the manual omits from that list is not reported.',
  ),
  'claim-rule-unused': warning('A rule in `claims.yaml` finds nothing in the manual, so it checks nothing.'),
} satisfies Catalogue;
