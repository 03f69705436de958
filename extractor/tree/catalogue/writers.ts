import { type Catalogue, unsupported, warning } from './kind.ts';

export const WRITERS_DIAGNOSTICS = {
  'man-rule-unused': warning(
    'A rule under `man.pages` names a kind, node, document or entry that the manual does not have.',
  ),
  'man-page-clash': warning('Two man pages would have the same name and section. The first keeps it.'),
  'man-date-invalid': warning('`SOURCE_DATE_EPOCH` is not a number of seconds, so it does not date the man pages.'),
  'raw-left-out': unsupported('warning', "Text in another output format's own language cannot be shown in this one."),
} satisfies Catalogue;
