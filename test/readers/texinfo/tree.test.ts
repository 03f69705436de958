import { expect, test } from 'vitest';
import { lineOf, textOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { read, toInfo } from './read.ts';

test('positions name the file, through @include', () => {
  const { tree } = read('One.\n\n@include part.texi\n\nThree.\n', 'html', { 'part.texi': '\nTwo.\n\n' });
  const places = selectAll(tree, 'paragraph').map(
    ({ position }) => `${position?.file.split('/').at(-1)}:${position?.start.line}`,
  );
  expect(places).toEqual(['main.texi:1', 'part.texi:2', 'main.texi:5']);
});

test('an example knows the source line of each of its lines', () => {
  const [example] = selectAll(
    read('@example sh\n@group\n$ a\n@c no\n@end group\n@@b @dots{}\n@end example\n').tree,
    'example',
  );
  expect([example.lang, textOf(example), example.sourceLines]).toEqual(['sh', '$ a\n@b ...', [3, 6]]);
});

test.each([
  ['html', 'html other'],
  ['man', 'html other'],
  ['info', 'info'],
  ['text', 'info text'],
] as const)('conditionals follow the target %s', (target, expected) => {
  const branch = (name: string, word: string) => `@${name}\n${word}\n@end ${name}\n`;
  const text =
    branch('ifhtml', 'html') + branch('ifinfo', 'info') + branch('ifplaintext', 'text') + branch('ifnotinfo', 'other');
  expect(
    lineOf(read(text + branch('iftex', 'tex') + branch('iflatex', 'latex') + branch('latex', 'raw'), target).tree),
  ).toBe(expected);
});

test('prose gets real dashes and quotes, and code keeps what was typed', () => {
  expect(lineOf(read("``a''---b @code{--x 'y'} @'e").tree)).toBe("“a”—b --x 'y' é");
});

test('an anchor after a word keeps the space after it', () => {
  expect(lineOf(read('one@anchor{a} two').tree)).toBe('one two');
});

test("a definition's name leaves out the arguments that touch it", () => {
  const { tree } = read('@deftypefun int pour(void)\n@deftypefunx int {operator ()} (void)\n@end deftypefun\n');
  expect(selectAll(tree, 'signature').map(({ name }) => name)).toEqual(['pour', 'operator ()']);
});

test('raw HTML is kept for HTML alone', () => {
  const text = '@html\n<hr>\n@end html\n@inlineraw{html, <br>}\n';
  expect(selectAll(read(text).tree, 'raw').map(({ value }) => value)).toEqual(['<hr>', '<br>']);
  expect(selectAll(read(text, 'info').tree, 'raw')).toEqual([]);
});

test.each([
  [
    '@linemacro',
    '@linemacro pair{a, b}\n[\\a\\|\\b\\]\n@end linemacro\n@pair {one two} three four\n',
    '[one two|three four]',
  ],
  [
    '@defblock',
    '@defblock\n@defline Builtin cd dir\n@deftypeline Function int f (x)\nText.\n@end defblock\n',
    ' -- Builtin: cd dir\n -- Function: int f (x)\n     Text.',
  ],
  ['@link', 'A @link{Top, plain} link, @link{Top}.\n', 'A plain link, Top.'],
  ['@namedanchor', '@namedanchor{spot, The Spot}@xref{spot}.\n', '*Note spot::.'],
  ['@cartouche with a title', '@cartouche Mind\nText.\n@end cartouche\n', '*Mind*\nText.'],
  ['@microtype and @xrefname', '@microtype on\n@xrefname Name\nText.\n', '\n\nText.\n'],
])('Texinfo 7: %s', (_name, text, expected) => {
  const { info, diagnostics } = toInfo(`@node Top\n${text}`);
  expect(diagnostics.all).toEqual([]);
  expect(info).toContain(expected);
});

test("Texinfo 7: a node's description fills menus that have none", () => {
  const nodes =
    '@node A\n@nodedescription Short.\n@chapter A\n@node B\n@nodedescriptionblock\nIn a\nblock.\n@end nodedescriptionblock\n@chapter B\n';
  expect(toInfo(`@node Top\n@top T\n${nodes}`).info).toMatch(/^\* A:: {27}Short\.\n\* B:: {27}In a block\.$/m);
  expect(toInfo(`@node Top\n@top T\n@menu\n* A::\n* B:: Own.\n@end menu\n${nodes}`).info).toMatch(
    /^\* A:: {27}Short\.\n\* B:: Own\.$/m,
  );
});

test('Texinfo 7: @documentinfo gives the title and authors', () => {
  const { tree, diagnostics } = read(
    '@documentinfo\n@title Tea\n@author A\n@author B\n@end documentinfo\n@maketitle\n',
  );
  expect([tree.meta.title, tree.meta.authors, diagnostics.all]).toEqual(['Tea', ['A', 'B'], []]);
});
