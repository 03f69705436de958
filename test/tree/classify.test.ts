import { expect, test } from 'vitest';
import { classify } from '../../extractor/tree/listings/classify.ts';
import { listingOf } from '../../extractor/tree/listings/listing.ts';
import { fence, verifyFiles } from '../verify/run.ts';

function kindOf(value: string, lang?: string) {
  const found = classify(listingOf({ type: 'code', value, lang }, 'file'));
  return found.kind === 'program' ? found.language : found.kind;
}

test.each([
  ['transcript', 'bash$ echo a\na'],
  ['script', 'for f in *; do\n  wc "$f"\ndone'],
  ['script', 'x=1'],
  ['script', '{\n  date\n} > log'],
  ['script', '[ -f a ] && echo "[-v]"'],
  ['synopsis', 'tea [-s] [FILE]...'],
  ['synopsis', 'tea <kind>'],
  ['output', 'Steeping for 3 minutes.'],
  ['output', '[1] 4242'],
  ['c', '#include <stdio.h>\nint main(void) { return 0; }'],
  ['pycon', '>>> 1 + 1\n2'],
  ['python', 'import os\nprint(os.sep)'],
  ['inputrc', 'set bell-style none'],
  ['other', 'all: tea\n\tcc -o tea tea.c'],
  ['other', '#!/usr/bin/perl\nprint 1;'],
  ['other', '# only a comment'],
])('an unlabelled block is taken for %s: %j', (kind, text) => expect(kindOf(text)).toBe(kind));

test.each([
  ['transcript', 'console', '$ ls'],
  ['transcript', 'Bash', '$ ls'],
  ['transcript', 'shell-session', '% ls'],
  ['output', 'console', 'Done.'],
  ['script', 'sh', 'Make'],
  ['synopsis', 'sh', 'tea --key <your-key>'],
  ['json', 'json', '$ ls'],
])('%s is what a block labelled %s is: %j', (kind, lang, text) => expect(kindOf(text, lang)).toBe(kind));

test("Texinfo's @var makes a synopsis, and @dots a wildcard", async () => {
  const examples = ['$ echo @var{word}\nword', 'tea @var{kind}', '$ echo abc\na@dots{}'];
  const { statuses } = await verifyFiles({
    'a.texi': examples.map((text) => `@example\n${text}\n@end example\n`).join('\n'),
  });
  expect(statuses).toEqual(['skipped', 'skipped', 'verified']);
});

test('every block has a status and, unless it is verified, a reason', async () => {
  const blocks = [
    ['echo a', 'sh'],
    ['cat absent', 'sh'],
    ['if then', 'sh'],
    ['a (b', ''],
    ['{}', 'json'],
    ['$ false', 'console skip="not now"'],
  ];
  const { results } = await verifyFiles({ 'a.md': blocks.map(([text, info]) => fence(text, info)).join('') });
  expect(results.map(({ status, reason }) => `${status}: ${reason}`)).toEqual([
    'ran: a script with no output shown; it ran without error',
    expect.stringMatching(/^skipped: it needs set-up: .*absent/),
    'failed: the shell rejects its syntax',
    'skipped: a fragment or sample output: it is not a whole shell script',
    'skipped: there is no runner for json',
    'skipped: not now',
  ]);
});
