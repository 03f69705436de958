import type { Catalogue, DiagnosticKind } from './kind.ts';

function wrong(meaning: string): DiagnosticKind {
  return { severity: 'warning', cause: 'wrong', meaning };
}

function unsupported(meaning: string): DiagnosticKind {
  return { severity: 'warning', cause: 'unsupported', meaning };
}

export const RST_DIAGNOSTICS = {
  'rst-indentation': wrong('A block starts or ends without the blank line or the indent that it needs.'),
  'rst-section': wrong('A section title or a transition is malformed or misplaced.'),
  'rst-table': wrong("A table's borders, columns or rows do not agree. It is shown as typed."),
  'rst-inline': wrong('Inline markup is not closed, or a role is given text that it does not take.'),
  'rst-directive': wrong('A directive has wrong arguments, options or content, or stands where it may not.'),
  'rst-target': wrong('A link, footnote, citation or substitution has no definition, or more than one.'),
  'rst-signature': wrong('No name can be found in a signature, so it is no entry.'),
  'rst-toctree': wrong("A toctree's pattern matches no document, or toctrees list each other in a circle."),
  'rst-include': wrong('An included file, or the part of it that is asked for, is missing, or includes itself.'),
  'rst-unknown-role': unsupported('A role is neither standard nor declared under `rst.roles`. Its text is kept.'),
  'rst-unknown-directive': unsupported(
    'A directive is neither standard nor declared under `rst.directives`. Its content is kept.',
  ),
  'rst-unset-substitution': unsupported('`|version|`, `|release|` or `|today|` has no value in `rst.substitutions`.'),
  'rst-raw': { severity: 'note', cause: 'unsupported', meaning: 'Raw text is only for the formats that it names.' },
  'latex-syntax': wrong('A brace, an argument or an `\\end` is missing or misplaced.'),
  'latex-include': wrong('The file that `\\input` or `\\verbatiminput` names is missing, or includes itself.'),
  'latex-unsupported': unsupported("A macro or environment is not part of Python's documentation markup."),
  'inventory-invalid': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A file under `inventories` cannot be read, or is not an `objects.inv`.',
  },
} as const satisfies Catalogue;
