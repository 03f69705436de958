import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeText } from '../../../extractor/writers/info/index.ts';
import { read, toInfo } from './read.ts';
import { WORST_CASES } from './worst-cases.ts';

const CASES = join(import.meta.dirname, '../../writers/info/cases');
const macro = (name: string, body: string, kind = 'macro') => `@${kind} ${name}\n${body}\n@end ${kind}\n`;
const tower = (leaf: string) =>
  `${macro('m0', leaf)}${Array.from({ length: 12 }, (_, level) => macro(`m${level + 1}`, `@m${level}{}`.repeat(10))).join('')}@m12{}\n`;

test.each([
  ['a macro that calls itself', `${macro('m', '@m{}')}@m{}`, 'texinfo-macro'],
  ['macros that call each other', `${macro('a', '@b{}')}${macro('b', '@a{}')}@a{}`, 'texinfo-macro'],
  ['a value that names itself', '@set a @value{b}\n@set b @value{a}\n@value{a}', 'texinfo-macro'],
  ['endless recursion', `${macro('m', '@m{}', 'rmacro')}@m{}`, 'limit-exceeded'],
  ['an argument that doubles', `${macro('m{a}', '@m{\\a\\\\a\\}', 'rmacro')}@m{x}`, 'limit-exceeded'],
  ['a tower of empty macros', tower(''), 'limit-exceeded'],
  ['a tower of macros full of markup', tower('@code{a} '.repeat(100)), 'limit-exceeded'],
  ['deep braces', '@code{'.repeat(50_000), 'limit-exceeded'],
  ['deep blocks', '@quotation\n'.repeat(50_000), 'limit-exceeded'],
  ['deep footnotes', '@footnote{'.repeat(50_000), 'limit-exceeded'],
  ['deep index entries', '@cindex '.repeat(50_000), 'limit-exceeded'],
  ['deep inline conditionals', `${'@inlinefmt{info,'.repeat(5000)}${'}'.repeat(5000)}`, 'limit-exceeded'],
  ['an index printed without end', '@cindex a\n@printindex cp\n'.repeat(5000), 'limit-exceeded'],
  [
    'indices without end',
    Array.from({ length: 5000 }, (_, number) => `@defindex i${number}\n`).join(''),
    'limit-exceeded',
  ],
])('%s is refused', (_name, text, code) => {
  const errors = toInfo(`@node Top\n${text}\n`).diagnostics.all.filter(({ severity }) => severity === 'error');
  expect(errors.map((error) => error.code)).toEqual([code]);
});

test('files that include each other are refused at the line that closes the circle', () => {
  const files = { 'a.texi': '@include b.texi\n', 'b.texi': 'text\n@include a.texi\n' };
  const { diagnostics } = read('@include a.texi\n', 'info', files);
  expect(diagnostics.all).toMatchObject([
    { code: 'texinfo-include-cycle', line: 2, file: expect.stringMatching(/b\.texi$/) },
  ]);
});

test('a float that shows itself, through its category or a list in its caption, is written once', () => {
  const { info } = toInfo('@node Top\n@ref{a}.\n@float @ref{a},a\n@caption{\n@listoffloats a\n}\n@end float\n');
  expect(info).toContain('*note a 1: a.');
});

test('includes that double at each level are refused', () => {
  const levels = Array.from({ length: 30 }, (_, level) => [`${level}.texi`, `@include ${level + 1}.texi\n`.repeat(2)]);
  const { diagnostics } = read('@include 0.texi\n', 'info', { ...Object.fromEntries(levels), '30.texi': 'x\n' });
  expect(diagnostics.all.map(({ code }) => code)).toEqual(['limit-exceeded']);
});

test.each(Object.entries(WORST_CASES))('%s: is read and written within the limits', (_name, make) => {
  const { info, diagnostics } = toInfo(`@node Top\n@top T\n${make(1500)}`);
  expect(diagnostics.all.filter(({ code }) => code === 'limit-exceeded')).toEqual([]);
  expect(info).toContain('End Tag Table');
});

test('no change to a manual makes the reader or writer throw, or gives a problem without a place', () => {
  const texts = readdirSync(CASES)
    .filter((name) => name.endsWith('.texi'))
    .map((name) => readFileSync(join(CASES, name), 'utf8'));
  const pieces = [...new Set(texts.join('').match(/@end \w+\n|@\w+[ {\n]?|@\W|[{},\\\n]/g))];
  const edit = fc.tuple(fc.nat(), fc.nat(30), fc.constantFrom('', ...pieces));
  const property = fc.property(
    fc.constantFrom(...texts),
    fc.array(edit, { minLength: 1, maxLength: 12 }),
    (original, edits) => {
      const text = edits.reduce((before, [place, length, piece]) => {
        const at = place % (before.length + 1);
        return before.slice(0, at) + piece + before.slice(at + length);
      }, original);
      const { tree, diagnostics } = read(text, 'text');
      writeText(tree, { diagnostics });
      const problems = [...diagnostics.all, ...toInfo(text).diagnostics.all];
      expect(problems.filter(({ file, line }) => !file || !line)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 200 });
});
