import type { Catalogue } from './kind.ts';

export const SOURCES_DIAGNOSTICS = {
  'encoding-guessed': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A file is not UTF-8 and names no other encoding, so it is read as Windows-1252.',
  },
  'encoding-mismatch': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'The bytes of a file are not in the encoding that it declares.',
  },
  'not-a-manual': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A file is something else: a diff, a web page, a PDF, an archive.',
  },
  'source-empty': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'The main file of a manual holds no text.',
  },
  'format-unknown': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'Neither the name of a file nor its text tells its format.',
  },
  'source-unknown': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A SOURCE is not a file, a folder with a manual, a bundled manual or an installed one.',
  },
  'source-unavailable': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'A manual that was asked for is not on this machine and cannot be downloaded.',
  },
  'source-left-out': {
    severity: 'warning',
    cause: 'unsupported',
    meaning: 'The run goes on without a manual that cannot be had, or without a file of a folder.',
  },
  'download-failed': {
    severity: 'warning',
    cause: 'unsupported',
    meaning: 'A download failed, so the next place that may have the manual is tried.',
  },
  'checksum-mismatch': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A download does not have the SHA-256 sum on record, and is discarded unopened.',
  },
} as const satisfies Catalogue;
