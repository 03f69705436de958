import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outOfRange } from '../../extractor/checks/version.ts';
import { decodeOutput, matches } from '../../extractor/verify/compare.ts';
import { corrected } from '../../extractor/verify/session/correct.ts';
import { linesMatch } from '../../extractor/verify/session/expectation.ts';

const BASH = { name: 'bash', command: 'bash', argv: ['/bin/bash'] };

test.each([
  ['a...c', 'abbc', true],
  ['a...c', 'a\nb\nc', true],
  ['a...a', 'a', false],
  ['a\n...\nc\n', 'a\nc\n', true],
  ['a\n...\nc\n', 'a\nbc\n', false],
  ['...\nc\n', 'c\n', true],
  ['a\n...\n...\nc\n', 'a\nb\nc\n', true],
  ['Wait....', 'Wait a bit.', true],
  ['v1....', 'v1.2', true],
  ['a.c', 'abc', false],
  ['A', 'a', false],
])('%j against %j is %s', (expected, actual, result) => expect(matches(expected, actual)).toBe(result));

test('thousands of wildcards need no backtracking', () => {
  expect(matches(`${'a...'.repeat(5000)}b`, 'a'.repeat(100_000))).toBe(false);
});

test('any bytes become text that has no control but tab and newline', () => {
  const property = fc.property(
    fc.uint8Array(),
    (bytes) => !/[^\P{Cc}\t\n]|\p{Cs}/u.test(decodeOutput(Buffer.from(bytes))),
  );
  fc.assert(property, { seed: 1 });
});

test('corrected output always matches', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'ab', '', '...', 'a...', '....'), { maxLength: 6 });
  const property = fc.property(lines, lines, (expected, found) => {
    const actual = found.map((line) => `${line}\n`).join('');
    return linesMatch(corrected(expected, actual, BASH), actual, BASH);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  [{ since: '4.4' }, '4.10.1', true],
  [{ since: '4.4' }, '3.2.57', false],
  [{ until: '5.1' }, '5.1.16', true],
  [{ until: '5.1' }, '5.2.0', false],
])('%j takes in %s: %s', (range, version, isIn) => {
  expect(outOfRange(range, { name: 'bash', version }) === undefined).toBe(isIn);
});
