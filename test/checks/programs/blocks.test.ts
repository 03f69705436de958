import { describe, expect, test } from 'vitest';
import { closingComment } from '../../../extractor/checks/programs/closing-comment.ts';
import { programTask } from '../../../extractor/checks/programs/index.ts';
import { terminalScript } from '../../../extractor/checks/programs/terminal-steps.ts';
import { checksSchema } from '../../../extractor/config/checks.ts';
import { guessProgramLanguage } from '../../../extractor/tree/listings/guess.ts';
import { sequenceOf } from '../../../extractor/tree/listings/keys.ts';
import { displayedTerminalLines } from '../../../extractor/tree/listings/terminal-block.ts';
import { RUNNERS } from '../../../extractor/verify/programs/index.ts';
import { fence, verifyFiles } from '../../verify/run.ts';

const config = checksSchema.parse({});

test.each([
  ['C-a', '\x01'],
  ['C-?', '\x7f'],
  ['C-SPC', '\0'],
  ['M-t', '\x1bt'],
  ['M--', '\x1b-'],
  ['M-C-y', '\x1b\x19'],
  ['C-M-y', '\x1b\x19'],
  ['M-DEL', '\x1b\x7f'],
  ['Up', '\x1b[A'],
  ['é', 'é'],
  ['C-1', undefined],
  ['Enter', undefined],
])('the key %s', (name, sequence) => expect(sequenceOf(name)).toBe(sequence));

describe('a terminal block', () => {
  const burstsOf = (...lines: string[]) => terminalScript(lines.join('\n')).steps.map(({ bursts }) => bursts);

  test('enters a typed line, unless it has a cursor', () => {
    expect(burstsOf('$ ls', 'a', '$ a▮bc')).toEqual([[], ['ls\r'], ['abc\x1b[D\x1b[D']]);
  });

  test('takes a prompt after keys as screen, until the cursor has been shown', () => {
    expect(burstsOf('[press C-p RET]', '$ ls', '$ ▮', '$ pwd')).toEqual([[], ['\x10', '\r'], ['pwd\r']]);
  });

  test('sends ESC together with the next key', () => {
    expect(burstsOf('[press ESC b "say \\"hi\\"" "]', '$ ▮')).toEqual([[], ['\x1bb', 'say "hi"', '"']]);
  });

  test('is shown without an empty prompt that the next line types at', () => {
    expect(displayedTerminalLines('[press C-c]\n$ ▮\n$ ls').map(({ kind }) => kind)).toEqual(['keys', 'input']);
  });

  test('with nothing to do is skipped', () => {
    expect(programTask({ language: 'terminal', text: 'some output', config }, RUNNERS)).toMatchObject({ type: 'skip' });
  });

  test.each([
    ['terminal', '$ a▮\n[press Ctrl-A]', 5, /^Ctrl-A is not a key/],
    ['terminal', '$ a\n[press]', 5, /names no key/],
    ['terminal', '$ ▮a▮', 4, /one ▮ at most/],
    ['terminal columns=wide', '$ a', 4, /^columns must be a whole number/],
    ['c', 'getchar();\n// Terminal:\n// [press Enter]', 6, /^Enter is not a key/],
  ])('that is malformed is reported with its line: %s %j', async (info, text, line, message) => {
    const { diagnostics } = await verifyFiles({ 'tea.md': `# Tea\n\n${fence(text, info)}` });
    expect(diagnostics).toMatchObject([{ code: 'check-invalid', line, message: expect.stringMatching(message) }]);
  });
});

test.each([
  ['f();\n// Output: a', { kind: 'output', text: 'a', lineOffset: 1 }],
  ['f();\n// Why.\n// Output:\n// a\n//\n//  b\n', { kind: 'output', text: 'a\n\n b', lineOffset: 3 }],
  ['f();\n// Terminal:\n// > ▮', { kind: 'terminal', text: '> ▮', lineOffset: 2 }],
  ['// Output: a\nf();', undefined],
])('the closing comment of %j', (block, comment) => expect(closingComment(block, '//')).toEqual(comment));

test.each([
  ['>>> 1\n1', 'pycon'],
  ['#include <stdio.h>\nint n;', 'c'],
  ['typedef struct { int a; } pair;', 'c'],
  ['import os\nos.getcwd()', 'python'],
  ['set bell-style none', 'inputrc'],
  ['$if Bash\n"\\C-xq": "quit"\n$endif', 'inputrc'],
  ['set -e\nmake', undefined],
  ['set name value', undefined],
  ['a: b', undefined],
  ['{\n"key": "value"\n}', undefined],
  ['import -window root shot.png', undefined],
])('the language of %j', (text, language) => expect(guessProgramLanguage(text)).toBe(language));
