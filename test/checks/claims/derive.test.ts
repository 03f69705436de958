import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { collectClaims } from '../../../extractor/checks/claims/index.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { manualFrom } from '../../support/manuals.ts';
import { rule, teaWith } from './tea.ts';

async function claimsIn(files, diagnostics = new Diagnostics()) {
  return collectClaims(await manualFrom(files), diagnostics).claims;
}

const DEFAULT = { from: 'text', match: 'default is `(?<value>\\w+)`', says: '{name} {value}' };

describe('a rule finds its claims', () => {
  test.each([
    ['by kind', {}, ['brew', 'pour', 'stir']],
    ['by kind and name', { entries: ['command:stir', 'option'] }, ['pour -m', 'stir']],
    ['by a pattern for the name', { named: 'r$' }, ['pour', 'stir']],
    ['with exceptions', { except: ['pour'] }, ['brew', 'stir']],
    ['when the text says so', { when: ['^Stirs', 'tea'] }, ['brew', 'stir']],
    ['unless the text says so', { unless: 'default' }, ['stir']],
    ["in the text, but not in an inner entry's", DEFAULT, ['brew green', 'pour slowly']],
    ['in the term', { from: 'term', match: '(?<key>[CM]-.)', says: '{key}' }, ['C-s', 'M-s']],
    ['in the synopsis', { from: 'synopsis', match: '\\[(?<flag>-[\\w-]+)', says: '{flag}' }, ['-s', '--cups']],
    ['in a page', { entries: 'page:Top', from: 'text', match: '`(?<word>\\w+)`', says: '{word}' }, ['spill']],
    ['with the parent as a value', { entries: 'option', says: '{parent}' }, ['pour']],
    ["and leaves the shell's braces alone", { entries: 'option', says: '${other}' }, ['${other}']],
  ])('%s', async (_, keys, titles) => {
    const claims = await claimsIn(teaWith(rule({ run: 'true', ...keys })));
    expect(claims.map(({ title }) => title).sort()).toEqual([...titles].sort());
  });
});

test('a claim stands at the passage that makes it', async () => {
  const [brew] = await claimsIn(teaWith(rule({ run: 'true', ...DEFAULT })));
  expect([brew.id, basename(brew.file), brew.line]).toEqual(['tea/claim/rule/brew', 'tea.texi', 9]);
});

test('several claims of one entry have ids of their own', async () => {
  const claims = await claimsIn(teaWith(rule({ run: 'true', from: 'term', match: '(?<key>[CM]-.)' })));
  expect(claims.map(({ id }) => id)).toEqual(['tea/claim/rule/stir/C-s', 'tea/claim/rule/stir/M-s']);
});

test('rules can come from another file', async () => {
  const files = { ...teaWith({ include: ['more.yaml'] }), 'more.yaml': stringify(rule({ run: 'true' })) };
  expect(await claimsIn(files)).toHaveLength(3);
});

test('a rule that finds nothing gets a warning', async () => {
  const diagnostics = new Diagnostics();
  await claimsIn(teaWith(rule({ entries: 'comand', run: 'true' })), diagnostics);
  expect(diagnostics.all).toMatchObject([{ code: 'claim-rule-unused', line: 2 }]);
});

describe('a faulty claims.yaml is refused, with its place', () => {
  test.each([
    ['no probe', rule({}), 'give one of run, list, check'],
    ['two probes', rule({ run: 'true', check: 'brackets' }), 'give one of run, list, check'],
    ['a blank script, which could not fail', rule({ run: ' ' }), 'claims.rule.run'],
    ['an unknown list', rule({ list: 'teas' }), 'no list is called "teas"'],
    ['an unknown value', rule({ run: 'true', expect: '{colour}' }), 'no value is called "colour"'],
    ['a broken pattern', rule({ run: 'true', match: '(' }), 'not a valid regular expression'],
    ['a group that is no variable', rule({ run: 'true', match: '(?<a$>.)' }), 'cannot be the name of a shell variable'],
    ['a list with no name', { lists: { teas: { run: 'ls', match: '.' } } }, 'needs a group'],
    ['a missing file', { include: ['more.yaml'] }, 'there is no file more.yaml'],
    ['a rule given twice', { ...rule({ run: 'true' }), include: ['other.yaml'] }, 'another file has a rule'],
  ])('%s', async (_, claims, message) => {
    const diagnostics = new Diagnostics();
    const files = { ...teaWith(claims), 'other.yaml': stringify(rule({ run: 'true' })) };
    const error = await claimsIn(files, diagnostics).catch((thrown) => thrown);
    const reported = [...diagnostics.all, error.diagnostic].find((each) => each.message.includes(message));
    expect(reported).toMatchObject({
      code: 'config-invalid',
      file: expect.stringMatching(/\.yaml$/),
      line: expect.any(Number),
    });
  });
});
