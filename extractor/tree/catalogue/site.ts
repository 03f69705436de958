import type { Catalogue } from './kind.ts';

export const SITE_DIAGNOSTICS = {
  'raw-html-shown-as-text': {
    severity: 'note',
    cause: 'unsupported',
    meaning: 'A file holds raw HTML, of which only the words are shown unless `site.allowRawHtml` is set.',
  },
  'picture-not-shown': {
    severity: 'warning',
    cause: 'unsupported',
    meaning: 'A picture is missing, unreadable, too large, or in a format that browsers do not show.',
  },
  'site-failed': {
    severity: 'error',
    cause: 'unsupported',
    meaning: "The site's theme has not been built, or its search index could not be made.",
  },
  'serve-failed': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'The server cannot listen on the port or address asked for.',
  },
} as const satisfies Catalogue;
