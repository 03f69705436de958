import { describe, expect, test } from 'vitest';
import { compareToBound } from '../../../extractor/checks/version.ts';
import { testWith } from '../../support/environment.ts';
import { withContext } from '../context.ts';
import { runBlock, runnerFor } from './block.ts';

const run = await runnerFor('inputrc');

describe('an init file is read back:', () => {
  test.each(
    Object.entries({
      settings: ['set bell-style none', 'set completion-ignore-case On', 'set mark-directories 0'],
      'a key by name': ['Control-o: kill-line and words that are ignored', 'TAB: menu-complete'],
      'a key sequence': ['"\\C-xk": kill-line', '"\\e[11~": backward-word'],
      'a macro with escapes': ['"\\C-xq": "\\eb\\"\\ef\\"\\\\"'],
      'a macro with an eighth bit': ['set convert-meta off', '"\\C-xv": "\\M-\\C-e"'],
      'a macro in UTF-8': ['"\\C-xa": "à"'],
      'only the last of two bindings': ['"\\C-xk": kill-line', '"\\C-xk": kill-word'],
      'only the branch that is taken': [
        '$if mode=vi',
        'set bell-style none',
        '$else',
        'set bell-style visible',
        '$endif',
      ],
      'another keymap': ['set keymap vi-command', 'q: kill-line', 'set keymap emacs-ctlx', 'q: kill-word'],
    }),
  )('%s', async (_, lines) => expect(await run(lines)).toEqual({ status: 'verified' }));
});

test('lines for another program only run', async () => {
  expect(await run(['$if Ftp', '"\\C-xg": "get "', '$endif'])).toEqual({ status: 'ran' });
});

describe('a fault is caught:', () => {
  test.each(
    Object.entries({
      'a command that does not exist': ['"\\C-xk": kill-lion', /kill-lion/],
      'a value that is not allowed': ['set bell-style loud', /bell-style/],
      'a value that is taken as off': ['set mark-directories yes', /mark-directories off/],
      'a directive that does not exist': ['$unless Bash', /unless/],
      'a binding with no colon': ['"\\C-xk" kill-line', /C-xk/],
    }) as [string, [string, RegExp]][],
  )('%s', async (_, [line, actual]) => {
    expect(await run(['set editing-mode emacs', line])).toMatchObject({
      status: 'failed',
      actual: expect.stringMatching(actual),
    });
  });
});

const complainsOfNames = compareToBound(run.context.shell.version ?? '0', '5.0') >= 0;
test.runIf(complainsOfNames)('a variable that does not exist is caught (needs bash 5.0)', async () => {
  expect(await run(['set bell-stile none'])).toMatchObject({
    status: 'failed',
    actual: expect.stringContaining('line 1: bell-stile'),
  });
});

test('its keys can be pressed', async () => {
  const lines = (shown: string) => ['"\\C-xh": "hello"', '# Terminal:', '# [press C-x h]', `# $ ${shown}▮`];
  expect(await run(lines('hello'))).toEqual({ status: 'verified' });
  expect(await run(lines('hullo'))).toMatchObject({
    status: 'failed',
    actual: '[press C-x h]\n$ hello▮\n',
    lineOffset: 2,
  });
});

testWith('dash')('a shell without Readline skips it', async () => {
  const finding = await withContext((context) => runBlock(context, 'inputrc', ['set bell-style none']), {
    shell: 'dash',
  });
  expect(finding).toEqual({ status: 'skipped', reason: 'needs the bind builtin, which dash lacks: install bash' });
});
