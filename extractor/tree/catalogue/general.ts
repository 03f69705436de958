import type { Catalogue } from './kind.ts';

export const GENERAL_DIAGNOSTICS = {
  usage: { severity: 'error', cause: 'wrong', meaning: 'The command line asks for something that cannot be done.' },
  'file-unreadable': { severity: 'error', cause: 'wrong', meaning: 'A file is missing or cannot be read.' },
  'file-outside': {
    severity: 'error',
    cause: 'wrong',
    meaning: "An include or image lies outside the manual's folders and those given with `-I`.",
  },
  'limit-exceeded': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'The input passes a limit on size, nesting or expansion.',
  },
  'config-invalid': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A YAML file is malformed or has a wrong key or value.',
  },
  'reference-unresolved': { severity: 'warning', cause: 'wrong', meaning: 'A reference has no target in the manual.' },
  'entry-rule-unused': { severity: 'warning', cause: 'wrong', meaning: 'A rule under `entries` finds nothing.' },
  'plugin-failed': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A plugin given with `--use` cannot be loaded, throws, reports an error or leaves a faulty tree.',
  },
  'plugin-message': { severity: 'warning', cause: 'wrong', meaning: 'A plugin given with `--use` reports a problem.' },
  'output-failed': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'An output file cannot be written. The last good output stays as it was.',
  },
  'output-foreign': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'An output would replace a file that trueman did not write.',
  },
  'internal-error': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'A fault in trueman itself. `TRUEMAN_DEBUG=1` shows where.',
  },
} as const satisfies Catalogue;
