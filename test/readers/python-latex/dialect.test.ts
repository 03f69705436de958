import { expect, test } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { lineOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { manualFrom } from '../../support/manuals.ts';
import { BLOCK_CASES, INLINE_CASES, SIGNATURE_CASES } from './dialect.ts';
import { read, shape } from './read.ts';

test.each([...INLINE_CASES.map(([source, inner]) => [source, `paragraph(${inner})`]), ...BLOCK_CASES])(
  '%j',
  (source, expected) => {
    const { tree, problems } = read(source);
    expect(shape(tree.children)).toBe(expected);
    expect(problems).toEqual([]);
  },
);

test.each(SIGNATURE_CASES)('%s%s is the entry %s', async (environment, head, entry, shown) => {
  const start = '\\declaremodule{standard}{m}\\begin{classdesc}{K}{}\\end{classdesc}';
  const { entries } = await manualFrom({ 'a.tex': `${start}\\begin{${environment}}${head}Text.\\end{${environment}}` });
  expect(entries.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['py-module m', 'py-class m.K', entry]);
  expect([lineOf(entries[2].head), lineOf(entries[2].body)]).toEqual([shown, 'Text.']);
});

test('a section ends the module, and a description that is not indexed is no entry', async () => {
  const { entries } = await manualFrom({
    'a.tex': String.raw`\declaremodule{}{m}\section{B}\begin{datadesc}{x}\end{datadesc}\begin{datadescni}{y}\end{datadescni}`,
  });
  expect(entries.map(({ name }) => name)).toEqual(['m', 'x']);
});

test('a listing knows the line of each of its lines', () => {
  const [code] = selectAll(read('Text.\n\\begin{verbatim}\n\n>>> 1\n1\n\\end{verbatim}\n').tree, 'code');
  expect(code).toMatchObject({ lang: 'pycon', sourceLines: [4, 5] });
});

test('a main file orders the pages that it names, and takes in the files that have no heading', async () => {
  const diagnostics = new Diagnostics();
  const manual = await manualFrom(
    {
      'manual.yaml': 'name: lib\n',
      'about.tex': '\\release{2.5}Shared words.',
      'alpha.tex': String.raw`\section{Alpha}\declaremodule[ab]{standard}{a_b}\modulesynopsis{First.}\ref{z}, \ref{module-ab}`,
      'lib.tex': String.raw`\documentclass{manual}\title{Library}\input{about}
        \begin{document}\chapter{All}\localmoduletable\input{zeta}\input{alpha}\end{document}`,
      'zeta.tex': String.raw`\section{Zeta}\label{z}\verbatiminput{demo.py}`,
      'demo.py': 'print 1\n',
    },
    diagnostics,
  );
  expect(diagnostics.all).toEqual([]);
  expect(selectAll(manual.tree, 'document').map(({ name, parent }) => [name, parent])).toEqual([
    ['lib', undefined],
    ['zeta', 'lib'],
    ['alpha', 'lib'],
  ]);
  expect(manual.tree.meta).toMatchObject({ title: 'Library', version: '2.5' });
  expect(lineOf(manual.tree)).toBe('Library Shared words. All a_b First. Zeta Alpha Zeta print 1 Alpha Zeta, Alpha');
});
