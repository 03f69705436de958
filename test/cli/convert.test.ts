import { spawnSync } from 'node:child_process';
import { openSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, TRUEMAN } from '../support/cli.ts';
import { contentsOf, scratch, testWith } from '../support/environment.ts';
import { TEA_MARKDOWN, TEA_RST, TEA_TEXINFO } from '../support/tea.ts';

const BROKEN = TEA_TEXINFO.replace('Pour', '@bogus{} Pour @nonsense');

async function convert(files: Record<string, string>, ...args: string[]) {
  const cwd = scratch(files);
  return { ...(await runCli(['convert', ...args], { cwd })), cwd };
}

test.each([
  ['info', 'info', 'Node: Top'],
  ['text', 'txt', 'Tea\n'],
  ['man', '1', '.TH'],
  ['html', 'html', '<main'],
  ['markdown', 'md', '# Tea'],
  ['json', 'json', '"type":"root"'],
])('--to %s names each output after its input', async (format, extension, mark) => {
  const files = { 'a.texi': TEA_TEXINFO, 'b.rst.txt': TEA_RST, 'thé vert/C.MD': TEA_MARKDOWN };
  const { status, stderr, cwd } = await convert(files, ...Object.keys(files), '--to', format, '-o', 'out');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const written = contentsOf(join(cwd, 'out'));
  expect(Object.keys(written).sort()).toEqual(['C', 'a', 'b'].map((stem) => `${stem}.${extension}`));
  for (const text of Object.values(written)) {
    expect(text).toContain(mark);
    expect(text).toContain('kettle');
  }
});

test('standard input goes to standard output', async () => {
  const result = await runCli(['convert', '-', '--from', 'markdown', '--to', 'text'], { input: 'Some *tea*.\n' });
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('Some _tea_.') });
});

test('-D and -U apply in order, and -I finds includes', async () => {
  const files = {
    'doc/a.texi': '@value{cups} @value{pots}\n@ifset hot\nhot\n@end ifset\n@include more.texi\n',
    'lib/more.texi': 'more\n',
  };
  const flags = ['-D', 'cups 2', '-Dpots=3', '-D', 'hot', '-U', 'hot', '-I', 'lib'];
  expect((await convert(files, 'doc/a.texi', '--to', 'text', ...flags)).stdout).toBe('2 3 more\n');
});

test('errors in Texinfo are all reported, and leave the last output alone', async () => {
  const { status, stderr, cwd } = await convert(
    { 'a.texi': BROKEN, 'a.info': 'old' },
    'a.texi',
    '--to=info',
    '-oa.info',
  );
  expect(status).toBe(1);
  expect(stderr.match(/^a\.texi:13:\d+: error: .* \[texinfo-unknown-command\]$/gm)).toHaveLength(2);
  expect(contentsOf(cwd)).toEqual({ 'a.texi': BROKEN, 'a.info': 'old' });
});

test('--force writes in spite of errors and succeeds, as with makeinfo', async () => {
  const result = await convert({ 'a.texi': BROKEN }, 'a.texi', '--to', 'info', '--force');
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('kettle') });
});

test('--split-size splits, and --no-split overrides it', async () => {
  const flags = ['a.texi', '--to', 'info', '--split-size', '100', '-o', 'out/tea.info'];
  const split = await convert({ 'a.texi': TEA_TEXINFO }, ...flags);
  const whole = await convert({ 'a.texi': TEA_TEXINFO }, ...flags, '--no-split');
  expect(readdirSync(join(split.cwd, 'out'))).toEqual(['tea.info', 'tea.info-1', 'tea.info-2']);
  expect(readdirSync(join(whole.cwd, 'out'))).toEqual(['tea.info']);
});

test('one bad input does not stop the others', async () => {
  const { status, cwd } = await convert({ 'b.md': TEA_MARKDOWN }, 'gone.md', 'b.md', '--to', 'text', '-o', 'out');
  expect(status).toBe(2);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['b.txt']);
});

test.each([
  [['a.md', '--to', 'markdown', '-o', '.'], /a\.md is the input/],
  [['a.md', 'x/a.md', '--to', 'text', '-o', 'out'], /is the output of a\.md, so it cannot be the output of x\/a\.md/],
  [['a.md', 'x/a.md', '--to', 'text'], /need a folder/],
  [['a.md', '--to', 'pdf'], /Allowed choices/],
  [['a.md', '--to', 'text', '--fill-column', 'wide'], /whole number/],
  [['a.md', '--to', 'text', '-o', 'a.md/b'], /cannot write/],
])('convert %j is refused in one line', async (args, message) => {
  const { status, stderr, cwd } = await convert({ 'a.md': 'a\n', 'x/a.md': 'x\n' }, ...args);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^trueman: error: .*\]\n$/);
  expect(stderr).toMatch(message);
  expect(contentsOf(cwd)['a.md']).toBe('a\n');
});

testWith('/dev/full')('a full disk is one line, for a file and for standard output', async () => {
  const { status, stderr, cwd } = await convert({ 'a.md': 'a\n' }, 'a.md', '--to', 'text', '-o', '/dev/full');
  const piped = spawnSync(TRUEMAN[0], [...TRUEMAN.slice(1), 'convert', 'a.md', '--to', 'text'], {
    cwd,
    stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
    encoding: 'utf8',
  });
  for (const result of [{ status, stderr }, piped]) {
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^trueman: .*\[output-failed\]\n$/) });
  }
});
