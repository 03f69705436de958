import { type Catalogue, error, unsupported, warning } from './kind.ts';

export const RST_DIAGNOSTICS = {
  'rst-indentation': warning('A block starts or ends without the blank line or the indent that it needs.'),
  'rst-section': warning('A section title or a transition is malformed or misplaced.'),
  'rst-table': warning("A table's borders, columns or rows do not agree. It is shown as typed."),
  'rst-inline': warning('Inline markup is not closed, or a role is given text that it does not take.'),
  'rst-directive': warning('A directive has wrong arguments, options or content, or stands where it may not.'),
  'rst-target': warning('A link, footnote, citation or substitution has no definition, or more than one.'),
  'rst-signature': warning('No name can be found in a signature, so it is no entry.'),
  'rst-toctree': warning("A toctree's pattern matches no document, or toctrees list each other in a circle."),
  'rst-include': warning('An included file, or the part of it that is asked for, is missing, or includes itself.'),
  'rst-unknown-role': unsupported(
    'warning',
    'A role is neither standard nor declared under `rst.roles`. Its text is kept.',
  ),
  'rst-unknown-directive': unsupported(
    'warning',
    'A directive is neither standard nor declared under `rst.directives`. Its content is kept.',
  ),
  'rst-unset-substitution': unsupported(
    'warning',
    '`|version|`, `|release|` or `|today|` has no value in `rst.substitutions`.',
  ),
  'rst-raw': unsupported('note', 'Raw text is only for the formats that it names.'),
  'latex-syntax': warning('A brace, an argument or an `\\end` is missing or misplaced.'),
  'latex-include': warning('The file that `\\input` or `\\verbatiminput` names is missing, or includes itself.'),
  'latex-unsupported': unsupported('warning', "A macro or environment is not part of Python's documentation markup."),
  'inventory-invalid': error('A file under `inventories` cannot be read, or is not an `objects.inv`.'),
} satisfies Catalogue;
