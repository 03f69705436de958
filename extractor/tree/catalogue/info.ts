import type { Catalogue } from './kind.ts';

export const INFO_DIAGNOSTICS = {
  'info-no-nodes': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A file read as Info has no nodes, so its text becomes one page.',
  },
  'info-incomplete': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A part of a split Info file is missing, or the file lacks nodes that its tag table lists.',
  },
} as const satisfies Catalogue;
