import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { lineOf } from '../../extractor/tree/text.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { scratch } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';

const API = `
.. _api-start:

The API
=======

.. function:: open()

.. module:: tea

Tea for all.

.. function:: open()
.. function:: brew()

.. class:: Pot

   .. method:: open()
   .. attribute:: size

.. method:: Pot.pour()

.. c:struct:: kettle

   .. c:member:: int heat

.. c:macro:: heat
.. envvar:: TEA

.. program:: tea make
.. option:: -s, --strong

.. glossary::

   Green Tea
      Unoxidised.

.. productionlist:: menu
   order: "tea"

.. _loose:

Some text.

.. _listed:

Milk
   Optional.
`;

async function follow(text: string, diagnostics = new Diagnostics()) {
  const files = { 'index.rst': 'Top\n===\n', 'lib/api.rst': API, 'lib/use.rst': `Use\n===\n\n${text}\n` };
  const manual = await manualFrom(files, diagnostics);
  return selectAll(manual.pages.find(({ name }) => name === 'lib/use').content, 'reference').at(-1);
}

const IN_TEA = '.. currentmodule:: tea\n\n';
const IN_POT = `${IN_TEA}.. class:: Pot\n   :noindex:\n\n   `;

test.each([
  [':func:`tea.brew`', 'tea.brew'],
  [':func:`brew`', undefined],
  [':func:`.brew`', 'tea.brew'],
  [':meth:`.brew`', undefined],
  [':meth:`.open`', 'tea.Pot.open'],
  [':func:`.rew`', undefined],
  [':data:`~tea.Pot.size`', 'tea.Pot.size'],
  [':mod:`tea`', 'module-tea'],
  [`${IN_TEA}:func:\`brew()\``, 'tea.brew'],
  [`${IN_TEA}:func:\`open\``, 'open'],
  [`${IN_TEA}:func:\`.open\``, 'tea.open'],
  [`${IN_TEA}:mod:\`brew\``, undefined],
  [`${IN_POT}:meth:\`pour\``, 'tea.Pot.pour'],
  [`${IN_POT}:meth:\`.open\``, 'tea.Pot.open'],
  [':c:data:`heat`', 'c.heat'],
  [':c:member:`kettle.heat`', 'c.kettle.heat'],
  ['.. c:struct:: kettle\n   :noindex:\n\n   :c:member:`heat`', 'c.kettle.heat'],
  [':c:func:`tea.brew`', undefined],
  [':envvar:`TEA`', 'envvar-TEA'],
  [':option:`-s`', undefined],
  [':option:`tea make -s`', 'cmdoption-tea-make-s'],
  ['.. program:: tea make\n\n:option:`--strong=2`', 'cmdoption-tea-make-strong'],
  [':term:`green tea`', 'term-Green-Tea'],
  [':token:`menu:order`', 'grammar-token-menu-order'],
  [':keyword:`loose`', 'loose'],
  [':any:`pour`', 'tea.Pot.pour'],
  [':any:`TEA`', 'envvar-TEA'],
])('%j leads to %s, with no diagnostic', async (text, anchor) => {
  const diagnostics = new Diagnostics();
  expect((await follow(text, diagnostics)).resolved?.anchor).toBe(anchor);
  expect(diagnostics.all).toEqual([]);
});

test.each([
  [':ref:`API-start`', 'lib/api', 'The API'],
  [':ref:`loose`', 'lib/api', 'The API'],
  [':ref:`listed`', 'lib/api', 'Milk'],
  [':doc:`api`', 'lib/api', 'The API'],
  [':doc:`../index`', 'index', 'Top'],
  [':doc:`/lib/api`', 'lib/api', 'The API'],
  [':ref:`genindex`', undefined, 'Index'],
])('%s leads to %s and reads "%s"', async (text, page, shown) => {
  const diagnostics = new Diagnostics();
  const reference = await follow(text, diagnostics);
  expect([reference.resolved?.page, lineOf(reference), diagnostics.all]).toEqual([page, shown, []]);
});

test.each([':ref:`nowhere`', ':ref:`use`', ':ref:`module-tea`', ':doc:`index`'])('%s is reported', async (text) => {
  const diagnostics = new Diagnostics();
  await follow(text, diagnostics);
  expect(diagnostics.all).toMatchObject([{ code: 'reference-unresolved', line: 4 }]);
});

test('modules, grammar rules and further option names are entries, and a method belongs to its class', async () => {
  const { entries } = await manualFrom({ 'api.rst': API });
  const entry = (name: string) => entries.find((each) => each.name === name);
  expect([entry('tea').kind, lineOf(entry('tea').body)]).toEqual(['py-module', 'Tea for all.']);
  expect(entry('menu:order')).toMatchObject({ kind: 'std-token', aliases: ['order'] });
  expect(entry('tea-make --strong').block).toBe(entry('tea-make -s').block);
  expect(entry('tea.Pot.pour')).toMatchObject({ aliases: ['pour', 'Pot.pour'], parent: { name: 'tea.Pot' } });
});

test('toctrees give the order and the nesting of pages, and a page that none lists comes last', async () => {
  const page = (title: string, ...listed: string[]) =>
    `${title}\n=====\n\n.. toctree::\n\n   ${listed.join('\n   ')}\n`;
  const { pages } = await manualFrom({
    'index.rst': page('Top', 'z/index', 'b'),
    'a.rst': 'Alone\n=====\n',
    'b.rst': 'B\n=====\n',
    'z/index.rst': page('Z', 'deep'),
    'z/deep.rst': 'Deep\n=====\n',
  });
  expect(pages.map(({ level, path }) => `${level} ${path}`)).toEqual([
    '0 index',
    '1 z/index',
    '2 z/deep',
    '1 b',
    '1 a',
  ]);
});

test('`rst.labels` gives an address to a label outside the manual', async () => {
  const { tree } = await manualFrom({
    'manual.yaml': 'rst:\n  labels:\n    Far: { url: "https://far.example/", title: Far away }\n',
    'index.rst': ':ref:`far`',
  });
  expect(selectAll(tree, 'reference')[0].resolved).toEqual({ url: 'https://far.example/', title: 'Far away' });
});

test('a reference finds a definition in a Texinfo manual, which then knows of it', async () => {
  const folder = scratch({
    'lib/manual.yaml': 'name: lib\ndomain: c\nsource: lib.texi\n',
    'lib/lib.texi': `@node Top\n@top Lib\n@node Hot Water\n@chapter Heat\n@deftypefn {Library Function} int boil (void)\n@end deftypefn
@deftypevar char *kettle;\n@end deftypevar\n`,
    'use.rst':
      '.. function:: brew()\n\n   :c:func:`boil` :c:data:`lib:kettle` :ref:`lib:hot water` :doc:`lib:index` :func:`boil`\n',
  });
  const diagnostics = new Diagnostics();
  const [use, lib] = await loadManuals([join(folder, 'use.rst'), join(folder, 'lib')], { diagnostics });
  const references = selectAll(use.tree, 'reference');
  expect(references.map(({ resolved }) => resolved)).toMatchObject([
    { manual: 'lib', page: 'Hot-Water', anchor: 'c-function-boil' },
    { manual: 'lib', page: 'Hot-Water', anchor: 'c-variable-kettle' },
    { manual: 'lib', page: 'Hot-Water' },
    { manual: 'lib', page: 'index' },
    undefined,
  ]);
  expect(references.map(lineOf)).toEqual(['boil()', 'kettle', 'Heat', 'Lib', 'boil()']);
  expect(lib.entries[0].referencedBy).toEqual([{ manual: 'use', page: 'index', anchor: 'brew', title: 'brew' }]);
  expect(diagnostics.all).toEqual([]);
});

test('a Texinfo manual that is published as one page is addressed by anchor', async () => {
  const { tree } = await manualFrom({ 'a.texi': '@node Top\n@top A\n@ref{Readline Init File,,,readline}.\n' });
  expect(selectAll(tree, 'reference')[0].resolved.url).toMatch(/\/readline\.html#Readline-Init-File$/);
});
