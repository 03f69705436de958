import { expect, test } from 'vitest';
import { Mentions } from '../../extractor/link/mentions.ts';
import { textOf } from '../../extractor/tree/text.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { manualFrom } from '../support/manuals.ts';

const CONFIG = `source: tea.texi
entries:
  - { kind: builtin, pages: [Builtins] }
  - { kind: option, within: builtin, name: "{parent} {0}" }
  - { kind: set-option, within: "option:set -o" }
  - { kind: variable, pages: [Variables] }
shell:
  commands: { set: { values: [-o] } }
`;

const table = (...items: string[]) => `@table @code\n${items.map((item) => `@item ${item}\n`).join('')}@end table\n`;

async function mentionsIn(text: string, isShell = true) {
  const builtins = table(
    `read\n${table('-r\nRaw.', '-d DELIM\nUp to it.')}`,
    'time\nA builtin.',
    'alias\nNames a command.',
    'test\nCompares.',
    `exec\n${table('-c\nClean.')}`,
    `set\n${table('-e\nExit.', '-\nEnds options.', `-o NAME\n${table('vi\nKeys.', 'emacs\nKeys.')}`)}`,
  );
  const variables = table(
    'PS1\nA prompt.',
    'time\nA variable.',
    'TEA_POT\nA pot.',
    'LC_ALL\nA locale.',
    'PATH\nFolders.',
  );
  const source = `@node Top\n@top Tea\n${text}\n@node Builtins\n@chapter Builtins\n${builtins}@node Variables\n@chapter Variables\n${variables}`;
  const manual = await manualFrom({ 'manual.yaml': CONFIG, 'tea.texi': source });
  const mentions = new Mentions(manual);
  const [listing] = selectAll(manual.tree, 'example');
  const found =
    listing && text.startsWith('@example') ? mentions.inListing(listing, textOf(listing), isShell) : mentions.all;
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

const example = (code: string) => `@example\n${code.replace(/[{}]/g, '@$&')}\n@end example`;
const INPUTRC = example('set editing-mode vi\n"\\C-o": "> output"');

test.each([
  ['a C function', 'See the C library function @code{test}, and @code{read}(2).', []],
  ['another program', 'An external @code{test}, or the @code{read} binary.', []],
  ['a locale category', 'The @code{LC_ALL} locale category.', []],
  ["inputrc's set", `Use the @code{set} command.\n${INPUTRC}`, []],
  ["inputrc's set in a sentence", 'Write @code{set editing-mode vi} or @code{set keymap}.', []],
  ['an editor', 'This option can be set to @code{vi}, and @code{emacs} uses it.', []],
  ['an editing mode', 'With @code{set}, choose @code{emacs} or @code{vi} mode.', ['builtin:set']],
  ['an option that is called one', 'The @code{emacs} and @code{vi} options.', ['set-option:emacs', 'set-option:vi']],
  ['words that are printed', 'It is one of @samp{alias}, @samp{function} or @samp{file}.', []],
  ['a placeholder', 'With @option{--prefix=PATH}, it uses PATH.', []],
  [
    'a list of options',
    'The @option{-r} and @option{-d} options to @code{read}.',
    ['option:read -r', 'option:read -d', 'builtin:read'],
  ],
  ['arguments after --', example('set -- -e -o vi'), ['builtin:set']],
  ["an option's value", example('set -o vi'), ['builtin:set', 'option:set -o', 'set-option:vi']],
  ['a value that looks like an option', example('read -d -r x'), ['builtin:read', 'option:read -d']],
  ["an option of exec's command", example('exec bash -c true'), ['builtin:exec']],
  ['a function being defined', example('read() { :; }\nread -r'), []],
  ['an alias being defined', example('alias test=true\ntest'), ['builtin:alias']],
  ['a pattern of case', example('case $1 in\nread|test) ;;\nesac'), []],
  ['a here-document', example('cat <<END\n  read $PS1\n  END\n  test'), ['variable:PS1', 'builtin:test']],
  ['a continued line', example('ls \\\n  read'), []],
  ['what follows a syntax error', example('test\nread|set) x'), ['builtin:test']],
])('%s is linked only to what it means', async (_, text, expected) => {
  expect(await mentionsIn(text)).toEqual(expected);
});

test("a name in C is not the shell's variable", async () => {
  expect(await mentionsIn(example('setlocale(LC_ALL, ""); time(0);'), false)).toEqual([]);
});

test('a signature links the types that it names, and nothing else', async () => {
  const declared = ['c:type:: TeaPot', 'c:var:: int pot_size', 'c:function:: int fill(TeaPot *pot, int pot_size)'];
  const manual = await manualFrom({ 'tea.rst': declared.map((line) => `.. ${line}\n\n`).join('') });
  const mentions = new Mentions(manual);
  const found = selectAll(manual.tree, 'text').flatMap((node) => mentions.inProse(node) ?? []);
  expect(found.map(({ entry }) => entry.name)).toEqual(['TeaPot']);
});
