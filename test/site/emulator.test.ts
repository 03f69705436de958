import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkAnchor } from '../../extractor/evidence/index.ts';
import { build } from '../../extractor/index.ts';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { examplesFor } from '../../extractor/site/emulator/examples.ts';
import { emulatorImage } from '../../extractor/site/emulator/image.ts';
import { startGuest } from '../../extractor/site/emulator/machine.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { runCli } from '../support/cli.ts';
import { EMULATOR_ENV, EMULATOR_IMAGE } from '../support/emulator.ts';
import { scratch, testWith } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';
import { fence } from '../verify/run.ts';

const withImage = testWith(EMULATOR_IMAGE);
const TEA = { 'tea.md': `# Tea\n\n${fence('$ echo tea\ntea')}` };
const SMALL_IMAGE = {
  packages: [{ fields: { Package: 'bash', Version: '5.2.15-2' } }],
  paths: ['/usr/bin/bash', '/usr/bin/cat', '/usr/bin/echo', '/usr/bin/ls', '/etc/passwd'],
};

async function checksOf(files: Record<string, string>) {
  return collectChecks([await manualFrom(files)], { diagnostics: new Diagnostics() });
}

async function buildTea(env: NodeJS.ProcessEnv, files = TEA) {
  const cwd = scratch(files);
  const diagnostics = new Diagnostics();
  await build(join(cwd, 'tea.md'), { cwd, out: join(cwd, 'out'), env, verify: false, emulator: true, diagnostics });
  const site = join(cwd, 'out/site');
  return { site, read: (path: string) => readFileSync(join(site, path), 'utf8'), problems: diagnostics.all };
}

test('a block that needs what the image lacks is not offered', async () => {
  const blocks: Array<[boolean, string, string]> = [
    [true, '', 'echo plain | cat'],
    [true, 'needs=/bin/echo since=5.2', 'cat /etc/passwd /usr/no/such/file'],
    [true, '', 'time echo the word sed is no command here'],
    [true, '', 'tea_notes=1; echo $tea_notes ${tea_notes}'],
    [false, 'needs=perl', 'echo needs'],
    [false, 'since=5.3', 'echo later'],
    [false, 'until=5.1', 'echo earlier'],
    [false, '', 'echo a | sed p'],
    [false, '', '/usr/bin/env true'],
    [false, '', 'python3 -V'],
    [false, '', 'cat "$PROJECT/tea_notes"'],
    [false, '', 'cat ./tea_notes'],
    [false, '', 'echo a | nice brew'],
    [false, '', 'cat leaves/green'],
    [false, '', 'ls'],
    [false, '', `echo ${'long '.repeat(20_000)}`],
  ];
  const checks = await checksOf({
    'manual.yaml': 'name: tea\nsource: tea.md\nchecks:\n  programs: { brew: cat }\n  copy: [data/leaves]\n',
    'tea.md': blocks.map(([, info, command]) => fence(`$ ${command}\nx`, `console ${info}`)).join('\n'),
    'data/leaves/green': '',
    tea_notes: '',
  });
  const examples = examplesFor(SMALL_IMAGE, checks);
  expect(checks.map((check) => examples.has(checkAnchor(check)))).toEqual(blocks.map(([isOffered]) => isOffered));
});

test('a block that was skipped, or checked only on another shell, is not offered', async () => {
  const checks = await checksOf(TEA);
  const count = (...results) =>
    examplesFor(SMALL_IMAGE, checks, { results: results.map((each) => ({ id: checks[0].id, ...each })) }).size;
  const onZsh = { status: 'verified', checkedOn: 'zsh 5.9' };
  expect([count(onZsh), count({ status: 'skipped' })]).toEqual([0, 0]);
  expect(count(onZsh, { status: 'verified', checkedOn: 'bash 5.1.16' })).toBe(1);
  const ofZsh = await checksOf({ 'manual.yaml': 'name: tea\nsource: tea.md\nchecks:\n  shell: zsh\n', ...TEA });
  expect(examplesFor(SMALL_IMAGE, ofZsh).size).toBe(0);
});

function aptThatFails() {
  const folder = scratch({
    'apt-get': '#!/bin/sh\necho "E: Unable to locate package linux-image-686" >&2; exit 100\n',
  });
  chmodSync(join(folder, 'apt-get'), 0o755);
  return folder;
}

test.each([
  ['without apt', () => ({ PATH: scratch() }), /apt-get: not on this machine.*Debian 12/],
  ['without the packages', () => ({ PATH: aptThatFails() }), /Unable to locate package.*Ubuntu.*TRUEMAN_CACHE/],
  ['offline', () => ({ PATH: aptThatFails(), TRUEMAN_OFFLINE: '1' }), /TRUEMAN_OFFLINE is set.*fetch --emulator/],
])('%s, the build says why and what to do, caches nothing, and writes the rest', async (_, env, message) => {
  const cache = scratch();
  const { site, read, problems } = await buildTea({ ...env(), TRUEMAN_CACHE: cache });
  expect(problems).toMatchObject([
    { code: 'emulator-left-out', severity: 'warning', message: expect.stringMatching(message) },
  ]);
  expect(read('tea/index.html')).toContain('data-check');
  expect(read('tea/index.html')).not.toContain('terminal-offer');
  expect([existsSync(join(site, 'emulator.html')), readdirSync(cache)]).toEqual([false, []]);
});

test('fetch --emulator fails where there is no image', async () => {
  const { status, stderr } = await runCli(['fetch', '--emulator']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^trueman: error: .*TRUEMAN_OFFLINE.*\n$/)]);
});

withImage('a damaged image in the cache is not used', async () => {
  const cache = scratch();
  const copy = join(cache, basename(EMULATOR_IMAGE));
  cpSync(EMULATOR_IMAGE, copy, { recursive: true });
  truncateSync(join(copy, 'machine.gz'), 1000);
  await expect(emulatorImage({ env: { ...EMULATOR_ENV, TRUEMAN_CACHE: cache } })).rejects.toThrow('not in the cache');
});

withImage('the site gets at most 20 MB, and a page of packages, licences and sources', async () => {
  const { site, read, problems } = await buildTea(EMULATOR_ENV);
  expect(problems).toEqual([]);
  const folder = join(site, 'assets/emulator');
  const sizes = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(20e6);

  const page = read('emulator.html');
  expect(page).toMatch(/>bash<.*?>5\.2\.[^<]+<.*?bash\.txt">[^<]*GPL-3\+.*?>bash=5\.2\./);
  expect(page).toMatch(/>linux-image-[^<]+<.*?>[^<]*GPL-2.*?>linux=6\./);
  expect(page.match(/<tr>/g)).toHaveLength((await emulatorImage({ env: EMULATOR_ENV })).packages.length + 1);
  const texts = [...page.matchAll(/href="(assets\/emulator\/.*?)"/g)].map(([, path]) => read(path));
  expect(texts.filter((text) => text.length < 300)).toEqual([]);
  expect(read('assets/emulator/licences/GPL-3.txt')).toContain('GNU GENERAL PUBLIC LICENSE');
});

withImage('a site with no example for the emulator does without it', async () => {
  const { site, problems } = await buildTea(EMULATOR_ENV, { 'tea.md': '# Tea\n' });
  expect(problems).toMatchObject([{ message: expect.stringContaining('none of the examples') }]);
  expect(existsSync(join(site, 'assets/emulator'))).toBe(false);
});

withImage("the machine has the check's files byte for byte, its user, the time, and no network", async () => {
  const text = "-%s\\n 'é' $(x_)\t\u0003\r\n";
  const checks = await checksOf({
    'manual.yaml': 'name: tea\nsource: tea.md\n',
    'examples.yaml': JSON.stringify([
      { contains: 'echo', files: { 'a/b': text, run: '#!/bin/sh\necho ran' }, env: { ODD: text } },
    ]),
    ...TEA,
  });
  const image = await emulatorImage({ env: EMULATOR_ENV });
  const [{ script }] = examplesFor(image, checks).values();
  const bytes: number[] = [];
  const output = () => Buffer.from(bytes).toString();
  const exit = vi.fn();
  const machine = { bytes: new Uint8Array(gunzipSync(image.saved)).buffer, stateAt: image.stateAt };
  const guest = await startGuest(machine, script, { output: (byte) => bytes.push(byte), exit });
  onTestFinished(guest.stop);
  await expect.poll(output, { timeout: 60_000 }).toContain('$ ');
  guest.send('base64 a/b; printf %s "$ODD" | base64; ./run; ps -o user= $$; echo "at $EPOCHSECONDS"; ');
  guest.send('ls /proc/sys/net/ipv4/conf; echo $((2**40)); expr 1 + 1; prlimit -n -o SOFT --raw; exit 3\r');
  await expect.poll(() => exit.mock.calls, { timeout: 60_000 }).toEqual([[3]]);
  const encoded = Buffer.from(text).toString('base64');
  expect(output().replaceAll('\r', '')).toMatch(
    /\nran\nuser\nat \d+\nall +default +lo\n1099511627776\n2\nSOFT\n\d+\nexit\n$/,
  );
  expect(output().split(encoded)).toHaveLength(3);
  expect(Math.abs(Date.now() / 1000 - Number(/at (\d+)/.exec(output())[1]))).toBeLessThan(120);
});
