const numbered = (count: number, line: (number: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('');
const within = (name: string, text: string) => `@${name}\n${text}@end ${name.split(' ')[0]}\n`;

/** Inputs of about `n` pieces, on which a careless reader or writer takes more than linear time. */
export const WORST_CASES: Record<string, (n: number) => string> = {
  'unclosed braces': (n) => '{'.repeat(n),
  'unclosed commands, a paragraph each': (n) => '@code{a\n\n'.repeat(n),
  'closing braces': (n) => '}'.repeat(n),
  'one huge line': (n) => 'a word. '.repeat(n),
  'one huge word': (n) => 'abcdefgh'.repeat(n),
  'one huge line of commands': (n) => '@code{a} '.repeat(n),
  spaces: (n) => `a${' '.repeat(8 * n)}b @code{${' '.repeat(8 * n)}c}`,
  'spaces in an example': (n) => within('example', `${' '.repeat(8 * n)}a${' '.repeat(8 * n)}b\n`),
  'quotes and stops': (n) => `a ${'`\'").'.repeat(n)} ${')'.repeat(4 * n)}`,
  'words after one space': (n) => `some words and ${'a)\u4e00'.repeat(n)}`,
  'at signs': (n) => '@'.repeat(4 * n),
  'commas in a reference': (n) => `@ref{Top${',@code{a}'.repeat(n)}}`,
  'unclosed @verb': (n) => '@verb{|a '.repeat(n),
  'stray @end': (n) => '@end example\n'.repeat(n),
  'unclosed conditionals': (n) => '@ifinfo\n'.repeat(n),
  'a long @set line': (n) =>
    `@set a b${' '.repeat(8 * n)}c\n@alias a${' '.repeat(8 * n)}b\n@macro m${' '.repeat(8 * n)}x\n@end macro\n`,
  flags: (n) => numbered(n, (number) => `@set f${number} x\n@value{f${number}}\n`),
  'macro calls': (n) => `@macro m{a}\n\\a\\\n@end macro\n${'@m{x} '.repeat(n)}`,
  'backslashes in a macro': (n) => `@macro m{a}\n${'\\a'.repeat(n)}\n@end macro\n@m{${'\\'.repeat(2 * n)}}`,
  'continued lines': (n) => `@deffn a b ${'c @\n'.repeat(n)}\n@end deffn\n`,
  nodes: (n) => numbered(n, (number) => `@node N${number}\n@chapter C\n@ref{N${number}}\n`),
  'sections of one chapter': (n) => `@node C\n@chapter C\n${numbered(n, (number) => `@node N${number}\n@section S\n`)}`,
  'one index term': (n) => `${'@cindex a\n'.repeat(n)}@printindex cp\n`,
  'terms in a table': (n) => within('table @code', `@item a\n${'@cindex a\n@itemx b\n'.repeat(n)}`),
  'terms in an example': (n) => within('example', '@cindex a\n@group\nb\n@end group\n'.repeat(n)),
  'terms in a menu': (n) => within('menu', `* Top::\n${'@cindex a\n'.repeat(n)}${'text\n'.repeat(n)}`),
  'menu items': (n) => within('menu', '* Top:: a\n\n'.repeat(n)),
  'list items': (n) => within('enumerate', '@item a\n'.repeat(n)),
  'table rows': (n) => within('multitable {aa} {bb}', '@item a @tab b\n'.repeat(n)),
  'table columns': (n) => within(`multitable ${'{a} '.repeat(n)}`, `@item ${'a @tab '.repeat(n - 1)}\n`),
  footnotes: (n) => 'a@footnote{b} '.repeat(n),
  floats: (n) => `${numbered(n, (number) => within(`float F,f${number}`, '@caption{c}\n'))}@listoffloats F\n`,
  signatures: (n) => within('defun a', '@defunx b\n'.repeat(n)),
  anchors: (n) => numbered(n, (number) => `é@anchor{a${number}} `),
};
