import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Check } from '../../extractor/checks/check.ts';
import { filterChecks, parseShard, shardChecks } from '../../extractor/checks/select.ts';
import { requireProgram } from '../../extractor/verify/sandbox/find-program.ts';
import { runCli, startCli, TRUEMAN } from '../support/cli.ts';
import { missing, ROOT, scratch } from '../support/environment.ts';
import { fence, processesLike, testInSandbox, uniqueSleep } from './run.ts';

const README = `# Tea\n\n${fence('$ echo green\ngreen')}${fence('$ echo black\nwhite')}`;

test('a failure has its file, line and diff; --filter leaves it out; --update mends it', async () => {
  const cwd = scratch({ 'README.md': README });
  const run = (...flags: string[]) => runCli(['test', 'README.md', '--no-sandbox', ...flags], { cwd });
  const failed = await run();
  expect(failed).toMatchObject({ status: 1, stderr: '' });
  expect(failed.stdout).toMatch(/^README\.md:10: failed: \$ echo black\n.*\n.*\n.*\n {2}-white\n {2}\+black\n/);
  const filtered = await run('--filter', 'GREEN', '--reporter', 'json');
  expect(JSON.parse(filtered.stdout)).toMatchObject({
    schemaVersion: 1,
    results: [{ file: 'README.md', line: 3, status: 'verified' }],
  });
  expect(await run('--update')).toMatchObject({ status: 0, stderr: 'README.md:8: updated\n  -white\n  +black\n' });
  expect(readFileSync(join(cwd, 'README.md'), 'utf8')).toBe(README.replace('white', 'black'));
});

test('--strict fails a manual with nothing verified, unless the filter leaves it out', async () => {
  const cwd = scratch({ 'tea.md': fence('$ echo green\ngreen'), 'empty.md': '# Empty\n' });
  const run = (...flags: string[]) =>
    runCli(['test', 'tea.md', 'empty.md', '--no-sandbox', '--strict', ...flags], { cwd });
  expect(await run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^empty\.md.*\[nothing-verified\]\n$/),
  });
  expect(await run('--filter', 'green')).toMatchObject({ status: 0 });
});

test('a filter that matches nothing is wrong usage, and not a pass', async () => {
  const run = await runCli(['test', 'README.md', '--filter', 'oolong'], { cwd: scratch({ 'README.md': README }) });
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: 'trueman: error: no check mentions "oolong" [usage]\n' });
});

test('a filter may be a file and line', () => {
  const check = { id: 'a', manual: 'm', kind: 'example' as const, title: 't', file: '/docs/a.md' };
  expect(
    filterChecks(
      [3, 7].map((line) => ({ ...check, line })),
      'a.md:7',
    ),
  ).toMatchObject([{ line: 7 }]);
});

test.each([
  ['docs/a.md:7', [7]],
  ['./docs/a.md', [3, 7]],
  ['../docs/a.md:3', [3]],
  ['other/a.md:7', []],
  ['docs', []],
])('a filter may be a path as the report prints it: %s', (filter, lines) => {
  const check = { id: 'a', manual: 'm', kind: 'example' as const, title: 't', file: '/tea/docs/a.md' };
  const checks = [3, 7].map((line) => ({ ...check, line }));
  expect(filterChecks(checks, filter).map(({ line }) => line)).toEqual(lines);
});

test('a filter may be any line of a block, as a failure names it', () => {
  const node = { type: 'code', position: { start: { line: 3 }, end: { line: 6 } } };
  const checks = [{ id: 'a', title: 't', file: '/docs/a.md', line: 3, listing: { text: '', node } }] as never[];
  expect([2, 5, 7].map((line) => filterChecks(checks, `docs/a.md:${line}`).length)).toEqual([0, 1, 0]);
});

test('filters add up, and one may be a chapter as the report prints it', () => {
  const chapter = { name: 'Brewing', title: 'How to Brew', parent: { name: 'Top', title: 'Tea' } };
  const check = { manual: 'tea', title: 't', file: 'a.texi', line: 1 };
  const inChapter = { ...check, id: 'one', page: { name: 'Pots', title: 'Pots', parent: chapter } };
  const checks = [inChapter, { ...check, id: 'two' }, { ...check, id: 'three' }] as Check[];
  const ids = (...filters: string[]) => filterChecks(checks, filters).map(({ id }) => id);
  expect(ids('how to brew', 'three')).toEqual(['one', 'three']);
  expect(ids('tea: How to Brew')).toEqual(['one']);
});

test('shards hold each check once', () => {
  expect(['1/3', '2/3', '3/3'].map((shard) => shardChecks([1, 2, 3, 4], parseShard(shard)))).toEqual([
    [1, 4],
    [2],
    [3],
  ]);
  for (const shard of ['0/2', '3/2', '2', '1/0', 'a/b']) expect(() => parseShard(shard)).toThrow('must be like 2/4');
});

test.runIf(process.platform === 'linux')(
  "where no sandbox works, only what the project's files vouch for is run",
  async () => {
    const path = scratch();
    symlinkSync(requireProgram('bash'), join(path, 'bash'));
    const mark = join(scratch(), 'mark');
    const cwd = scratch({
      'manual.yaml': 'source: README.md\n',
      'README.md': fence(`$ touch '${mark}'`) + fence('$ echo bound\nbound'),
      'examples.yaml': '- contains: echo bound\n',
      'checks/ours.md': fence('$ echo ours\nours'),
    });
    const { status, stdout, stderr } = await runCli(['test', '--reporter', 'json'], {
      cwd,
      env: { PATH: path, TRUEMAN_SANDBOX: '' },
    });
    expect(JSON.parse(stdout).results).toMatchObject([
      { status: 'skipped', reason: expect.stringContaining('--no-sandbox') },
      { status: 'verified' },
      { status: 'verified' },
    ]);
    expect(stderr).toMatch(/^trueman: warning: no sandbox works here .*\[sandbox-unavailable\]\n$/);
    expect({ status, hasRun: existsSync(mark) }).toEqual({ status: 0, hasRun: false });
  },
);

describe.each([
  ['bwrap', 'SIGKILL'],
  ['unshare', 'SIGKILL'],
  ['none', 'SIGINT'],
] as const)('with the sandbox %s', async (kind, signal) => {
  const testHere = await testInSandbox(kind);
  const choice = kind === 'none' ? { flags: ['--no-sandbox'], env: {} } : { flags: [], env: { TRUEMAN_SANDBOX: kind } };

  testHere(`${signal} leaves no process and no folder behind`, async () => {
    const sleep = uniqueSleep();
    const temporary = scratch();
    const cwd = scratch({ 'a.md': fence(`$ trap '' INT TERM HUP; ${sleep} & ${sleep}`, 'console timeout=100') });
    const { child, finished } = startCli(['test', 'a.md', ...choice.flags], {
      cwd,
      env: { ...choice.env, TMPDIR: temporary },
    });
    const patience = { timeout: 90_000, interval: 250 };
    await expect.poll(() => processesLike(sleep), patience).toHaveLength(2);
    child.kill(signal);
    await finished;
    await expect.poll(() => processesLike(sleep), patience).toEqual([]);
    await expect.poll(() => readdirSync(temporary).filter((name) => name.startsWith('trueman-')), patience).toEqual([]);
  });

  // Anyone but root is such a user in all the other tests.
  const NOBODY = { uid: 65534, gid: 65534 };
  const isNobodyAllowed =
    process.getuid?.() === 0 &&
    missing('unshare').length === 0 &&
    spawnSync('unshare', ['-Ur', TRUEMAN[0], '--check', join(ROOT, 'bin/trueman.js')], NOBODY).status === 0;
  if (kind === 'none' || !isNobodyAllowed) return;

  testHere('a user who is not root has it too', () => {
    const cwd = scratch({
      'a.md': fence('$ id -un; touch here "$PROJECT/there"; ls\nuser\n...Read-only file system\nhere'),
    });
    spawnSync('chown', ['-R', String(NOBODY.uid), cwd]);
    const env = { PATH: process.env.PATH, HOME: '/nonexistent', TSX_DISABLE_CACHE: '1', ...choice.env };
    const { stdout, stderr } = spawnSync(TRUEMAN[0], [...TRUEMAN.slice(1), 'test', 'a.md'], {
      ...NOBODY,
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(stderr + stdout).toMatch(/1 check: 1 verified, 0 failed\n$/);
  });
});
