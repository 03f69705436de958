import { expect, test } from 'vitest';
import { shellVersion } from '../../extractor/verify/index.ts';
import { testWith } from '../support/environment.ts';
import { fence, verifyFiles } from './run.ts';

const PORTABLE = [
  '$ x=1; cat\n$ echo $x; echo two >&2\n1\ntwo\n$ false\n[1]',
  '$ (exit 3)\n$ echo $?\n3\n$ set -e; false && true\n$ printf on\non',
  '$ cd /no/such/folder\n...\n$ sleep 100 &\n$ echo on\non',
];
const BROKEN = ['$ echo "open\n$ echo a\na', '$ exit\n$ echo a\na', '$ echo a |\n$ echo b\nb'];

for (const shell of ['dash', 'busybox sh', 'mksh', 'zsh', 'bash --posix']) {
  testWith(shell.split(' ')[0])(`${shell} runs sessions`, async () => {
    const { statuses } = await verifyFiles(
      { 'a.md': [...PORTABLE, ...BROKEN].map((text) => fence(text)).join('') },
      { shells: [shell] },
    );
    expect(statuses).toEqual([...PORTABLE.map(() => 'verified'), ...BROKEN.map(() => 'failed')]);
  });
}

testWith('dash')("each shell has its own result, and is not excused by bash's versions", async () => {
  const manual = fence('$ echo {a,b}\na b', 'console since=3.0') + fence('$ nothing_\nbash: nothing_: ...not found');
  const { results } = await verifyFiles({ 'a.md': manual }, { shells: ['bash', 'dash'] });
  expect(results.map(({ shell, status }) => `${shell} ${status}`)).toEqual([
    'bash verified',
    'bash verified',
    'dash failed',
    'dash verified',
  ]);
});

test.each([
  ['no-such-shell', 'was not found'],
  ['./a.md', 'is not a program on PATH or an executable file'],
  ['false', 'does not start'],
  ['cat', 'does not start'],
  ['bash --no-such-option', 'invalid option'],
  ['bash | tee', 'must be a program and its arguments'],
  ['', 'was not found'],
])('the shell %j is one clear error', async (shell, why) => {
  await expect(verifyFiles({ 'a.md': fence('$ true') }, { shells: [shell] })).rejects.toMatchObject({
    exitStatus: 2,
    diagnostic: { code: 'shell-unusable', message: expect.stringContaining(why) },
  });
});

test('only bash has a version that picks an edition, and asking never throws', async () => {
  expect(await shellVersion()).toMatch(/^\d+\.\d+\.\d+$/);
  expect(await Promise.all(['no-such-shell', 'false', '"open', '${'].map((shell) => shellVersion(shell)))).toEqual(
    Array(4).fill(undefined),
  );
});
