import { expect, test } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { prettyReport } from '../../extractor/verify/reporters/pretty.ts';
import { testWith } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';
import { fence, verifyFiles } from './run.ts';

test.each([
  ['$\u00a0echo green\nblack', 'failed'],
  ['me@host:~$\u00a0echo green\ngreen', 'verified'],
  ['(venv)\u00a0$\u00a0echo "a\n>\u00a0b"\na\nb', 'verified'],
  ['(venv)$ echo green\nblack', 'failed'],
  ['$ echo a\n...\n(venv)$ echo green\nblack', 'failed'],
  ['$ echo a\n...\n(a) (b) me@host:~$ echo green\nblack', 'failed'],
  ['% echo a\n...\n(venv) % echo green\nblack', 'failed'],
  ['(venv) ❯ echo a\n...\n❯ echo green\nblack', 'failed'],
  ['home$ echo a\n...\ntea$ echo green\nblack', 'failed'],
  ['$ echo a\n...\n/tmp/tea$ echo green\nblack', 'failed'],
  ["$ echo 'US$ 5'; echo 'us$ 5'; echo '% done'\nUS$ 5\nus$ 5\n% done", 'verified'],
])('no prompt hides a command: %j', async (text, status) => {
  expect((await verifyFiles({ 'a.md': fence(text) })).statuses).toEqual([status]);
});

testWith('python3')('a hidden doctest is run, and so is one that was pasted', async () => {
  const hidden = (directive: string, text: string) => `.. ${directive}::\n   :hide:\n\n   ${text}\n\n`;
  const text = [
    'Tea\n===\n\n.. testsetup::\n\n   cups = 2\n\n',
    hidden('doctest', '>>> cups\n   2'),
    hidden('doctest', '>>> cups + 1\n   2'),
    hidden('testcode', 'print(cups)'),
    hidden('testoutput', '3'),
    '::\n\n   >>>\u00a01 + 1\n   3\n',
  ];
  expect((await verifyFiles({ 'a.rst': text.join('') })).statuses).toEqual(['verified', 'failed', 'failed', 'failed']);
});

const item = (keys: string, block: string) => ({
  'manual.yaml': 'source: a.md\n',
  'a.md': `# Tea\n\n${block}`,
  'examples.yaml': `- { contains: green, ${keys} }\n`,
});
const GREEN = '$ echo green\ngreen';

async function complaints(files: Record<string, string>) {
  const diagnostics = new Diagnostics();
  collectChecks([await manualFrom(files, diagnostics)], { diagnostics });
  return diagnostics.all.map(({ severity, message }) => `${severity}: ${message}`);
}

test.each([
  ['output: black', fence(GREEN), 'error: "output" has no effect: a transcript shows'],
  ['status: 1', fence(GREEN), 'error: "status"'],
  ['drive: { terminal: "$ a" }', fence(GREEN), 'error: "drive.terminal"'],
  ['output: black', fence('"green"', 'json'), 'error: "output" has no effect: the block is not run'],
  ['output: black', fence('>>> "green"', 'pycon'), 'error: "output"'],
  ['status: 1', fence('print("green")', 'python'), 'error: "status"'],
  ['after: "$ true"', fence('puts("green");', 'c'), 'error: "after"'],
  ['arg0: tea', fence('print("green")', 'python'), 'warning: "arg0"'],
  ['arg0: tea', fence('echo green', 'sh'), 'warning: "arg0"'],
  ['input: tea', fence(GREEN, 'terminal'), 'warning: "input"'],
  ['drive: { replace: { black: white } }', fence('print("green")', 'python'), 'warning: "drive.replace"'],
  ['timeout: 5', fence(GREEN, 'console timeout=6'), 'warning: "timeout" has no effect: another setting'],
])('the key %s on %j is reported', async (keys, block, start) => {
  expect(await complaints(item(keys, block))).toEqual([expect.stringContaining(start)]);
});

test('a key is in use if it has an effect on one of its blocks, or the block is skipped on purpose', async () => {
  expect(await complaints(item('output: green', fence('echo green', 'sh') + fence('green', 'text')))).toEqual([]);
  expect(await complaints(item('skip: later, output: black', fence(GREEN)))).toEqual([]);
});

test.each([
  ['console skp', 'did you mean "skip"?'],
  ['console skpi', 'did you mean "skip"?'],
  ['console {Continue}', 'did you mean "continue"?'],
  ['console continue', 'no transcript or script comes before'],
  ['console columns=40', '"columns" has no effect'],
  ['console editions=5.2', 'it is for additions'],
  ['text timeout=5', 'the block is not run'],
])('the fence %s gets a warning', async (info, text) => {
  expect(await complaints({ 'a.md': fence(GREEN, info) })).toEqual([expect.stringContaining(text)]);
});

test("other tools' attributes are left alone", async () => {
  expect(await complaints({ 'a.md': fence(GREEN, 'console title="a b" name=c {1,3} linenums copy') })).toEqual([]);
});

test('a console block with no prompt gets a warning, unless it is marked to be skipped', async () => {
  const text = fence('echo green') + fence('echo green', 'console skip') + fence('Green tea', '');
  expect(await complaints({ 'a.md': text })).toEqual([expect.stringMatching(/^warning: .* a prompt/)]);
});

test.each([
  [fence('$ tea=$(nothing_)\n[0]'), 'a.md:1, which failed'],
  [fence('$ tea=green', 'console skip="no kettle"'), 'a.md:1, which was skipped (no kettle)'],
  [fence('$ true') + fence('$ exit 0', 'console continue'), 'a.md:5'],
])('a failure after %j names the earlier block', async (before, ending) => {
  const { results } = await verifyFiles({ 'a.md': before + fence('$ echo $tea\ngreen', 'console continue') });
  expect(results.at(-1)?.reason?.split('; it continues from the block at ')[1]).toBe(ending);
});

test.each([
  ['$ false\n$ echo green\ngreen', 'console', 'failed'],
  ['$ echo green; false\ngreen', 'console', 'failed'],
  ['$ false\n[1]', 'console', 'verified'],
  ['$ false\n$ echo $?\n1', 'console', 'verified'],
  [GREEN, 'console needs=nothing_', 'failed'],
  [GREEN, 'console since=99', 'failed'],
  ['nothing_ green', 'sh', 'failed'],
  [GREEN, 'console until=1', 'skipped'],
  [GREEN, 'console skip', 'skipped'],
  ['cat tea.txt', 'sh', 'skipped'],
  ['"green"', 'json', 'skipped'],
])('with --strict, %j in %s is %s', async (text, info, status) => {
  const files = { 'a.md': fence(text, info) };
  expect((await verifyFiles(files)).statuses).not.toEqual(['failed']);
  expect((await verifyFiles(files, { strict: true })).statuses).toEqual([status]);
});

testWith('dash')('every shell is scored out of the checks that test a shell', async () => {
  const blocks = [
    fence(GREEN),
    fence('$ echo {a,b}\na b', 'console since=4.0'),
    fence('true', 'sh'),
    fence('1', 'json'),
  ];
  const report = await verifyFiles({ 'a.md': blocks.join('') }, { shells: ['bash', 'dash', 'BASH_VERSION=3.2 dash'] });
  expect(prettyReport(report)).toMatch(/^total +2\/2 +1\/2 +1\/2$/m);
});
