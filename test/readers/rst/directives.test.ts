import { afterEach, expect, test, vi } from 'vitest';
import { lineOf } from '../../../extractor/tree/text.ts';
import { nodesOf, read, textsOf } from './read.ts';

afterEach(() => vi.unstubAllEnvs());

test.each([1, 2, 3, 8])("a directive's body may have an indent of %i", (width) => {
  const page = read(`.. note::\n\n${' '.repeat(width)}Hot.\n`);
  expect(nodesOf(page, 'admonition')[0].children).toMatchObject([{ type: 'paragraph' }]);
});

test('a list-table has a caption, widths, a header and empty cells, at any indent', () => {
  const page = read(
    '.. list-table:: Teas\n  :header-rows: 1\n  :widths: 1 3\n\n    * - Tea\n      -\n    * -\n      - 2\n',
  );
  expect(page.problems).toEqual([]);
  expect(textsOf(page, 'caption')).toEqual(['Teas']);
  expect(textsOf(page, 'tableCell')).toEqual(['Tea', '', '', '2']);
  expect(nodesOf(page, 'table')).toMatchObject([{ widths: [0.25, 0.75], children: [{ header: true }, {}] }]);
});

test('a csv-table takes its delimiter and quotes, and its cells hold markup', () => {
  const page = read('.. csv-table::\n   :delim: ;\n   :header: A; B\n\n   "x; ""y"""; *z*\n');
  expect(textsOf(page, 'tableCell')).toEqual(['A', 'B', 'x; "y"', 'z']);
  expect(textsOf(page, 'emphasis')).toEqual(['z']);
});

test('a fault in a CSV cell is reported at its line', () => {
  expect(read('.. csv-table::\n\n   a, "b\n   c"\n   d, *e\n').problems).toEqual(['5 rst-inline']);
});

test.each([
  '.. image:: a.png\n   :scale: half',
  '.. image::',
  '.. note::',
  '.. rubric:: A\n\n   Content.',
  '.. replace:: x',
  '.. table::\n\n   No table.',
  '.. csv-table::\n\n   "open',
  '.. raw:: html\n   :url: https://example.org/',
  '.. role:: a(nothing)',
  '.. only:: html and\n\n   Text.',
])('a wrong directive is reported and shown as typed: %j', (source) => {
  const page = read(`Text.\n\n${source}\n`);
  expect(page.problems).toEqual(['3 rst-directive']);
  expect(textsOf(page, 'code')).toEqual([source]);
});

test('in a Sphinx manual an unknown option is reported, and the directive still works', () => {
  const page = read('.. function:: f()\n   :shiny:\n');
  expect(page.problems).toEqual(['2 rst-directive']);
  expect(textsOf(page, 'signature')).toEqual(['f()']);
});

test('an image is scaled, and links to a named target', () => {
  const page = read(
    '.. image:: a.png\n   :width: 200\n   :scale: 50%\n   :target: shop_\n\n.. _shop: https://example.org/\n',
  );
  expect(nodesOf(page, 'link')).toMatchObject([{ url: 'https://example.org/', children: [{ width: '100px' }] }]);
});

test(':name: is a label, and :class: and the class directive give classes', () => {
  const page = read('.. note:: A\n   :name: My Note\n   :class: Hot\n\n.. class:: cold\n\nB `my note`_\n');
  expect(page.problems).toEqual([]);
  expect(page.tree.children).toMatchObject([
    { name: 'my note', id: 'my-note' },
    { classes: ['hot'] },
    { classes: ['cold'] },
  ]);
});

const SECTIONS = 'A\n-\n\n.. contents::\n   :local:\n\nB\n~\n\nC\n-\n';

test('contents lists the sections below the title, as sectnum numbers them', () => {
  const page = read(`T\n=\n\n.. contents::\n   :depth: 1\n.. sectnum::\n   :start: 4\n\n${SECTIONS}`);
  expect(nodesOf(page, 'heading').map(({ number }) => number)).toEqual([undefined, '4', '4.1', '5']);
  expect(textsOf(page, 'container')).toEqual(['4 A 5 C', '4.1 B']);
  expect(nodesOf(page, 'reference').map(({ target }) => target)).toEqual(['#a', '#c', '#b']);
});

test('header and footer go to the ends of the page', () => {
  expect(textsOf(read('.. footer:: Z\n\nM\n\n.. header:: A\n'), 'paragraph')).toEqual(['A', 'M', 'Z']);
});

test('target-notes gives each address one footnote', () => {
  const page = read('a_ [#]_ a_\n\n.. [#] Own.\n.. _a: https://example.org/\n.. target-notes::\n');
  expect(nodesOf(page, 'footnoteReference').map(({ label }) => label)).toEqual(['2', '1', '2']);
  expect(textsOf(page, 'footnoteDefinition')).toEqual(['Own.', 'https://example.org/']);
});

test('substitutions give characters, dates and the standard entities', () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  const definitions =
    '.. |tm| unicode:: U+2122 .. a mark\n   :ltrim:\n.. |day| date:: %d %B %Y\n.. include:: <isonum.txt>\n';
  expect(textsOf(read(`Tea |tm| |day| |copy|\n\n${definitions}`), 'paragraph')).toEqual(['Tea™ 02 January 1970 ©']);
});

test('a raw role gives raw text in its format', () => {
  const page = read('.. role:: html(raw)\n   :format: HTML\n\n:html:`<br>`\n');
  expect(nodesOf(page, 'raw')).toMatchObject([{ format: 'html', value: '<br>' }]);
  expect(page.problems).toEqual(['4 rst-raw']);
});

test("the opening fields give the manual's authors and version, and Sphinx's page settings are not shown", () => {
  const page = read('Tea\n===\n\n:Authors: Pot; Kettle\n:Version: 2\n:tocdepth: 1\n');
  expect(page.tree.meta).toMatchObject({ title: 'Tea', authors: ['Pot', 'Kettle'], version: '2' });
  expect(textsOf(page, 'term')).toEqual(['Authors', 'Version']);
});

test('an address in running text starts at its scheme', () => {
  expect(nodesOf(read('see -https://example.org/a.'), 'link')).toMatchObject([{ url: 'https://example.org/a' }]);
});

test('a link may have the name of the target that it embeds', () => {
  const page = read('`shop <shop_>`_\n\n.. _shop: https://example.org/\n');
  expect(page.problems).toEqual([]);
  expect(nodesOf(page, 'link')).toMatchObject([{ url: 'https://example.org/' }]);
});

test('an unknown role or directive gets one warning, and keeps its content', () => {
  const page = read(
    ':bug:`12` :bug:`13`\n\n.. tea-time:: five\n\n   *Bring* cake.\n\n.. tea-time:: Or any\n   other hour.\n',
  );
  expect(page.problems.sort()).toEqual(['1 rst-unknown-role', '3 rst-unknown-directive']);
  expect(textsOf(page, 'paragraph')).toEqual(['12 13', 'Bring cake.', 'Or any other hour.']);
  expect(nodesOf(page, 'admonition').map(({ title }) => lineOf(title))).toEqual(['Tea time: five', 'Tea time']);
});

test('the content of an unknown directive that is no reST is shown as typed', () => {
  const page = read('.. graph::\n\n   graph {\n      a -- b\n   }\n');
  expect(page.problems).toEqual(['1 rst-unknown-directive']);
  expect(textsOf(page, 'code')).toEqual(['graph {\n   a -- b\n}']);
});

test('a substitution trims the text before it inside another', () => {
  const page = read('|a|\n\n.. |a| replace:: Tea |b|\n.. |b| unicode:: 33\n   :ltrim:\n');
  expect(textsOf(page, 'paragraph')).toEqual(['Tea!']);
});

test("an unknown role's angle brackets hold a target only after a space", () => {
  expect(textsOf(read(':cpp:`list<int>` :bug:`the leak <12>`'), 'paragraph')).toEqual(['list<int> the leak (12)']);
});
