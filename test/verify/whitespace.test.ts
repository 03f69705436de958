import { expect, test } from 'vitest';
import { WHITESPACE } from '../../extractor/config/checks.ts';
import { matchesSpaced } from '../../extractor/verify/session/whitespace.ts';
import { fence, verifyFiles } from './run.ts';

test.each([
  ['a   b\n', 'a\tb\n', 'columns'],
  ['    b\n', '\tb\t\n', 'columns'],
  ['a b\n   c\nd\n', 'a b c\nd\n', 'wrapped'],
  ['a lo\\\nng \\\n  one\n', 'a long one\n', 'wrapped'],
  ['a\n b ...\n', 'a b c\n', 'wrapped'],
  ['ab\n', 'a b\n', undefined],
  ['b\n', '\tb\n', undefined],
  ['a b\n', 'a\nb\n', undefined],
  ['a\n', '\na\n', undefined],
  ['a\n', 'a\n\n', undefined],
  ['a\nb\nc\n', 'a b\n', undefined],
])('%j for %j needs the setting %s', (expected, actual, setting) => {
  expect(WHITESPACE.find((each) => matchesSpaced(expected, actual, each))).toBe(setting);
});

test('a failure names the setting only where nothing else differs, and the setting accepts it', async () => {
  const columns = "$ printf 'a\\tb\\n'\na    b";
  const page =
    fence(columns) + fence(`${columns}\n$ echo c\nd`) + fence('$ echo a b\na\n  b', 'console whitespace=wrapped');
  const { results } = await verifyFiles({ 'tea.md': page });
  expect(results.map(({ reason }) => reason?.replace(/`.*` /, ''))).toEqual([
    'differs in white space only; set checks.whitespace to columns to accept that',
    'printed something else, and 1 more command differs',
    undefined,
  ]);
  const config = 'source: tea.md\nchecks: { whitespace: columns }\n';
  const { statuses } = await verifyFiles({ 'tea.md': page, 'manual.yaml': config });
  expect(statuses).toEqual(['verified', 'failed', 'verified']);
});
