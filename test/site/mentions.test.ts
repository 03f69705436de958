import { expect, test } from 'vitest';
import { Mentions } from '../../extractor/link/mentions.ts';
import { textOf } from '../../extractor/tree/text.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { manualFrom } from '../support/manuals.ts';

const CONFIG = `source: tea.texi
entries:
  - { kind: builtin, pages: [Builtins] }
  - { kind: option, within: builtin, name: "{parent} {0}" }
  - { kind: variable, pages: [Variables] }
`;

const table = (...items: string[]) => `@table @code\n${items.map((item) => `@item ${item}\n`).join('')}@end table\n`;

async function mentionsIn(text: string) {
  const builtins = table(`read\n${table('-r\nRaw.')}`, 'time\nA builtin.');
  const variables = table('PS1\nA prompt.', 'time\nA variable.', 'TEA_POT\nA pot.');
  const source = `@node Top\n@top Tea\n${text}\n@node Builtins\n@chapter Builtins\n${builtins}@node Variables\n@chapter Variables\n${variables}`;
  const manual = await manualFrom({ 'manual.yaml': CONFIG, 'tea.texi': source });
  const mentions = new Mentions(manual);
  const [listing] = selectAll(manual.tree, 'example');
  const found = listing ? mentions.inListing(listing, textOf(listing), true) : mentions.all;
  return found.map(({ entry }) => `${entry.kind}:${entry.name}`);
}

test.each([
  ['Use @code{read}.', ['builtin:read']],
  ['Please read this in time.', []],
  ['Set PS1 or TEA_POT.', ['variable:PS1', 'variable:TEA_POT']],
  ['Either @code{time} will do.', []],
  ['The @code{time} variable.', ['variable:time']],
  ['The @option{-r} option to @code{read}.', ['option:read -r', 'builtin:read']],
  ['Some @option{-r} or other.', []],
  ['The file @file{read}.', []],
  [
    '@example\nls | read -r x; echo read "$PS1" # read\n@end example',
    ['builtin:read', 'option:read -r', 'variable:PS1'],
  ],
  ["@example\necho 'read $PS1'\n@end example", []],
])('%j mentions %j', async (text, expected) => {
  expect(await mentionsIn(text)).toEqual(expected);
});

test('a signature links the types that it names, and nothing else', async () => {
  const declared = ['c:type:: TeaPot', 'c:var:: int pot_size', 'c:function:: int fill(TeaPot *pot, int pot_size)'];
  const manual = await manualFrom({ 'tea.rst': declared.map((line) => `.. ${line}\n\n`).join('') });
  const mentions = new Mentions(manual);
  const found = selectAll(manual.tree, 'text').flatMap((node) => mentions.inProse(node) ?? []);
  expect(found.map(({ entry }) => entry.name)).toEqual(['TeaPot']);
});
