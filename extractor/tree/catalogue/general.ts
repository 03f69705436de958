import { type Catalogue, error, unsupported, warning } from './kind.ts';

export const GENERAL_DIAGNOSTICS = {
  usage: error('The command line asks for something that cannot be done.'),
  'file-unreadable': error('A file is missing or cannot be read.'),
  'file-outside': error("An include or image lies outside the manual's folders and those given with `-I`."),
  'file-not-published': warning(
    "A file that a page links to, or that `site` names, is missing, hidden, unreadable, too large, or outside the manual's folders.",
  ),
  'limit-exceeded': unsupported('error', 'The input passes a limit on size, nesting or expansion.'),
  'config-invalid': error('A YAML file is malformed or has a wrong key or value.'),
  'reference-unresolved': warning('A reference, a local link or an item of the navigation leads nowhere.'),
  'nav-unused': warning('`mkdocs.yml` is malformed, or `site.nav` is set for a manual of one file.'),
  'markup-foreign': unsupported('warning', "Markdown holds another generator's markup, which is shown as typed."),
  'html-left-out': unsupported('warning', 'Markdown holds a script, a frame, a video or the like, which is not shown.'),
  'entry-rule-unused': warning('A rule under `entries` finds nothing.'),
  'plugin-failed': error(
    'A plugin given with `--use` cannot be loaded, throws, reports an error or leaves a faulty tree.',
  ),
  'plugin-message': warning('A plugin given with `--use` reports a problem.'),
  'output-failed': unsupported('error', 'An output file cannot be written. The last good output stays as it was.'),
  'output-foreign': error('An output would replace a file that trueman did not write.'),
  'internal-error': unsupported('error', 'A fault in trueman itself. `TRUEMAN_DEBUG=1` shows where.'),
} satisfies Catalogue;
