import { expect, test } from 'vitest';
import { fence, verifyFiles } from '../verify/run.ts';

const statusesOf = async (...blocks: string[]) => (await verifyFiles({ 'a.md': blocks.join('') })).statuses;

test('each block starts afresh, and the failure says how to go on from the last', async () => {
  const { results } = await verifyFiles({ 'a.md': fence('$ echo a > f') + fence('$ cat f\na') });
  expect(results[1]).toMatchObject({
    status: 'failed',
    reason: expect.stringContaining('unless it is marked continue'),
  });
});

test('continue goes on from the blocks before, over a failure that was shown and a block of another kind', async () => {
  const statuses = await statusesOf(
    fence('mkdir d; cd d; x=1', 'sh'),
    fence('$ echo $x > f; false\n[1]', 'console continue'),
    fence('{}', 'json'),
    fence('$ cat ../d/f\n1', 'console continue'),
    fence('$ echo "[$x]"\n[]'),
  );
  expect(statuses).toEqual(['ran', 'verified', 'skipped', 'verified', 'verified']);
});

test('checks.setup runs once in a block that continues', async () => {
  const manual = fence('$ echo $n\n1') + fence('$ echo $n\n1', 'console continue');
  const { statuses } = await verifyFiles({
    'manual.yaml': 'source: a.md\nchecks: { setup: n=$((n + 1)) }\n',
    'a.md': manual,
  });
  expect(statuses).toEqual(['verified', 'verified']);
});

test('a file that is shown with cat is given to the commands that name it', async () => {
  expect(await statusesOf(fence('$ cat in.txt\nb\na\n\n$ sort in.txt\na\nb'), fence('$ head -1 in.txt\nb'))).toEqual([
    'verified',
    'verified',
  ]);
  expect(await statusesOf(fence('$ cat in.txt\nb'), fence('$ sort in.txt\na'))).toEqual(['skipped', 'failed']);
});

test('showing a file verifies nothing', async () => {
  expect(await statusesOf(fence('$ cat in.txt\nb\n$ cp in.txt copy'))).toEqual(['ran']);
});

test('a file that a command should have made is not supplied', async () => {
  expect(await statusesOf(fence('$ true\n$ cat out.txt\na\n$ sort out.txt\na'))).toEqual(['failed']);
});
