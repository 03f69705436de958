import { expect, test } from 'vitest';
import type { RstConfig } from '../../../extractor/config/rst.ts';
import { lineOf } from '../../../extractor/tree/text.ts';
import { nodesOf, read, readFolder, textsOf } from './read.ts';

function page(title: string, ...entries: string[]) {
  const toctree = entries.length > 0 ? `.. toctree::\n${entries.map((entry) => `   ${entry}\n`).join('')}` : '';
  return `${title}\n=========\n\n${toctree}`;
}

test('documents follow their toctrees, and those that none lists come last', () => {
  const manual = readFolder({
    'alone.rst': page('Alone'),
    'guide/b.rst': page('B'),
    'guide/a.rst': page('A'),
    'guide/index.rst': page('Guide', ':glob:', '', 'b.rst', '*'),
    'index.rst': page('Tea', '', 'The guide <guide/index>', '/zoo', 'genindex', 'self'),
    'zoo.rst': page('Zoo'),
  });
  expect(manual.problems).toEqual([]);
  expect(manual.tree.meta.title).toBe('Tea');
  expect(nodesOf(manual, 'document').map(({ name, parent }) => `${parent ?? ''} > ${name}`)).toEqual([
    ' > index',
    'index > guide/index',
    'guide/index > guide/b',
    'guide/index > guide/a',
    'index > zoo',
    ' > alone',
  ]);
  expect(textsOf(manual, 'menu')[0]).toBe('The guide /zoo /index');
});

test.each([
  ['*', ['/a1', '/b2']],
  ['**1', ['/a1', '/sub/c1']],
  ['[!a]?', ['/b2']],
  ['s*/[a-c]1', ['/sub/c1']],
])('the pattern %s', (pattern, targets) => {
  const manual = readFolder({
    'index.rst': page('T', ':glob:', '', pattern),
    'a1.rst': '',
    'b2.rst': '',
    'sub/c1.rst': '',
  });
  expect(nodesOf(manual, 'reference').map(({ target }) => target)).toEqual(targets);
});

test('a numbered toctree numbers sections and documents below it, to its depth', () => {
  const manual = readFolder({
    'index.rst': page('Tea', ':numbered: 2', '', 'a', 'b'),
    'a.rst': `${page('A', '', 'c')}\nAfter\n-----\n`,
    'c.rst': `${page('C')}Deep\n----\n`,
    'b.rst': page('B'),
  });
  const numbers = nodesOf(manual, 'heading').map((heading) => `${heading.number ?? '-'} ${lineOf(heading)}`);
  expect(numbers).toEqual(['- Tea', '1 A', '1.2 After', '1.1 C', '- Deep', '2 B']);
});

test('a circle of toctrees and a pattern with no match are reported', () => {
  const manual = readFolder({ 'index.rst': page('T', ':glob:', '', 'a', 'x*'), 'a.rst': page('A', '', 'index') });
  expect(manual.problems).toEqual(['8 rst-toctree', '6 rst-toctree']);
  expect(nodesOf(manual, 'document')).toHaveLength(2);
});

test('labels take the ids that Sphinx gives them', () => {
  const source =
    '.. _Tea_Time:\n\nTea time\n========\n\n.. _other: `Tea time`_\n\n:ref:`TEA_time` :doc:`Shop </shop/>`';
  expect(read(source).tree.children.slice(0, 3)).toMatchObject([
    { name: 'tea_time', id: 'tea-time' },
    { name: 'other', id: 'other' },
    { type: 'heading', id: 'id1' },
  ]);
  expect(nodesOf(read(source), 'reference')).toMatchObject([
    { kind: 'label', target: 'tea_time', children: [] },
    { kind: 'document', target: '/shop' },
  ]);
});

test('a glossary has several terms to a definition, comments and an order', () => {
  const glossary = read(
    '.. glossary::\n   :sorted:\n\n   Steep\n   brew : verb\n      Soak.\n\n   .. a comment\n\n   black tea\n      Dark.\n',
  );
  expect(nodesOf(glossary, 'term').map(({ id }) => id)).toEqual(['term-black-tea', 'term-Steep', 'term-brew']);
  expect(textsOf(glossary, 'description')).toEqual(['Dark.', 'Soak.']);
});

test('index entries of each form', () => {
  const terms = nodesOf(read('.. index::\n   single: pot; lid\n   pair: a; b\n   cup, !mug\n'), 'indexTerm');
  const shown = terms.map(({ term, subterms = [] }) => [term, ...subterms].map(lineOf).join('/'));
  expect(shown).toEqual(['pot/lid', 'a/b', 'b/a', 'cup', 'mug']);
});

test('a grammar aligns its rules, declares them and refers to them', () => {
  const grammar = read('.. productionlist:: tea\n   order: `cup` `~other:size`\n        : | "none"\n   cup: "tea"\n');
  expect(
    nodesOf(grammar, 'text')
      .map(({ value }) => value)
      .join(''),
  ).toBe('order ::= cup size\n          | "none"\ncup   ::= "tea"');
  expect(nodesOf(grammar, 'anchor')[1]).toMatchObject({ id: 'grammar-token-tea-cup', declares: { name: 'tea:cup' } });
  expect(nodesOf(grammar, 'reference').map(({ target }) => target)).toEqual(['tea:cup', 'other:size']);
});

test('the text of a version note may start on its first line, and hang', () => {
  const notes = read(
    '.. versionadded:: 2.0 For\n   guests.\n.. deprecated:: 3\n   Use a\n   big\n      mug.\n.. versionchanged:: 4\n',
  );
  expect(notes.problems).toEqual([]);
  expect(nodesOf(notes, 'admonition').map((note) => `${lineOf(note.title)}: ${lineOf(note)}`)).toEqual([
    'New in version 2.0: For guests.',
    'Deprecated since version 3: Use a big mug.',
    'Changed in version 4: ',
  ]);
});

test.each([
  ['html', 'html', true],
  ['html', 'info', false],
  ['texinfo or man', 'info', true],
  ['not (html or latex) and draft', 'man', true],
  ['html or man and latex', 'html', true],
] as const)('only %s, for %s', (condition, target, isShown) => {
  const { tree } = read(`.. only:: ${condition}\n\n   Text.\n`, { target, rst: { tags: ['draft'] } });
  expect(tree.children).toHaveLength(isShown ? 1 : 0);
});

test("a literal block's language is only assumed, and a named one is stated", () => {
  const source =
    '::\n\n  a\n\n::\n\n  >>> b\n\n.. highlight:: c\n\n::\n\n  c\n\n.. code-block:: console\n   :lineno-start: 7\n\n   $ d\n';
  expect(nodesOf(read(source), 'code').map(({ lang, langAssumed }) => [lang, langAssumed])).toEqual([
    ['python', true],
    ['pycon', true],
    ['c', true],
    ['console', undefined],
  ]);
  expect(nodesOf(read(source), 'code')[3]).toMatchObject({ firstLineNumber: 7, sourceLines: [18] });
  expect(nodesOf(read('::\n\n  a\n'), 'code')[0].lang).toBeUndefined();
});

test("doctest's marks and hidden blocks are not shown, and the marks stay for the test", () => {
  const source =
    '.. testsetup:: *\n\n   import tea\n\n.. doctest::\n\n   >>> f()  # doctest: +SKIP\n   <BLANKLINE>\n   x\n';
  expect(nodesOf(read(source), 'code')).toMatchObject([
    { lang: 'pycon', value: '>>> f()\n\nx', tested: '>>> f()  # doctest: +SKIP\n<BLANKLINE>\nx' },
  ]);
});

test('Sphinx sets dashes in prose, but not in options or code', () => {
  const source = 'a --- b, 1--2, --all, ``c--d``';
  expect(textsOf(read(`:mod:\`m\` ${source}`), 'paragraph')).toEqual(['m a — b, 1–2, --all, c--d']);
  expect(textsOf(read(source), 'paragraph')).toEqual(['a --- b, 1--2, --all, c--d']);
});

test("a project's own roles, directives and substitutions", () => {
  const rst: RstConfig = {
    substitutions: { release: '*2.1*' },
    roles: { bug: { url: 'https://example.org/{}', text: 'bug {}' }, step: { refersTo: 'step' }, key: { like: 'kbd' } },
    directives: {
      step: { object: 'step' },
      gone: { title: 'Gone in {1}', words: 2, kind: 'deprecated' },
      task: { like: 'function', prefix: 'task' },
      stats: { hidden: true },
    },
  };
  const source =
    ':bug:`7` :step:`boil` :key:`q` |release|\n\n.. step:: b(o(il)) [litres]\n.. gone:: 3 x Use tea.\n.. task:: f()\n.. stats:: all\n';
  const own = read(source, { rst });
  expect(own.problems).toEqual([]);
  expect(textsOf(own, 'paragraph')).toEqual(['bug 7 boil q 2.1', 'Use tea.']);
  expect(nodesOf(own, 'link')).toMatchObject([{ url: 'https://example.org/7' }]);
  expect(nodesOf(own, 'reference')).toMatchObject([{ role: 'std:step', target: 'boil' }]);
  expect(nodesOf(own, 'signature').map((node) => `${node.id}: ${lineOf(node)}`)).toEqual([
    'step-boil: b(o(il)) [litres]',
    'f: task f()',
  ]);
  expect(nodesOf(own, 'admonition')).toMatchObject([{ kind: 'deprecated', title: [{ value: 'Gone in 3' }] }]);
});

test('a doctest directive says which it is, shown or not', () => {
  const { tree } = read('.. testsetup:: a\n\n   x = 1\n\n.. testcode:: a\n   :skipif: x\n\n   print(x)\n');
  expect(tree.children).toMatchObject([
    { type: 'comment', value: 'x = 1', doctest: { directive: 'testsetup', groups: 'a' } },
    { type: 'code', doctest: { directive: 'testcode', skipIf: 'x' } },
  ]);
});

test('an external reference may name its manual', () => {
  expect(nodesOf(read(':external+tea:py:func:`pour` :external:ref:`top`'), 'reference')).toMatchObject([
    { manual: 'tea', role: 'py:func', target: 'pour' },
    { kind: 'label', target: 'top' },
  ]);
});
