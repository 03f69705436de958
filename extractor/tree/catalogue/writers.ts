import { type Catalogue, unsupported, warning } from './kind.ts';

export const WRITERS_DIAGNOSTICS = {
  'man-rule-unused': warning(
    'A rule under `man.pages` names a kind, node, document or entry that the manual does not have.',
  ),
  'man-page-clash': warning('Two man pages would have the same name and section. The first keeps it.'),
  'man-date-invalid': warning('`SOURCE_DATE_EPOCH` is not a number of seconds, so it does not date the man pages.'),
  'raw-left-out': unsupported('warning', "Text in another output format's own language cannot be shown in this one."),
  'raw-html-shown-as-text': unsupported(
    'note',
    'A file holds raw HTML, of which only the words are shown unless `site.allowRawHtml` is set.',
  ),
  'picture-not-shown': unsupported(
    'warning',
    'A picture is missing, unreadable, too large, or in a format that browsers do not show.',
  ),
  'search-place-unknown': warning(
    'A file of `site.search` names an entry, page or section that the manual does not have.',
  ),
  'site-failed': unsupported('error', "The site's theme has not been built."),
  'serve-failed': unsupported('error', 'The server cannot listen on the port or address asked for.'),
  'emulator-unavailable': unsupported('error', "`fetch --emulator` cannot make the emulator's image."),
  'emulator-left-out': unsupported(
    'warning',
    '`build --emulator` wrote the site without the emulator. Its image cannot be made, or could run none of the examples.',
  ),
} satisfies Catalogue;
