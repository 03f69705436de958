import { type Catalogue, error, unsupported, warning } from './kind.ts';

export const SOURCES_DIAGNOSTICS = {
  'encoding-guessed': warning('A file is not UTF-8 and names no other encoding, so it is read as Windows-1252.'),
  'encoding-mismatch': warning('The bytes of a file are not in the encoding that it declares.'),
  'not-a-manual': error('A file is something else: a diff, a web page, a PDF, an archive.'),
  'source-empty': warning('The main file of a manual holds no text.'),
  'format-unknown': unsupported('error', 'Neither the name of a file nor its text tells its format.'),
  'source-unknown': error('A SOURCE is not a file, a folder with a manual, a bundled manual or an installed one.'),
  'source-unavailable': unsupported(
    'error',
    'A manual that was asked for is not on this machine and cannot be downloaded.',
  ),
  'source-left-out': unsupported(
    'warning',
    'The run goes on without a manual that cannot be had, or without a file of a folder.',
  ),
  'download-failed': unsupported('warning', 'A download failed, so the next place that may have the manual is tried.'),
  'checksum-mismatch': warning('A download does not have the SHA-256 sum on record, and is discarded unopened.'),
} satisfies Catalogue;
