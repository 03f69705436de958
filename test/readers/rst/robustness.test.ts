import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../extractor/tree/limits.ts';
import type { TreeNode } from '../../../extractor/tree/nodes.ts';
import { childrenOf } from '../../../extractor/tree/walk.ts';
import { read, textsOf } from './read.ts';
import { WORST_CASES } from './worst-cases.ts';

const SAMPLE = readFileSync(join(import.meta.dirname, 'cases/everything.rst'), 'utf8');
const PIECES = [
  ...'*`_|:\\[]<>()+-=#~!,"\n\t \0',
  '..',
  '::',
  '``',
  '\n\n',
  '\n   ',
  '__proto__',
  '漢',
  '\ud800',
  '99999999999',
];

function depthOf(node: TreeNode): number {
  return 1 + childrenOf(node).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

test.each(Object.entries(WORST_CASES))('%s give a tree of bounded depth', (_name, make) => {
  expect(depthOf(read(make(4000)).tree)).toBeLessThan(5 * LIMITS.nesting);
});

test.each(['bullets in bullets', 'notes in notes', 'substitutions that double', 'a chain of substitutions'])(
  '%s are refused at a limit, with a line',
  (name) => {
    expect(read(WORST_CASES[name](1000)).problems).toContainEqual(expect.stringMatching(/^\d+ limit-exceeded$/));
  },
);

test.each([
  ['a sparse CSV table', /more than 500000 cells/],
  ['a long module name', /more than 1000 characters/],
  ['pushed namespaces', /more than 1000 characters/],
])('%s is refused with the limit', (name, message) => {
  const [problem] = read(WORST_CASES[name](2000)).diagnostics;
  expect(problem).toMatchObject({ code: 'limit-exceeded', message: expect.stringMatching(message) });
});

test('text past the limit on nesting is kept', () => {
  expect(textsOf(read(`${'- '.repeat(LIMITS.nesting)}deepest`), 'code')).toEqual(['deepest']);
});

test('the sample that is mutated has no fault of its own', () => {
  expect(read(SAMPLE).problems).toEqual([]);
});

test('no mutation makes the reader throw, or report a line that is not there', () => {
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(12), fc.constantFrom('', ...PIECES));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 40, size: 'max' }), (edits) => {
    const source = edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), SAMPLE);
    const { tree, diagnostics } = read(source);
    const lineCount = source.split('\n').length;
    expect(diagnostics.filter(({ line = 0 }) => !(line >= 1 && line <= lineCount))).toEqual([]);
    expect(JSON.stringify(tree)).not.toContain('\\u0000');
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test('a word among any punctuation and indents is kept', () => {
  const marks = fc.array(fc.constantFrom(...'*`|:\\[]()+-=#\n ', '``', '::', '\n\n', '\n  '), { maxLength: 8 });
  const property = fc.property(marks, marks, (before, after) => {
    const source = `${before.join('')} teapot ${after.join('')}`;
    expect(JSON.stringify(read(source).tree)).toContain('teapot');
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});
