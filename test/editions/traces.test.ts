import { expect, test } from 'vitest';
import { diffManuals } from '../../extractor/editions/diff.ts';
import { prettyReport } from '../../extractor/editions/report.ts';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { scratch, testWith } from '../support/environment.ts';
import { corpusManuals, manualFrom } from '../support/manuals.ts';

const RULES = `source: a.texi
entries:
  - { kind: command, pages: [One], also: { _: [$_] } }
  - { kind: option, within: command, name: "{parent} {0}" }
`;
const table = (...items: string[]) => `@table @code\n${items.map((item) => `@item ${item}\n`).join('')}@end table\n`;
const edition = (items: string[], config = '') =>
  manualFrom({
    'manual.yaml': RULES + config,
    'a.texi': `@node Top\n@top A\n@node One\n@chapter One\n${table(...items)}@bye\n`,
  });
const names = (items: Array<{ name: string }> = []) => items.map(({ name }) => name);

test('an entry that the other edition has in passing is neither added nor removed', async () => {
  const old = await edition([
    'brew\nTakes @code{-s}, and reads TEA_HOME. Then pour it.',
    'boil\nTakes @code{-q}.',
    '$_\nThe last.',
  ]);
  const current = await edition(
    [
      `brew\n${table('-s\nStrong.', '-q\nQuick.')}`,
      'boil\nHot.',
      'TEA_HOME\nA.',
      'pour\nB.',
      'steep\nC.',
      '_\nThe last.',
    ],
    'undated: [command:steep]\n',
  );
  const forward = diffManuals(old, current);
  expect(names(forward.added).sort()).toEqual(['brew -q', 'pour']);
  expect(forward.removed).toEqual([]);
  expect(names(forward.regrouped).sort()).toEqual(['$_', 'TEA_HOME', '_', 'brew -s', 'steep']);
  expect(names(diffManuals(current, old).removed).sort()).toEqual(['brew -q', 'pour']);
});

test('a page that one copy lacks is not compared', async () => {
  const pages = 'pages: { tea: tea.rst, milk: milk.rst }';
  const cwd = scratch({
    'm/manual.yaml': `name: m\nupstream:\n  editions:\n    - { edition: "1", release: m-1, ${pages} }\n    - { edition: "2", release: m-2, ${pages} }\n`,
    'r/m-1/tea.rst': 'Tea\n===\n',
    'r/m-1/milk.rst': 'Milk\n====\n\n.. function:: froth()\n\n   Froths.\n',
    'r/m-2/tea.rst': 'Tea\n===\n',
  });
  const options = { cwd, env: { TRUEMAN_SOURCES: `${cwd}/r`, TRUEMAN_OFFLINE: '1' }, diagnostics: new Diagnostics() };
  const [[old], [current]] = [await loadManuals(['./m@1'], options), await loadManuals(['./m@2'], options)];
  const diff = diffManuals(old, current);
  expect(diff.removed).toEqual([]);
  expect(names(diff.uncompared)).toEqual(['froth', 'Milk']);
  expect(diffManuals(current, old).added).toEqual([]);
  expect(prettyReport(diff, { oldName: '1', newName: '2', colour: false })).toMatch(/\? froth.*2 not compared/s);
});

test.each([
  ['Waits, then stops.', 'Waits; then stops', 'rewording'],
  ['The pot will be filled.', 'A pot is filled.', 'rewording'],
  ['If a name is supplied, it is displayed.', 'When the name is given it is printed.', 'rewording'],
  ['The dog bites the man.', 'The man bites the dog.', 'prose'],
  ['It may stop.', 'It must stop.', 'prose'],
  ['Hot and sweet.', 'Hot or sweet.', 'prose'],
  ['It stops.', 'It does not stop.', 'facts'],
  ['Waits 10 s.', 'Waits 20 s.', 'facts'],
  ['Returns 1.', 'Returns -1.', 'prose'],
  ['Write @code{a;}.', 'Write @code{a,}.', 'facts'],
  ['Give @code{a}.', 'Give @code{A}.', 'facts'],
])('from "%s" to "%s" is a change of %s', async (old, current, kind) => {
  const [{ rewording, facts }] = diffManuals(
    await edition([`brew\n${old}`]),
    await edition([`brew\n${current}`]),
  ).changed;
  expect(rewording ? 'rewording' : facts ? 'facts' : 'prose').toBe(kind);
});

testWith('corpus')('what bash 4.2 describes in passing is not new in 5.2', async () => {
  const { added, regrouped } = diffManuals((await corpusManuals('bash@4.2'))[0], (await corpusManuals('bash@5.2'))[0]);
  expect(names(regrouped)).toEqual(
    expect.arrayContaining(['${parameter//pattern/string}', 'declare -g', 'typeset -g', '_']),
  );
  expect(names(added)).toEqual(expect.arrayContaining(['declare -n', 'wait -n', 'EPOCHSECONDS']));
});
