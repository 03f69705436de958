import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { link, read } from '../../extractor/pipeline/library.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { verify } from '../../extractor/verify/index.ts';
import { type Failure, updateSources } from '../../extractor/verify/update/index.ts';
import { scratch, testWith } from '../support/environment.ts';
import { fence, verifyFiles } from './run.ts';

const EXAMPLES = '/usr/share/doc/python3-cram/examples';

const indented = (text: string) => `${text.replace(/^(?!Then|$)/gm, '  ')}\n`;
const scrut = (text: string, settings = '') => fence(text, `scrut ${settings}`);
const withChecks = (checks: string, name: string, text: string) =>
  verifyFiles({ 'manual.yaml': `source: ${name}\nchecks: { ${checks} }\n`, [name]: text });

/** The mark that cram prints for each file of the folder: `.`, `!` or `s`. */
async function marksOf(folder: string) {
  const { results } = await verify(collectChecks(link(await read(folder)), { diagnostics: new Diagnostics() }), {
    sandbox: false,
    cwd: folder,
  });
  const marks = { verified: '.', failed: '!', skipped: 's' };
  const byFile = {};
  for (const { file, status } of results) if (byFile[basename(file)] !== '!') byFile[basename(file)] = marks[status];
  return byFile;
}

function cramsMarks(folder: string, names: string[]) {
  const { stdout } = spawnSync('cram3', ['-q', ...names], { cwd: folder, encoding: 'utf8' });
  return Object.fromEntries(names.map((name, index) => [name, stdout[index]]));
}

/** Each is named for cram's verdict. */
const FILES = {
  'passes-state': '$ tea=green; mkdir pot; cd pot\n\nThen:\n\n$ echo "$tea ${PWD##*/}"\ngreen pot',
  'passes-status': '$ false\n[1]\n$ echo $?\n0\n$ (exit 3)\n[?] (glob)',
  'passes-variables': '$ test -f "$TESTDIR/$TESTFILE" -a "$TMPDIR" = "$CRAMTMP/tmp"\n$ echo $TESTSHELL\n/bin/sh',
  'passes-bytes':
    "$ printf 'a\\tb\\né\\n\\377\\r\\n'\na\tb\né\n\\xff\\r (esc)\n$ printf 'a\\rb'\na\\r (no-eol) (esc)\nb (no-eol)",
  'passes-python': '$ echo ab]ab\n(?P<x>ab)[]x]{,2}(?P=x)\\Z (re)',
  'passes-messages': '$ no-such-tea\n/bin/sh: .*no-such-tea: .*not found (re)\n[127]',
  'passes-prompts': "$ echo 'me@pot$ x'; echo ...; echo '<name>' # <file> ...\nme@pot$ x\n...\n<name>",
  'passes-exit': '$ (exit 80)\n[80]\n$ exit 0',
  'fails-status': '$ echo a; false\na',
  'fails-zero': '$ true\n[0]',
  'fails-dots': '$ echo green\ngr...',
  'fails-eol': '$ printf a\na',
  'fails-blank': '$ echo a; echo\na',
  'fails-part': '$ echo green\ngre (re)',
  'fails-quantifier': '$ echo a\n* (glob+)',
  'fails-escape': "$ printf '\\1\\n'\n\\x01",
  'fails-stray': '$ true\n\nThen:\n\nindented prose',
  'fails-exit': '$ exit 0\n\nThen:\n\n$ echo a\na',
  'fails-anchor': '$ echo a\n^a (re)',
  'fails-shown-file': '$ cat tea\ngreen\n$ wc -l < tea\n1',
  'skips-late': '$ false\n\nThen:\n\n$ exit 80\n$ false',
};
const ownFiles = () =>
  scratch(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`${name}.t`, indented(text)])));
const NAMED = Object.fromEntries(Object.keys(FILES).map((name) => [`${name}.t`, { p: '.', f: '!', s: 's' }[name[0]]]));

test('a folder of cram files runs by the rules of cram', async () => {
  expect(await marksOf(ownFiles())).toEqual(NAMED);
});

testWith('cram3', EXAMPLES)('cram gives the same verdicts, on these files and on its own examples', async () => {
  expect(cramsMarks(ownFiles(), Object.keys(NAMED))).toEqual(NAMED);
  // cram writes beside a test that fails, so it is given copies.
  const folder = join(scratch(), 'examples');
  spawnSync('cp', ['-r', EXAMPLES, folder]);
  const ours = await marksOf(folder);
  expect(new Set(Object.values(ours))).toEqual(new Set('.!s'));
  expect(ours).toEqual(cramsMarks(folder, Object.keys(ours)));
});

test("a project's tests are not taken for its pages", async () => {
  const formatOf = async (files) => (await read(scratch(files)))[0].tree.meta.format;
  const test = '  $ true\n';
  expect(await formatOf({ 'README.md': '# Tea', 'tests/a.t': test, 'tests/b.t': test })).toBe('markdown');
  expect(await formatOf({ 'README.md': '# Tea', 'a.t': 'use Test::More;', 'b.t': 'ok(1);' })).toBe('markdown');
  expect(await formatOf({ 'README.md': '# Tea', 'a.t': test, 'b.t': test })).toBe('cram');
});

test("scrut's blocks share a shell, and follow its expectations", async () => {
  const blocks = [
    ['verified', '# A comment.\n$ tea=green\n> echo unseen >&2'],
    ['verified', '$ echo "$tea"; exit 3\ngreen (equal)\n[3]'],
    ['verified', '$ seq 3; echo "$tea"; printf end\nnone (?)\n\\d (regex+)\nx (glob*)\ng* (gl)\nend (no-eol)'],
    ['verified', "$ printf 'a\\tb\\r\\n$ x\\n\\n'\na\\tb (escaped)\n$ x\n"],
    ['verified', '$ echo "$POT" >&2\nclay', '{output_stream: stderr, environment: {POT: clay}, timeout: 1m 5s}'],
    ['ran', '$ date\n* (glob*)'],
    ['failed', '$ true\n* (glob+)'],
    ['failed', '$ echo a; false\na'],
    ['failed', '$ echo green\n...'],
    ['failed', '$ printf a\na'],
  ];
  const text = blocks.map(([, block, settings]) => scrut(block, settings)).join('');
  const { statuses, diagnostics } = await verifyFiles({ 'a.md': text });
  expect(statuses).toEqual(blocks.map(([status]) => status));
  expect(diagnostics).toEqual([]);
});

test("scrut's settings are followed or reported", async () => {
  const defaults = '---\ndefaults: {output_stream: combined}\n---\n\n';
  const own = await verifyFiles(
    { 'a.md': defaults + scrut('$ echo a >&2\na') + scrut('$ true', '{detached: true}') },
    { strict: true },
  );
  expect(own.statuses).toEqual(['verified', 'failed']);
  expect(own.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('"detached"')]);
  const total = await verifyFiles({ 'a.md': `---\ntotal_timeout: 1m\n---\n\n${scrut('$ true')}${scrut('$ :')}` });
  expect(total.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('"total_timeout"')]);
  const prepends = await verifyFiles({ 'a.md': `---\nprepend: [b.md]\n---\n\n${scrut('$ true')}` });
  expect(prepends.results[0]).toMatchObject({ status: 'skipped', reason: expect.stringContaining('"prepend"') });
  expect((await verifyFiles({ 'a.md': scrut('$ false') + scrut('$ (exit 80)') })).statuses).toEqual([
    'skipped',
    'skipped',
  ]);
  const slow = await verifyFiles({
    'a.md': scrut('$ true') + scrut('$ sleep 9', '{timeout: 100ms}') + scrut('$ true'),
  });
  expect(slow.statuses).toEqual(['verified', 'failed', 'failed']);
});

test('any transcript takes patterns, and still takes their own text', async () => {
  const { statuses, results } = await verifyFiles({
    'a.md': [
      "$ seq 11 14; printf 'a\\tb\\n'\n\\d+ (re)\n...\n?4 (glob)\na\\tb (esc)",
      "$ echo 'tea+ (re)'; echo '[ (re)'\ntea+ (re)\n[ (re)",
      '$ echo tea\n\\d+|t (re)',
      `$ echo ${'a'.repeat(60)}!\n(a+)+ (re)`,
      '$ echo tea\n+ (re)',
    ]
      .map((block) => fence(block))
      .join(''),
  });
  expect(statuses).toEqual(['verified', 'verified', 'failed', 'failed', 'failed']);
  expect(results[3].reason).toContain('takes too long');
  expect(results[4].reason).toContain('is not valid');
});

test.each([
  ['a.t', 'Tea:\n\n  $ echo 1; echo; printf "a\\tb"\n  \\d (re)\n«  x|  \n  a\\tb (no-eol) (esc)»\n'],
  ['a.md', scrut('$ seq 3; echo b\nnone (?)\n\\d (re+)\n«x|b»')],
  ['a.md', fence('$ echo 1; echo b\n\\d (re)\n«x* (glob)|b»')],
])('--update keeps the patterns that match in %s', async (name, text) => {
  const failures: Failure[] = [];
  const onFinding = (check, finding) => finding.status === 'failed' && failures.push({ check, finding });
  const { cwd } = await verifyFiles({ [name]: text.replace(/«(.*)\|.*»/s, '$1') }, { onFinding });
  updateSources(failures, cwd, new Diagnostics());
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(text.replace(/«.*\|(.*)»/s, '$1'));
});

test('a block that ignores its output is never verified, and is held to its statuses', async () => {
  const blocks = ['$ date\nnoon\n$ false\n[1]', '$ echo a; false\na\n$ true'];
  const { statuses } = await verifyFiles({
    'a.md': blocks.map((each) => fence(each, 'console ignore-output')).join(''),
  });
  expect(statuses).toEqual(['ran', 'failed']);
});

test('a manual can have its own prompt', async () => {
  const own = await withChecks(
    'prompt: "tea> "',
    'a.md',
    fence('tea> echo a\na\ntea> echo b\nb', '') + fence('tea> echo a\nb'),
  );
  expect(own.statuses).toEqual(['verified', 'failed']);
  const blocks = fence('# echo a\na') + fence('# A comment.\n$ echo a\na') + fence('# A comment.\ntrue', 'sh');
  expect((await withChecks('prompt: "# "', 'a.md', blocks)).statuses).toEqual(['verified', 'verified', 'ran']);
});

test("a page's blocks share one shell, in which each runs once", async () => {
  const log = join(scratch(), 'log');
  const text = [
    fence(`$ echo ran >> ${log}; tea=green; echo $tea\ngreen`),
    fence('$ echo $tea\nblack'),
    fence('$ tea=white', 'console skip'),
    fence('$ echo $tea\ngreen'),
    fence('$ echo "[$tea]"\n[]', 'console continue=false'),
    fence('pot=clay', 'sh'),
    fence('$ echo $pot\nclay'),
  ].join('');
  const { statuses } = await withChecks('continue: true', 'a.md', text);
  expect(statuses).toEqual(['verified', 'failed', 'skipped', 'verified', 'verified', 'ran', 'verified']);
  expect(readFileSync(log, 'utf8')).toBe('ran\n');
});

test('a comment in reST gives attributes to the next block', async () => {
  const block = 'Tea::\n\n  $ echo a\n  b\n\n';
  const text = `.. trueman: skip="no kettle"\n\n${block}${block}.. trueman: nonsense\n\n${block}`;
  const { results, statuses, diagnostics } = await verifyFiles({ 'a.rst': text });
  expect(statuses).toEqual(['skipped', 'failed', 'failed']);
  expect(results[0].reason).toBe('no kettle');
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('"nonsense"')]);
});

testWith('python3')('indented Python runs, and an outline is a synopsis', async () => {
  const blocks = [
    '    for tea in "a":\n        print(tea)\n    # Output: a',
    'def brew(tea):\n    ...  # steep\nbrew(1, 2)',
    'class Pot(Base): ...',
    'tea: object = ...\n"""\n...\n"""',
  ];
  const { statuses, results } = await verifyFiles({ 'a.md': blocks.map((each) => fence(each, 'python')).join('') });
  expect(statuses).toEqual(['verified', 'skipped', 'skipped', 'ran']);
  expect(results[2].reason).toContain('synopsis');
});
