import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineOf } from '../../../extractor/tree/text.ts';
import { childrenOf, walk } from '../../../extractor/tree/walk.ts';
import { scratch } from '../../support/environment.ts';
import { BLOCK_CASES, INLINE_CASES } from './dialect.ts';
import { read } from './read.ts';

test.each([
  ['\\frac{a}{b} \\frac{c}{d}', '2 latex-unsupported', '\\frac', 'a b c d'],
  ['a \\alpha b', '2 latex-unsupported', '\\alpha', 'a \\alpha b'],
  ['\\begin{minipage}a\\end{minipage}', '2 latex-unsupported', '\\begin{minipage}', 'a'],
  ['\\constructor{a}', '2 latex-unsupported', '\\constructor', 'a'],
  ['\\code{a\n\nb', '2 latex-syntax', '"{" is not closed', 'a b'],
  ['a } b', '2 latex-syntax', 'closes nothing', 'a } b'],
  ['\\begin{quote}\na', '2 latex-syntax', '\\begin{quote} is not closed', 'a'],
  ['\\begin{verbatim}\na', '2 latex-syntax', '\\begin{verbatim} is not closed', 'a'],
  ['a\n\\end{quote}', '3 latex-syntax', 'has no \\begin', 'a'],
  ['a \\emph', '2 latex-syntax', 'lacks an argument', 'a'],
  ['$5\n\nand \\$6', '2 latex-syntax', 'formula', '$5 and $6'],
  ['\\verb|a\nb|', '2 latex-syntax', '\\verb', '|a b|'],
  ['\\lineii{a}{b}', '2 latex-syntax', 'outside', 'a b'],
  ['\\iffalse a', '2 latex-syntax', '\\fi', 'a'],
  ['\\begin{tableii}{ll}{}{a}{b}\n\\lineiii{c}{d}{e}\\end{tableii}', '3 latex-syntax', '2 columns', 'a b c d e'],
  ['a \\input{nothing}', '2 latex-include', 'nothing.tex', 'a'],
])('%j is reported, and keeps its text', (source, problem, message, kept) => {
  const { tree, problems, diagnostics } = read(`\n${source}`);
  expect(problems).toEqual([problem]);
  expect(diagnostics[0].message).toContain(message);
  expect(lineOf(tree)).toBe(kept);
});

test('a file cannot include itself, or one outside the manual', () => {
  const source = 'a \\input{page}\n\\input{../secret}\n\\verbatiminput{../secret.tex}';
  const folder = scratch({ 'manual/page.tex': source, 'secret.tex': 'hidden' });
  const { tree, problems } = read(source, {}, join(folder, 'manual/page.tex'));
  expect(problems).toEqual(['1 latex-include', '2 file-outside', '3 file-outside']);
  expect(lineOf(tree)).toBe('a');
});

test.each([
  ['that double at each level', (next: number) => `\\input{f${next}}\\input{f${next}}`],
  ['that each nest deeply', (next: number) => `${'\\emph{'.repeat(190)}\\input{f${next}}${'}'.repeat(190)}`],
])('includes %s are refused', (_, make) => {
  const files = Array.from({ length: 25 }, (_, level) => [`f${level}.tex`, level < 24 ? make(level + 1) : 'x']);
  const { diagnostics } = read(make(0), {}, join(scratch(Object.fromEntries(files)), 'page.tex'));
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['limit-exceeded']));
});

test.each(['{', '\\emph{', '\\begin{itemize}\\item ', '\\footnote{'])('thousands of %s pass the limit', (opener) => {
  const { tree, problems } = read(`${opener.repeat(5000)} End.`);
  expect(problems).toEqual(['1 limit-exceeded']);
  expect(lineOf(tree)).toContain('End.');
});

const REPEATED = [
  ...['}', '$ \n\n', '\\( ', '[', '\\citetitle[', '\\verb|', '\\bf a', '\\emph', '\\iffalse ', '\\end{a}', '\\url{ }'],
  ...['word ', '\\"o', '``', '% c\n', '\\section{a}', '\\label{a}', '\\funcline{f}{}', '\\index{a}', '\\code{a}'],
];

test.each(REPEATED)('thousands of %j are read to the end', (piece) => {
  expect(lineOf(read(`${piece.repeat(5000)}\n\nEnd.`).tree)).toMatch(/End\.$/);
});

const SAMPLE = [...INLINE_CASES, ...BLOCK_CASES].map(([source]) => source).join('\n\n');
const HOLDS_INLINE = /^(?:paragraph|heading|rubric|term|signature|preformatted|emphasis|strong|styled|link|reference)$/;
const IS_INLINE = /^(?:text|inline.*|emphasis|strong|styled|link|reference|break|footnoteReference)$/;

test('mutated input gives a well-formed tree', () => {
  const pieces = [
    ...'{}[]$%\\~\n\0',
    '\n\n',
    '\\item ',
    '\\section{',
    '\\note{',
    '\\code{',
    '\\begin{quote}',
    '\\end{quote}',
  ];
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(12), fc.constantFrom(...pieces));
  const property = fc.property(fc.array(edit, { minLength: 5, maxLength: 40 }), (edits) => {
    const source = edits.reduce((old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut), SAMPLE);
    const misplaced = [];
    walk(read(source).tree, (node) => {
      for (const { type } of childrenOf(node)) {
        const isWrong = HOLDS_INLINE.test(node.type) !== IS_INLINE.test(type) && !/anchor|indexTerm/.test(type);
        if (isWrong || type === 'paragraphEnd' || (type === 'heading' && node.type !== 'root')) misplaced.push(type);
      }
    });
    expect(misplaced).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('markup in any order loses no word', () => {
  const markup = fc.constantFrom(
    ...'{ } [ ] $ \\emph{ \\code{ \\bf \\item \\section{ \\note{ \\footnote{ \\lineii{ \\nosuch{ \\ulink{ \\seetitle{'.split(
      ' ',
    ),
    ...['itemize', 'description', 'alltt', 'seealso', 'productionlist', 'figure', 'nosuch'].flatMap((name) => [
      `\\begin{${name}}`,
      `\\end{${name}}`,
    ]),
    '\n\n',
  );
  const property = fc.property(fc.array(markup, { maxLength: 30, size: 'max' }), (pieces) => {
    const { tree } = read(pieces.map((piece, index) => `${piece} w${index}w `).join(''));
    const kept = JSON.stringify(tree);
    expect(pieces.map((_, index) => `w${index}w`).filter((word) => !kept.includes(word))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
