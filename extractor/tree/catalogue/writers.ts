import type { Catalogue } from './kind.ts';

export const WRITERS_DIAGNOSTICS = {
  'man-rule-unused': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A rule under `man.pages` names a kind, node, document or entry that the manual does not have.',
  },
  'man-page-clash': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'Two man pages would have the same name and section. The first keeps it.',
  },
  'man-date-invalid': {
    severity: 'warning',
    cause: 'wrong',
    meaning: '`SOURCE_DATE_EPOCH` is not a number of seconds, so it does not date the man pages.',
  },
  'raw-left-out': {
    severity: 'warning',
    cause: 'unsupported',
    meaning: "Text in another output format's own language cannot be shown in this one.",
  },
} as const satisfies Catalogue;
