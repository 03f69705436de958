import { type Catalogue, unsupported } from './kind.ts';

export const SITE_DIAGNOSTICS = {
  'raw-html-shown-as-text': unsupported(
    'note',
    'A file holds raw HTML, of which only the words are shown unless `site.allowRawHtml` is set.',
  ),
  'picture-not-shown': unsupported(
    'warning',
    'A picture is missing, unreadable, too large, or in a format that browsers do not show.',
  ),
  'site-failed': unsupported('error', "The site's theme has not been built, or its search index could not be made."),
  'serve-failed': unsupported('error', 'The server cannot listen on the port or address asked for.'),
} satisfies Catalogue;
