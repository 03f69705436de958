import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { node, read } from './read.ts';
import { lostWords } from './words.ts';
import { WORST_CASES } from './worst-cases.ts';

const SAMPLE = readFileSync(new URL('cases/structure.txt', import.meta.url), 'utf8').replace(
  /^(?:####|--->).*\n/gm,
  '',
);
const LINES = SAMPLE.split('\n');

test.each(Object.entries(WORST_CASES))('thousands of %s are read to the end', (_, make) => {
  const { tree } = read(node('Top', make(3000)) + node('Last', 'End.'));
  expect(selectAll(tree, 'node').at(-1)?.name).toBe('Last');
});

test('lists nested past the limit are reported, and their text is kept', () => {
  const text = node(
    'Top',
    `${Array.from({ length: 500 }, (_, level) => `${' '.repeat(3 + 5 * level)}* w${level}`).join('\n')}`,
  );
  const { tree, problems } = read(text);
  expect(problems.map(({ code }) => code)).toEqual(['limit-exceeded']);
  expect(lostWords(text, tree)).toEqual([]);
});

test('mutated input never throws', () => {
  const pieces = [...'\x1f\x7f\0\b\n\t\'‘’`*_:.()<>" ', '\n\x1f\n', '\0\b[index\0\b]\n* Menu:\n', 'Node: ', '     '];
  const whole = `${node('Top', SAMPLE)}\x1f\nTag Table:\nNode: Top\x7f0\nRef: a\x7f90\n`;
  const edit = fc.tuple(fc.nat(whole.length), fc.nat(30), fc.constantFrom(...pieces));
  const property = fc.property(fc.array(edit, { minLength: 5, maxLength: 40 }), (edits) => {
    const text = edits.reduce((old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut), whole);
    expect(read(text).tree.children[0].type).toBe('node');
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('lines in any order and at any indent lose no words', () => {
  const line = fc
    .tuple(fc.constantFrom(0, 0, 0, 1, 2, 5), fc.constantFrom(...LINES))
    .map(([indent, text]) => ' '.repeat(indent) + text);
  const property = fc.property(fc.array(line, { maxLength: 25, size: 'max' }), (lines) => {
    const text = node('Top', lines.join('\n'));
    expect(lostWords(text, read(text).tree)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a word that the tree lacks is noticed', () => {
  expect(lostWords(node('Top', 'Green tea.'), read(node('Top', 'Tea.')).tree)).toEqual(['green in Top']);
});
