import { type Catalogue, error, warning } from './kind.ts';

export const INFO_DIAGNOSTICS = {
  'info-no-nodes': warning('A file read as Info has no nodes, so its text becomes one page.'),
  'info-incomplete': error('A part of a split Info file is missing, or the file lacks nodes that its tag table lists.'),
} satisfies Catalogue;
