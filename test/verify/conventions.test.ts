import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { classify } from '../../extractor/tree/listings/classify.ts';
import { listingOf } from '../../extractor/tree/listings/listing.ts';
import { updateSources } from '../../extractor/verify/update/index.ts';
import { fence, verifyFiles } from './run.ts';

const example = (text) => `@example\n${text}\n@end example\n`;
const page = (name, ...blocks) => `@node ${name}\n@chapter ${name}\n${blocks.map(example).join('\n')}`;
const manual = (...pages) => `@node Top\n@top Tea\n${pages.join('\n')}`;
const config = (checks) => (checks ? { 'manual.yaml': `source: tea.texi\nchecks:\n  ${checks}\n` } : {});

/** Each case is a block, on a page of its own, with its status and a part of its reason. */
async function expectVerdicts(cases, checks?) {
  const pages = cases.map(([text], index) => page(`P${index}`, ...[text].flat()));
  const { results } = await verifyFiles({ 'tea.texi': manual(...pages), ...config(checks) });
  const found = cases.map(([text], index) => {
    const { status, reason } = results.findLast((result) => result.id.toLowerCase().includes(`/p${index}/`));
    return [text, status, reason ?? ''];
  });
  expect(found).toEqual(cases.map(([text, status, reason = '']) => [text, status, expect.stringContaining(reason)]));
}

test('typed input', () =>
  expectVerdicts([
    ['$ @kbd{tr a-z A-Z}\n@kbd{green}\n@print{} GREEN\n@kbd{Ctrl-d}\n$ echo $?\n0', 'verified'],
    ['$ tr a-z A-Z\n@kbd{green}\nBLACK\n@kbd{C-d}', 'failed'],
    ['$ wc -l\n@kbd{a}\n@kbd{$b}   @r{any text}\n@kbd{@key{CTRL}-d}\n2', 'verified'],
    ['$ sort\n@kbd{b\na}\n@key{C-d}\na\nb', 'verified'],
    ['$ cat\na\n\n@result{}a\n@result{}\n^D', 'verified'],
    ['$ echo a\n@kbd{unread}\n@print{} a', 'failed'],
    ["$ printf 'a\\nb\\n'\na\n@print{} b", 'verified'],
    ['$ bc\nbc> @kbd{1 + 1}\n2', 'skipped', 'a dialogue'],
  ]));

test('results without a prompt, and error output', () =>
  expectVerdicts([
    ['expr 1 + 2 @result{} 3\n# Now a name.\nbasename \\\n  /a/b\n@result{} b', 'verified'],
    ['expr 1 + 2   @result{} 4', 'failed'],
    ['$ echo "it\'s" @result{} it\'s', 'verified'],
    ["echo 'a @result{} b'\n@print{} a @result{} b", 'verified'],
    ['echo a\necho b\n@result{} b', 'failed'],
    ['echo e >&2; echo o\n@print{} o\n@error{} e', 'verified'],
    ['$ echo "@error{} o"\n@error{} o', 'verified'],
    ['$ echo e\n@error{} e', 'failed', 'error output'],
    ['$ echo e >&2; echo o\n@print{} e\n@error{} o', 'failed'],
    ['expr index index a\n@error{} expr: no such words', 'failed'],
    ['nothing_ green\n@result{} 3', 'skipped', 'the shell cannot run it'],
    ["define(`a', `b')dnl\na\n@result{}b", 'skipped', 'm4'],
  ]));

test('notes and placeholders', () =>
  expectVerdicts([
    ['@i{In any folder:}\n$ echo a \\  @r{see @var{x}}\n  b @i{(two)}\n@r{It prints}\na b  @r{joined}', 'verified'],
    ['$ echo a\na   @i{in the} "C" @i{locale}', 'verified'],
    ['$ echo a @r{b}\na b', 'failed'],
    ['$ cat <name>\ngreen', 'skipped', 'placeholders'],
    ['$ echo a >list; tr a b <list> out; cat out\nb', 'verified'],
    ['$ sort | @dots{}', 'skipped', 'placeholders'],
    ["$ cat <<E; echo '<b>' ...\n<p>\nE\n<p>\n<b> ...", 'verified'],
    ['$ echo a     $ echo b\na            b', 'skipped', 'side by side'],
  ]));

test('shown files', () =>
  expectVerdicts([
    ['$ cat kinds\n@print{} green\n@print{}\n@print{}  black', 'skipped', 'it shows a file'],
    ['$ cut -c1-2 kinds\ngr\n\n b', 'verified'],
    ['@c file eg/data/pots\nclay\n@c endfile', 'skipped', 'eg/data/pots'],
    ['not this\n@c file eg/data/pots\niron @{\n@c endfile', 'skipped'],
    ['$ cat pots eg/data/pots\nclay\niron @{\nclay\niron @{', 'verified'],
    ['@ignore\n@c file lids\nglass @@\n@c endfile\n@end ignore\n@c file lids\ntin\n@c endfile', 'skipped'],
    ['$ sort -r lids\ntin\nglass @@', 'verified'],
    ['$ echo mint > kinds', 'ran'],
    ['$ cut -c1 kinds\ng', 'skipped', 'it needs the file kinds'],
    [['$ echo a > cup', '$ cat cup\nb'], 'failed'],
    [['$ echo a > mug', '$ cat mug\na'], 'verified'],
    ['$ sort cup mug\na\nb', 'verified'],
  ]));

test('a failure is excused only for a reason that is no fault of the manual', () =>
  expectVerdicts([
    [['$ echo a > made', '$ wc -l < made\n1'], 'verified', 'after the examples before it'],
    [['$ echo a > made', '$ wc -l < made\n2'], 'failed'],
    ['$ sort absent\na', 'skipped', 'it needs the file absent'],
    ['$ true out\n$ sort out\na', 'failed'],
    ['$ cat cups\na\n$ sort cpus\na', 'failed'],
    ['$ sort absent | head --bad\na', 'failed'],
    ['$ steep absent\na', 'failed'],
    ['$ ./steep\na', 'failed'],
    ['$ date\nMon', 'skipped', 'depends on the machine'],
    ['$ date\nMon\n$ echo a\nb', 'failed'],
    ['$ echo "it is $(date)"\nit is Mon', 'skipped', 'depends on the machine'],
    ["$ sh -c 'true; date'\nMon", 'skipped', 'depends on the machine'],
    ['$ echo "time flies"\ntime flew', 'failed'],
    ["$ echo a | sed 's/a/b/;w out'\nc", 'failed'],
    ["$ echo '$HOME'\nHOME", 'failed'],
    ['$ basename /etc/passwd\netc', 'failed'],
    ["$ sort absent\n@error{} sort: can't find absent (No\n@error{} such file or directory)", 'failed'],
    ['$ echo "m4:stdin:1: absent: No such file or directory"\na', 'skipped', 'it needs the file absent'],
    ['$ chmod +x absent\n$ ./absent\na', 'skipped', 'it needs the file absent'],
    ['expr 1 + 1 @result{} 3\nsteep @result{} 2', 'failed'],
    ['$ date -u -d 2019-10-31 +%a\nSun', 'failed'],
    ["$ sh -c 'echo no kettle; exit 77'\na", 'skipped', 'no kettle'],
  ]));

test('an example that is prepared, or in Markdown, has no excuse', async () => {
  await expectVerdicts([['$ sort absent\na', 'failed']], 'examples: [{ contains: absent, timeout: 5 }]');
  expect((await verifyFiles({ 'tea.md': fence('$ sort absent\na') })).statuses).toEqual(['failed']);
});

test.each([
  'BEGIN { print 1 }',
  '{ print $1 }',
  '$1 == "a" { n++ }',
  'function f(a) {\n}',
  'length("abc")',
  'printf "%4s", "tea"',
  "divert(`-1')",
  'dnl a comment',
  '$(subst a,b,abc)',
  'include other.mk',
  'pot.o lid.o : tea.h',
  '$(sort b a)',
  'export CC = gcc',
])('%j is not run as shell', (value) => {
  expect(['other', 'output']).toContain(classify(listingOf({ type: 'code', value }, 'file')).kind);
});

describe('a language that is data', () => {
  const upper = 'language: upper\n  runners: { upper: { command: tr a-z A-Z } }';

  test('reads standard input', () =>
    expectVerdicts(
      [
        ['a\n@result{}A\n\nb\n@result{}\n@result{}B', 'verified'],
        ['a\n@result{}a', 'failed'],
        ['id\n@result{}id', 'failed'],
        ['a', 'ran'],
        ['$ echo a\na', 'verified'],
        ['@var{a}', 'skipped'],
      ],
      upper,
    ));

  test('reads a file, or is skipped for want of its program', async () => {
    await expectVerdicts(
      [['b\na\n@print{} a\n@print{} b', 'verified']],
      'language: l\n  runners: { l: { command: sort list, file: list } }',
    );
    await expectVerdicts(
      [['a\n@print{} a', 'skipped', 'needs nothing_']],
      'language: l\n  runners: { l: { command: nothing_ } }',
    );
  });

  test.each([
    ['prints no prompt', 'exec sh'],
    ['greets and prompts', `echo hello; while printf 'tea> '; read -r l; do eval "$l"; done; echo bye`],
  ])('is a REPL that %s', async (_, command) => {
    const blocks = [
      fence('tea> x=1\ntea> echo $x\n1\ntea> echo b\nb', ''),
      fence('tea> echo $x\n1', 'tea continue'),
      fence('tea> echo a\ntea> echo b\na\nb', 'tea'),
    ];
    const runners = JSON.stringify({ tea: { command, prompt: 'tea> ' } });
    const files = { 'tea.md': blocks.join(''), 'manual.yaml': `source: tea.md\nchecks: { runners: ${runners} }\n` };
    const { statuses, results } = await verifyFiles(files);
    expect(statuses).toEqual(['verified', 'verified', 'failed']);
    expect(results[0].testsShell).toBe(false);
  });
});

test('--update keeps marks, typed lines and notes', async () => {
  const blocks = [
    ['$ seq 3\n@print{} 1  @r{first}\n@print{} 5', '$ seq 3\n@print{} 1  @r{first}\n@print{} 2\n@print{} 3'],
    ['$ tr a-z A-Z\n@kbd{a}\n@print{}X\n@kbd{b}\n@print{}B', '$ tr a-z A-Z\n@kbd{a}\n@print{}A\n@kbd{b}\n@print{}B'],
    ['seq 2  @result{} 7\necho @{', 'seq 2  @result{} 1\n@result{} 2\necho @{\n@result{} @{'],
    ['echo e >&2; echo o\n@error{} x\n@print{} y', 'echo e >&2; echo o\n@error{} e\n@print{} o'],
    ['$ echo a\nb  @r{kept}', '$ echo a\nb  @r{kept}'],
  ];
  const text = (side) => manual(page('P', ...blocks.map((block) => block[side])));
  const failures = [];
  const { cwd } = await verifyFiles(
    { 'tea.texi': text(0) },
    { onFinding: (check, finding) => failures.push({ check, finding }) },
  );
  updateSources(failures, cwd, new Diagnostics());
  expect(readFileSync(join(cwd, 'tea.texi'), 'utf8')).toBe(text(1));
});
