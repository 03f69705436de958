import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { progressBar } from '../../extractor/verify/progress.ts';
import { REPORTERS } from '../../extractor/verify/reporters/index.ts';
import type { Report, Result } from '../../extractor/verify/result.ts';
import { testWith } from '../support/environment.ts';

function result(id: string, more: Partial<Result>): Result {
  const place = { manual: 'tea', chapter: 'Brewing', file: 'tea.md', line: 3 };
  return { id, title: id, shell: 'bash', kind: 'example', status: 'verified', ...place, ...more };
}

const FAILURE = {
  title: '$ a <b> & "c" # d\x1b',
  reason: '100% wrong',
  expected: 'same\n...\nx y',
  actual: 'same\n]]>\nx\ty ',
};
const REPORT: Report = {
  schemaVersion: 1,
  results: [
    result('good', {}),
    result('bad', { status: 'failed', file: 'a,b.md', ...FAILURE }),
    result('left', { status: 'skipped', reason: 'a synopsis' }),
    result('known', { status: 'erratum', kind: 'claim', reason: 'It is off.' }),
  ],
};

test('pretty gives file, line, a diff that shows white space, and the counts', () => {
  expect(REPORTERS.pretty(REPORT)).toBe(String.raw`tea.md:3: erratum: known: It is off. [known]

a,b.md:3: failed: $ a <b> & "c" # d\x1b
  100% wrong
  --- expected
  +++ actual
   same
  -...
  -x y
  +]]>
  +x\x09y\x20
  bad

For an example that fails: "trueman test --update" writes what it printed, examples.yaml gives it
set-up or skips it, and errata.yaml records that the manual is wrong. See "Writing checks" in the docs.

                         verified  ran  failed  erratum  skipped
tea examples                    1    0       1        0        1
tea claims of existence         0    0       0        1        0

4 checks: 1 verified, 1 failed, 1 erratum, 1 skipped
`);
});

test('pretty gives a table by chapter for several shells', () => {
  const results = [result('a', {}), result('b', { chapter: 'Serving' }), result('a', { shell: 'dash' })];
  results.push(result('b', { chapter: 'Serving', shell: 'dash', status: 'failed' }));
  expect(REPORTERS.pretty({ schemaVersion: 1, results })).toMatch(
    /bash +dash\ntea: Brewing +1\/1 +1\/1\ntea: Serving +1\/1 +0\/1\ntotal +2\/2 +1\/2\n/,
  );
});

test('pretty names every failure, and gives the first hundred diffs unless it is verbose', () => {
  const results = Array.from({ length: 103 }, (_, index) => result(`n${index}`, { status: 'failed', ...FAILURE }));
  const counts = (verbose: boolean) =>
    [/: failed: /g, /--- expected/g].map(
      (part) => REPORTERS.pretty({ schemaVersion: 1, results }, { verbose }).match(part)?.length,
    );
  expect([counts(false), counts(true)]).toEqual([
    [103, 100],
    [103, 103],
  ]);
});

test('json is the report', () => expect(JSON.parse(REPORTERS.json(REPORT))).toEqual(REPORT));

testWith('python3')('junit is XML that keeps the text', () => {
  const script = `import sys, json, xml.etree.ElementTree as xml
root = xml.parse(sys.stdin).getroot()
print(json.dumps([root.attrib, [case.get("name") for case in root.iter("testcase")], root.find(".//failure").text]))`;
  const [counts, names, text] = JSON.parse(
    spawnSync('python3', ['-c', script], { input: REPORTERS.junit(REPORT), encoding: 'utf8' }).stdout,
  );
  expect(counts).toMatchObject({ tests: '4', failures: '1', skipped: '1' });
  expect(names[1]).toBe(String.raw`bad: $ a <b> & "c" # d\x1b`);
  expect(text).toContain('+]]>');
});

test('tap has a point for each result, and YAML for a failure', () => {
  const tap = REPORTERS.tap(REPORT);
  expect(tap.split('\n').filter((line) => /^\S/.test(line))).toEqual([
    'TAP version 13',
    '1..4',
    'ok 1 - good: good',
    String.raw`not ok 2 - bad: $ a <b> & "c" \# d\\x1b`,
    'ok 3 - left: left # SKIP a synopsis',
    'ok 4 - known: known (erratum)',
  ]);
  expect(parse(/ {2}---\n(.*?) {2}\.\.\.\n/s.exec(tap)?.[1] ?? '')).toMatchObject({
    line: 3,
    expected: FAILURE.expected,
    actual: FAILURE.actual,
  });
});

test('github has one line for each failure, then the counts', () => {
  expect(REPORTERS.github(REPORT).split('\n')).toEqual([
    expect.stringMatching(/^::error file=a%2Cb\.md,line=3,title=[^:]*::a,b\.md:3: 100%25 wrong%0A--- expected%0A/),
    '4 checks: 1 verified, 1 failed, 1 erratum, 1 skipped',
    '',
  ]);
});

test('the progress bar is for a terminal only, and clears itself', () => {
  const written: string[] = [];
  const write = (text: string) => written.push(text);
  expect(progressBar({ write }, 'xterm')).toBeUndefined();
  expect(progressBar({ write, isTTY: true }, 'dumb')).toBeUndefined();
  const draw = progressBar({ write, isTTY: true }, 'xterm');
  for (const done of [1, 2]) draw?.(done, 2);
  expect(written).toEqual([`\r\x1b[K[${'#'.repeat(15)}${'.'.repeat(15)}] 1/2 checks`, '\r\x1b[K']);
});

test('pretty groups failures by likely cause, and ends with the likeliest errors of the manual', () => {
  const failed = (id: string, more: Partial<Result>) => result(id, { status: 'failed', expected: 'x', ...more });
  const results = [
    failed('shown', { expected: 'cat: a: No such file', actual: 'cat: a: No such file or directory' }),
    failed('slow', { expected: undefined, reason: 'timed out' }),
    failed('tabs', { reason: '`ls` differs in white space at the end of a line', actual: 'x ' }),
    failed('file', { actual: "sed: can't read a: No such file or directory" }),
    failed('program', { actual: 'bash: line 1: brew: command not found' }),
  ];
  expect(REPORTERS.pretty({ schemaVersion: 1, results }).match(/(?<=cause: ).*(?= \()|(?<=failed: ).*/g)).toEqual([
    ...['a missing program', 'program', 'a missing file', 'file', 'white space only', 'tabs'],
    ...['no output to compare', 'slow', 'other output', 'shown'],
  ]);
});
