import { expect, test } from 'vitest';
import { lintMenus } from '../../../extractor/readers/texinfo/index.ts';
import { read, toInfo } from './read.ts';

/** Each input follows one line, and has `|` for a line end. The lines and severities are makeinfo's. */
const PROBLEMS = `
@bogus{x}                              => 2 error: unknown command \`bogus'
@code{a||b                             => 2 error: @code missing closing brace
@dots x                                => 2 error: @dots expected braces
a } b                                  => 2 error: misplaced }
@end example                           => 2 error: unmatched \`@end example'
@end bogus                             => 2 warning: unknown @end bogus
@example|a|@end lisp                   => 4 error: \`@end' expected \`example', but saw \`lisp'; the block starts at main.texi:2
@example|a|@node B                     => 4 error: @node seen before @end example; the block starts at main.texi:2
@verbatim|x                            => 3 error: no matching \`@end verbatim'; the block starts at main.texi:2
@ifinfo|x                              => 3 error: expected @end ifinfo; the block starts at main.texi:2
a @center b                            => 2 warning: @center should only appear at the beginning of a line
@item x                                => 2 error: @item outside of table or list
@table @code|@item a|b|@itemx c|@end table => 5 error: @itemx must follow @item
@table @code|@itemx a|@end table       => 3 warning: @itemx should not begin @table
@itemize|text|@end itemize             => 2 warning: @itemize has text but no @item
@enumerate ab|@item a|@end enumerate   => 2 error: bad argument to @enumerate
@multitable {a}|@item a @tab b|@end multitable => 3 error: too many columns in multitable item (max 1)
@deffn a b|@defunx c|@end deffn        => 3 error: must be after \`@defun' to use \`@defunx'
@ref{Nowhere}                          => 2 error: @ref reference to nonexistent node \`Nowhere'
@menu|* Nowhere::|@end menu            => 3 error: @menu reference to nonexistent node \`Nowhere'
@node A, Nope, Top, Top                => 2 error: Next reference to nonexistent node \`Nope'
@anchor{Top}                           => 2 error: @anchor \`Top' previously defined at main.texi:1
@anchor{(a)b}                          => 2 error: syntax for an external node used for \`(a)b'
@xref{Top, a} and                      => 2 warning: \`.' or \`,' must follow @xref
@ref{Top, a: b}                        => 2 warning: @ref label should not contain \`:'
@node A: b|@ref{A: b}                  => 3 warning: @ref node name should not contain \`:'
@strong{Note this}                     => 2 warning: @strong{Note...} produces a spurious cross-reference in Info; reword to avoid that
@printindex zz                         => 2 error: unknown index \`zz' in @printindex
@defindex cp                           => 2 error: reserved index name cp
@cindex a @subentry b @subentry c @subentry d => 2 error: no more than two levels of index subentry are allowed
@value{nope}                           => 2 warning: undefined flag: nope
@ifset a b|@end ifset                  => 2 error: bad name for @ifset
@macro m{a}|\\b\\|@end macro|@m{x}       => 5 error: \\ in @m expansion followed \`b' instead of parameter name or \\
@macro m{a,b}|x|@end macro|@m{1,2,3}   => 5 error: macro \`m' called with too many args
@macro code{a}|x|@end macro            => 2 warning: redefining Texinfo language command: @code
@include nope.texi                     => 2 error: @include: could not find nope.texi
@image{nope}                           => 2 warning: could not find @image file \`nope.txt' nor alternate text
@chapter a|@subsection b               => 3 error: raising the section level of @subsection which is too low
@dotless{a}                            => 2 error: @dotless expects \`i' or \`j' as argument, not \`a'
@footnotestyle x                       => 2 error: @footnotestyle arg must be end or separate, not \`x'
@errormsg{stop}                        => 2 error: stop
@copying|@insertcopying|@end copying   => 3 error: @insertcopying not allowed inside \`@copying' block`;

function problemsOf(text: string) {
  return toInfo(text).diagnostics.all.map(({ line, severity, message }) => `${line} ${severity}: ${message}`);
}

test.each(
  PROBLEMS.trim()
    .split('\n')
    .map((row) => row.split(/ +=> /)),
)('%s', (input, expected) => {
  expect(problemsOf(`@node Top\n${input.replaceAll('|', '\n')}\n`)).toEqual([expected]);
});

test('all problems are reported in one run, each in its own file', () => {
  const { diagnostics } = read('@one\n@include part.texi\n\n  @four\n', 'info', { 'part.texi': '\n@two @three\n' });
  const places = diagnostics.all.map(({ file, line, column }) => `${file?.split('/').at(-1)}:${line}:${column}`);
  expect(places).toEqual(['main.texi:1:1', 'part.texi:2:1', 'part.texi:2:6', 'main.texi:4:3']);
});

test('lines are counted through paragraphs of plain text', () => {
  expect(problemsOf('@node Top\none\ntwo\n  three @code{x}\nfour\nfive @bogus\n')).toEqual([
    "6 error: unknown command `bogus'",
  ]);
});

test('@novalidate lets references lead nowhere', () => {
  expect(problemsOf('@novalidate\n@node Top\n@ref{Nowhere}\n')).toEqual([]);
});

test.each([
  ['A|B', []],
  ['B|A', ["the menu of `Up' lists `A' after `B', but its section comes before"]],
  ['A', ["the menu of `Up' lacks `B', a section under it"]],
  ['A|B|Top', ["the menu of `Up' lists `Top', which is not a section directly under it"]],
])('lint compares the menu %s with the sections', (items, expected) => {
  const menu = items
    .split('|')
    .map((name) => `* ${name}::\n`)
    .join('');
  const { tree, diagnostics } = read(
    `@node Top\n@top T\n@node Up\n@chapter U\n@menu\n${menu}@end menu\n@node A\n@section A\n@node B\n@section B\n`,
  );
  lintMenus(tree, diagnostics);
  expect(diagnostics.all.map(({ message }) => message)).toEqual(expected);
});
