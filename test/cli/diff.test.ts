import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { CORPUS, scratch, testWith } from '../support/environment.ts';

const manual = (items: string) => `@node Top\n@top A\n@table @code\n${items}\n@end table\n`;
const cwd = scratch({
  'old.texi': manual('@item -a\nGone.\n@item -b\nWaits ten seconds.'),
  'new.texi': manual('@item -b\nWaits five\nseconds.\n@item --colour\nNew.'),
  'broken.texi': manual('@item -a\n@nonsense{}'),
});

test('the pretty report lists what was added, removed and changed', async () => {
  expect(await runCli(['diff', 'old.texi', 'new.texi'], { cwd, env: { NO_COLOR: '1' } })).toMatchObject({
    status: 0,
    stdout: `Added
  + --colour  option

Removed
  - -a  option

Changed
  ~ -b  option
      -b Waits [-ten-] {+five+} seconds.

From old.texi to new.texi: 1 added, 1 removed, 1 changed
`,
  });
});

test('the JSON report gives each item a name and a kind', async () => {
  const { stdout } = await runCli(['diff', 'old.texi', 'new.texi', '--reporter', 'json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    added: [{ name: '--colour', kind: 'option' }],
    removed: [{ name: '-a', kind: 'option' }],
    changed: [{ name: '-b', kind: 'option', words: expect.arrayContaining([{ change: 'added', text: ' five' }]) }],
  });
});

test('errors in a manual give the status 1, and a missing one 2', async () => {
  expect(await runCli(['diff', 'old.texi', 'broken.texi'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('broken.texi:5:'),
  });
  expect(await runCli(['diff', 'old.texi', 'absent.texi'], { cwd })).toMatchObject({ status: 2, stdout: '' });
});

testWith('corpus', 'makeinfo')(
  "nothing is added or removed between readline's Texinfo and a bare Info file made from it",
  async () => {
    spawnSync('makeinfo', ['--no-split', '-o', 'rl.info', `${CORPUS}/bash-5.2/lib/readline/doc/rlman.texi`], { cwd });
    const { stdout } = await runCli(['diff', 'readline@8.2', 'rl.info', '--reporter', 'json'], {
      cwd,
      env: { TRUEMAN_SOURCES: CORPUS },
    });
    const { added, removed, changed } = JSON.parse(stdout);
    expect([added, removed]).toEqual([[], []]);
    expect(changed.length).toBeLessThan(5);
  },
);
