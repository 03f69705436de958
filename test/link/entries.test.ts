import { expect, test } from 'vitest';
import { findEntries } from '../../extractor/link/find-entry.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { textOf } from '../../extractor/tree/text.ts';
import { testWith } from '../support/environment.ts';
import { corpusManuals, manualFrom } from '../support/manuals.ts';

const TEA = `@node Top
@top Tea
@node Commands
@chapter Commands
@table @code
@item brew
@example
brew [-qs] [-@var{n}]
@end example
With @option{-q} it is quiet.
@table @code
@item -s
Strong.
@item -@var{n}
That many cups.
@end table
@item $?
@itemx $#
Counters.
@end table
@node Pouring
@chapter Pouring
@deftypefun int pour (int cups)
Pours.
@end deftypefun
`;

const entriesOf = async (rules: string, diagnostics = new Diagnostics()) =>
  (await manualFrom({ 'tea.texi': TEA, 'manual.yaml': `source: tea.texi\n${rules}` }, diagnostics)).entries;
const namesOf = (entries) => entries.map(({ kind, name }) => `${kind}:${name}`);

test('with no rules, definitions and items that start with code are entries', async () => {
  expect(namesOf(await entriesOf(''))).toEqual(['item:brew', 'item:$?', 'item:$#', 'function:pour']);
});

test('rules name the items of a table, and the options inside them', async () => {
  const entries = await entriesOf(`domain: c
entries:
  - { kind: command, pages: [Commands], match: '^[a-z]+' }
  - { kind: option, within: command, name: '{parent} {0}' }
  - { kind: option, within: command, from: synopsis, name: '{parent} {0}' }
  - { kind: operator, sections: { Pouring: ['|'] }, also: { '|': [pipe] } }
`);
  expect(namesOf(entries)).toEqual([
    'command:brew',
    'option:brew -q',
    'option:brew -s',
    'option:brew -N',
    'operator:|',
    'c-function:pour',
  ]);
  expect(entries[1].parent).toBe(entries[0]);
  expect(textOf(entries[1].body[0])).toContain('quiet');
  expect(entries[4].aliases).toEqual(['pipe']);
});

test('punctuation gives distinct anchors that depend on the entry alone', async () => {
  const entries = await entriesOf("entries: [{ kind: parameter, match: '^\\$.' }]");
  expect(entries.slice(0, 2).map(({ anchor }) => anchor)).toEqual([
    'parameter-dollar-question',
    'parameter-dollar-hash',
  ]);
});

test('a rule that finds nothing is reported', async () => {
  const diagnostics = new Diagnostics();
  await entriesOf('entries: [{ kind: command, pages: [Comands] }]', diagnostics);
  expect(diagnostics.all.map(({ code }) => code)).toEqual(['entry-rule-unused']);
});

for (const edition of ['4.2', '4.3', '4.4', '5.0', '5.1', '5.2', '5.3']) {
  testWith('corpus')(`bash ${edition} has the entries that people look up, each at its own anchor`, async () => {
    const [manual] = await corpusManuals(`bash@${edition}`);
    const wanted = [
      ...['builtin:read', 'builtin:[', 'read -r', 'set -e', 'set-option:pipefail', 'shopt-option:extglob', 'PS1'],
      ...['$?', '${parameter:-word}', '${parameter##word}', '<<<', '[[', '=~', '!!', 'reverse-search-history'],
      ...['bell-style', 'test-operator:-f', 'control-operator:&&', 'arithmetic-operator:**', 'reserved-word:for'],
    ];
    expect(wanted.filter((selector) => findEntries(manual, selector).length !== 1)).toEqual([]);
    expect(new Set(manual.entries.map(({ anchor }) => anchor)).size).toBe(manual.entries.length);
  });
}
