import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkBrackets } from '../../../extractor/verify/probes/brackets.ts';
import { isSame } from '../../../extractor/verify/probes/values.ts';
import { rule, TEA, teaWith } from '../../checks/claims/tea.ts';
import { scratch } from '../../support/environment.ts';
import { verifyFiles } from '../run.ts';

async function claimResults(files) {
  const report = await verifyFiles(files);
  return report.results.filter(({ kind }) => kind === 'claim');
}

const statusesOf = async (files) => (await claimResults(files)).map(({ status }) => status);

describe('a script', () => {
  test('verifies, fails or skips by its status', async () => {
    const run =
      'case $name in pour) echo dry >&2; exit 3 ;; stir) echo needs a spoon; exit 77 ;; *) [ $name = brew ] ;; esac';
    expect(await claimResults(teaWith(rule({ run })))).toMatchObject([
      { status: 'verified' },
      { status: 'failed', reason: 'the probe ended with status 3', actual: 'dry' },
      { status: 'skipped', reason: 'needs a spoon' },
    ]);
  });

  test('must print what is expected, and succeed as well', async () => {
    const run = 'case $name in pour) echo spilt ;; *) echo "$name"; [ "$name" = brew ] ;; esac';
    expect(await claimResults(teaWith(rule({ run, expect: '{name}' })))).toMatchObject([
      { status: 'verified' },
      { status: 'failed', expected: 'pour', actual: 'spilt' },
      { status: 'failed' },
    ]);
  });

  test('has the prelude and the shell under test, and nothing that the one before it set', async () => {
    const run = '[ -z "$seen" ] && seen=1 && shell -c "echo $kettle"';
    const files = teaWith({ prelude: 'kettle=on', ...rule({ run, expect: 'on' }) });
    expect(await statusesOf(files)).toEqual(['verified', 'verified', 'verified']);
  });

  test('that kills the shell fails alone', async () => {
    const run = '[ "$name" != pour ] || kill -KILL $$; [ "$name" != no_such_name ]';
    expect(await statusesOf(teaWith(rule({ run })))).toEqual(['verified', 'failed', 'verified']);
  });

  test('that never ends fails at the time limit', async () => {
    const files = teaWith(rule({ entries: 'option', run: 'sleep 600' }), { checks: { timeout: 0.2 } });
    expect(await claimResults(files)).toMatchObject([{ status: 'failed', reason: expect.stringContaining('0.2') }]);
  });

  test("gets the manual's text as a value and never as code", async () => {
    const mark = join(scratch(), 'ran');
    const text = `'$(touch ${mark})'"; touch ${mark}`;
    const keys = {
      from: 'text',
      match: 'Say (?<words>.+)',
      run: '[ "$name" = pour ] && printf %s "$words"',
      expect: '{words}',
    };
    const files = { ...teaWith(rule(keys)), 'tea.texi': TEA.replace('Pours.', () => `Say @code{${text}}\n\n`) };
    expect(await statusesOf(files)).toEqual(['verified']);
    expect(existsSync(mark)).toBe(false);
  });
});

describe('a negative control', () => {
  test.each([
    [{ run: 'true' }],
    [{ run: 'echo "$name"', expect: '{name}' }],
    [{ run: 'test -n "$name" && echo on', expect: 'on' }],
    [{ run: '[ "$name" != no_such_name ]', control: { name: 'spill' } }],
  ])('that passes leaves nothing verified: %j', async (keys) => {
    const unproven = { status: 'skipped', reason: expect.stringContaining('made-up values pass too') };
    expect(await claimResults(teaWith(rule(keys)))).toMatchObject([unproven, unproven, unproven]);
  });

  test('hides no failure', async () => {
    expect(await statusesOf(teaWith(rule({ run: '[ "$name" != pour ]' })))).toEqual(['skipped', 'failed', 'skipped']);
  });

  test('of an option is an option of the same command', async () => {
    const run = 'case $parent:$option in pour:-[!m]) exit 1 ;; esac';
    expect(await statusesOf(teaWith(rule({ entries: 'option', match: ' (?<option>-.)', run })))).toEqual(['verified']);
  });

  test("can set only the rule's values", async () => {
    await expect(statusesOf(teaWith(rule({ run: 'true', control: { nme: 'x' } })))).rejects.toThrow('"nme"');
  });
});

describe('a list', () => {
  const teas = { run: 'echo brew=GREEN pour=fast', match: '(?<name>\\w+)=(?<value>\\w+)' };

  test('must have the name', async () => {
    expect(await statusesOf(teaWith({ lists: { teas }, ...rule({ list: 'teas' }) }))).toEqual([
      'verified',
      'verified',
      'failed',
    ]);
  });

  test('must have the value', async () => {
    const keys = {
      from: 'text',
      match: 'is `(?<value>\\w+)`',
      list: 'teas',
      expect: '{value}',
      compare: 'ignore-case',
    };
    expect(await claimResults(teaWith({ lists: { teas }, ...rule(keys) }))).toMatchObject([
      { status: 'verified' },
      { status: 'failed', expected: 'slowly', actual: 'fast' },
    ]);
  });

  test('whose script fails verifies nothing, and says that omissions are not known', async () => {
    const lists = { teas: { run: 'echo brew; exit 1', documented: 'command' } };
    const { results, diagnostics } = await verifyFiles(teaWith({ lists, ...rule({ named: 'brew', list: 'teas' }) }));
    expect(results.filter(({ kind }) => kind === 'claim')).toMatchObject([{ status: 'failed' }]);
    expect(diagnostics).toMatchObject([{ code: 'claim-list-failed', line: 2 }]);
  });

  test('shows what has no entry, unless a fitting entry names it or it is ignored', async () => {
    const lists = {
      commands: { run: "printf '%s\\n' brew swirl spill _debug", documented: 'command', ignore: '^_' },
      options: { run: "printf '%s\\n' 'pour -m' 'stir -f' 'pour -f'", documented: 'option' },
    };
    const { omissions } = await verifyFiles(teaWith({ lists }));
    expect(omissions?.map(({ kind, name }) => `${kind}:${name}`)).toEqual(['command:spill', 'option:pour -f']);
  });
});

test.each([
  ['cd [-L|[-P [-e]]] {a,(b)}', undefined],
  ['cd [-L|[-P [-e]]', 'a [ is never closed'],
  ['cd -L]', 'a ] closes nothing'],
  ['cd [{-L]}', 'a ] closes nothing'],
])('the brackets of %s', (synopsis, fault) => {
  expect(checkBrackets(synopsis).actual).toBe(fault);
});

test.each([
  ['C-a', '\\C-a', true],
  ['M-C-y', '\\e\\C-y', true],
  ['M-f', '\\M-f', true],
  ['C-x Rubout', '\\C-x\\C-?', true],
  ['M-f', '\\M-F', false],
  ['C-x', '\\C-x\\C-x', false],
  ['Hyper-a', 'a', false],
])('whether the keys %s are %s', (said, found, isRight) => {
  expect(isSame(said, found, 'keys')).toBe(isRight);
});
