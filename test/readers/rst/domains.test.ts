import { expect, test } from 'vitest';
import { lineOf } from '../../../extractor/tree/text.ts';
import { nodesOf, read, textsOf } from './read.ts';

function signaturesOf(source: string) {
  return nodesOf(read(source), 'signature').map((node) => [node.name, node.id, lineOf(node)]);
}

function styledAs(style: string, source: string) {
  return nodesOf(read(source), 'styled')
    .filter((node) => node.style === style)
    .map(lineOf);
}

test('Python names take the current module and class', () => {
  const source = `.. module:: tea
.. class:: Pot(size)

   .. method:: pour
   .. attribute:: Pot.lid
      :type: bool
      :value: True

.. staticmethod:: Pot.new()
.. decorator:: warm
.. function:: boil()
   :module: kettle
   :async:
.. currentmodule:: None
.. data:: __cups__
`;
  expect(signaturesOf(source)).toEqual([
    ['tea.Pot', 'tea.Pot', 'class tea.Pot(size)'],
    ['tea.Pot.pour', 'tea.Pot.pour', 'pour()'],
    ['tea.Pot.lid', 'tea.Pot.lid', 'lid: bool = True'],
    ['tea.Pot.new', 'tea.Pot.new', 'static Pot.new()'],
    ['tea.warm', 'tea.warm', '@tea.warm'],
    ['kettle.boil', 'kettle.boil', 'async kettle.boil()'],
    ['__cups__', 'cups__', '__cups__'],
  ]);
  expect(nodesOf(read(source), 'anchor')).toMatchObject([
    { id: 'module-tea', declares: { kind: 'py-module', name: 'tea' } },
  ]);
});

test('stacked signatures share a description, and a name has its anchor once', () => {
  expect(
    signaturesOf('.. function:: f(a[, b])\n              f(a, \\\n                 c)\n              g()\n'),
  ).toEqual([
    ['f', 'f', 'f(a[, b])'],
    ['f', undefined, 'f(a, c)'],
    ['g', 'g', 'g()'],
  ]);
});

test('parameters are marked, but not their defaults or annotations', () => {
  expect(styledAs('variable', '.. function:: f(a[, b=[x, y][, c: T = ",d"]], *e) -> R')).toEqual(['a', 'b', 'c', 'e']);
});

test.each(['.. function:: f()\n   :noindex:', '.. describe:: x + y', '.. data:: SO_*'])('%j is no target', (source) => {
  const page = read(source);
  expect(page.problems).toEqual([]);
  expect(nodesOf(page, 'declaration')[0].unlisted).toBe(true);
  expect(nodesOf(page, 'signature')[0].id).toBeUndefined();
});

test.each([
  ['function:: const char *name(struct pot *pot, size_t)', 'name', ['pot']],
  ['function:: void (*handler(int sig))(int)', 'handler', ['sig']],
  ['function:: __attribute__((cold)) int stop(void (*done)(int), ...)', 'stop', ['done']],
  ['type:: int (*callback)(void *data)', 'callback', ['data']],
  ['macro:: MAX(a, b)', 'MAX', ['a', 'b']],
  ['member:: char Pot.label[LENGTH]', 'Pot.label', []],
  ['var:: unsigned cups = DEFAULT', 'cups', []],
  ['struct:: pot', 'pot', []],
])('c:%s', (declaration, name, parameters) => {
  expect(signaturesOf(`.. c:${declaration}`)[0].slice(0, 2)).toEqual([name, `c.${name}`]);
  expect(styledAs('variable', `.. c:${declaration}`)).toEqual(parameters);
});

test('C names nest in descriptions and namespaces', () => {
  const source = `.. default-domain:: c
.. struct:: pot

   .. member:: int size

.. namespace-push:: cup
.. macro:: FULL
.. namespace-pop::
.. macro:: EMPTY
`;
  expect(signaturesOf(source).map(([name]) => name)).toEqual(['pot', 'pot.size', 'cup.FULL', 'EMPTY']);
});

test('a C signature with no name is reported', () => {
  expect(read('.. c:function:: int (void)').problems).toEqual(['1 rst-signature']);
});

test('options belong to the program, and each of their names is declared', () => {
  const source = '.. program:: tea brew\n.. option:: -t N, --time=N\n.. option:: file\n.. envvar:: TEA_HOME\n';
  expect(signaturesOf(source)).toEqual([
    ['tea-brew -t', 'cmdoption-tea-brew-t', '-t N, --time=N'],
    ['tea-brew file', 'cmdoption-tea-brew-arg-file', 'file'],
    ['TEA_HOME', 'envvar-TEA_HOME', 'TEA_HOME'],
  ]);
  expect(nodesOf(read(source), 'anchor')).toMatchObject([
    { id: 'cmdoption-tea-brew-time', declares: { name: 'tea-brew --time' } },
  ]);
});

test('references record their scope, and show ~, ! and a title as Sphinx does', () => {
  const page = read(
    '.. module:: tea\n.. class:: Pot\n\n   :meth:`~Pot.pour` :func:`!boil` :attr:`the lid <.lid>` :cfunc:`tilt`\n',
  );
  expect(textsOf(page, 'paragraph')).toEqual(['pour() boil() the lid tilt()']);
  expect(nodesOf(page, 'reference')).toMatchObject([
    { role: 'py:meth', target: 'Pot.pour', scope: { module: 'tea', parent: 'Pot' } },
    { role: 'py:attr', target: '.lid' },
    { role: 'c:func', target: 'tilt' },
  ]);
});

test('the names in a C expression are references', () => {
  const page = read(':c:expr:`const Pot *`');
  expect(textsOf(page, 'paragraph')).toEqual(['const Pot *']);
  expect(nodesOf(page, 'reference')).toMatchObject([{ target: 'Pot' }]);
});

test('fields about parameters are gathered, with their types', () => {
  const page = read(`.. function:: pour(cups, pot)

   :type pot: ~tea.Pot or None
   :param int cups: How many.
   :param pot: Which.
   :type stray: str
   :raises ValueError: If empty.
   :returns: What is left.
   :rtype: float
`);
  expect(textsOf(page, 'term')).toEqual(['Parameters', 'type stray', 'Raises', 'Returns', 'Return type']);
  expect(textsOf(page, 'listItem')).toEqual([
    'cups (int) – How many.',
    'pot (Pot or None) – Which.',
    'ValueError – If empty.',
  ]);
  expect(nodesOf(page, 'reference').map(({ target }) => target)).toEqual([
    'int',
    'tea.Pot',
    'None',
    'ValueError',
    'float',
  ]);
});

test("class is docutils' directive only with no sign of Sphinx and no Python name", () => {
  expect(signaturesOf('.. class:: special\n\nText.')).toEqual([]);
  expect(signaturesOf('.. class:: Pot')).toHaveLength(1);
  expect(signaturesOf('.. class:: pot\n\n:mod:`tea`')).toHaveLength(1);
});

test('an unknown directive that is named like a description is read as one', () => {
  const source = '.. coroutinemethod:: Pot.fill()\n.. js:function:: pour(cups)\n';
  expect(signaturesOf(source)).toEqual([
    ['Pot.fill', 'Pot.fill', 'coroutine Pot.fill()'],
    ['', undefined, 'pour(cups)'],
  ]);
  expect(read(source).problems).toEqual(['1 rst-unknown-directive', '2 rst-unknown-directive']);
});
