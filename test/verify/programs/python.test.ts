import { describe, expect, test } from 'vitest';
import { testWith } from '../../support/environment.ts';
import { fence, verifyFiles } from '../run.ts';
import { runBlock, runnerFor } from './block.ts';

const run = await runnerFor('python');
const withPython = testWith('python3');
const statusOf = async (...block: Parameters<typeof run>) => (await run(...block)).status;
const TRACEBACK = 'Traceback (most recent call last):';

describe("a session follows doctest's conventions:", () => {
  for (const [name, lines] of Object.entries({
    'values and continuation lines': ['>>> for n in 1, 2:', '...     n * 2', '2', '4', '>>> "é"', "'é'"],
    'the last value': ['>>> 6', '6', '>>> _ * 7', '42'],
    'a blank line': ['>>> print("a\\n\\nb")', 'a', '<BLANKLINE>', 'b'],
    'an ellipsis': ['>>> object()', '<object object at 0x...>'],
    'an exception, with any frames': ['>>> int("x")', TRACEBACK, '  File "<stdin>", line 1', 'ValueError: invalid ...'],
    directives: ['>>> [1, 2]  # doctest: +NORMALIZE_WHITESPACE', '[1,', ' 2]', '>>> 1  # doctest: +SKIP', '2'],
    'classes of __main__': ['>>> class Tea: pass', '>>> Tea', "<class '__main__.Tea'>"],
  })) {
    withPython(name, async () => expect(await statusOf(lines)).toBe('verified'));
  }
});

describe('a wrong session is caught:', () => {
  for (const [name, [lines, actual]] of Object.entries({
    'another value': [['>>> 1', '1', '>>> 6 * 7', '41'], '>>> 6 * 7\n42\n'],
    'output that is left out': [['>>> 6 * 7'], '>>> 6 * 7\n42\n'],
    'True for 1': [['>>> True', '1'], '>>> True\nTrue\n'],
    'an exception that is not shown': [['>>> {}[1]', '2'], `>>> {}[1]\n${TRACEBACK}\nKeyError: 1\n`],
    'another message': [['>>> {}[1]', TRACEBACK, 'KeyError: 2'], `>>> {}[1]\n${TRACEBACK}\nKeyError: 1\n`],
  }) as [string, [string[], string]][]) {
    withPython(name, async () => {
      const lineOffset = lines.findLastIndex((line) => line.startsWith('>>>'));
      expect(await run(lines)).toMatchObject({ status: 'failed', actual, lineOffset });
    });
  }
});

withPython('a session that shows no output has only run', async () =>
  expect(await statusOf(['>>> x = 1'])).toBe('ran'),
);

withPython('a session cannot pass by leaving early', async () => {
  expect(await run(['>>> import os; os._exit(0)', '>>> 1', '2'])).toMatchObject({
    status: 'failed',
    reason: 'ended before its last statement',
  });
});

withPython('a session that doctest cannot read says why', async () => {
  expect(await run(['>>> 1', '1', '>>>2'])).toMatchObject({
    status: 'failed',
    reason: expect.stringMatching(/^not a doctest session/),
  });
});

withPython("a page's sessions share their names, and each answers for itself", async () => {
  const blocks = ['>>> x = 6\n>>> x\n5', '>>> x * 7\n42'].map((text) => fence(text, 'pycon'));
  expect((await verifyFiles({ 'tea.md': `# Tea\n\n${blocks.join('')}` })).statuses).toEqual(['failed', 'verified']);
});

withPython('a session that hangs or is interrupted does not take the later ones with it', async () => {
  const earlier = ['>>> x = 6', '>>> raise KeyboardInterrupt', '>>> import time; time.sleep(3600)'].map((text) => ({
    text,
  }));
  const options = { doctest: { prelude: [], earlier, own: {} }, preparation: { timeout: 16 } };
  expect(await statusOf(['>>> x * 7', '42'], options)).toBe('verified');
});

withPython('a manual can give every session statements and options', async () => {
  const session = ['>>> [pi > 3, 1]', '[True,', ' 1]'];
  const python = { setup: 'from math import pi', options: ['NORMALIZE_WHITESPACE'] };
  expect(await statusOf(session, { checks: { python } })).toBe('verified');
  expect(await statusOf(session, { checks: { python: { ...python, options: [] } } })).toBe('failed');
  expect(await run(session, { checks: { python: { setup: '1 / 0' } } })).toMatchObject({ reason: 'the set-up fails' });
  expect((await run(session, { checks: { python: { options: ['TEA'] } } })).reason).toMatch(/TEA is no option/);
});

describe("Sphinx's doctest directives:", () => {
  const directive = (head: string, ...lines: string[]) =>
    `.. ${head}\n${lines.map((line) => `   ${line}\n`).join('')}\n`;
  const code = (text: string, ...output: string[]) =>
    directive('testcode::', '', text) + directive('testoutput::', ...output);
  for (const [name, [blocks, statuses]] of Object.entries({
    'set-up runs first, for its groups': [
      [
        directive('doctest:: a', '', '>>> x', '1'),
        directive('doctest:: b', '', '>>> x', '1'),
        directive('testsetup:: a', '', 'x = 1'),
      ],
      ['verified', 'failed'],
    ],
    'set-up for all groups, and hidden sessions': [
      [directive('testsetup:: *', '', 'x = 6'), directive('doctest::', ':hide:', '', '>>> y = 7'), '>>> x * y\n42\n'],
      ['ran', 'verified'],
    ],
    'code is compared with its output': [
      [
        code('print("a\\n\\nb")', '', 'a', '', 'b'),
        code('print(1)', ':hide:', '', '2'),
        directive('testcode::', '', 'print(1)'),
      ],
      ['verified', 'skipped', 'failed', 'failed'],
    ],
    'code may raise what its output shows': [
      [
        code('{}[1]', ':hide:', '', TRACEBACK, '  ...', 'KeyError: 1'),
        code('{}[1]', ':hide:', '', TRACEBACK, 'KeyError: 2'),
      ],
      ['verified', 'failed'],
    ],
    'options and conditions': [
      [
        ':options: +NORMALIZE_WHITESPACE',
        ':skipif: 1 < 2',
        ':skipif: 1 > 2',
        ':pyversion: < 3',
        ':pyversion: >= 3, < 9',
      ].map((option) => directive('doctest::', option, '', '>>> 1, 2', '(1,  2)')),
      ['verified', 'skipped', 'failed', 'skipped', 'failed'],
    ],
    'a literal block does not disturb real sessions, and may lean on what it does not show': [
      ['>>> x = 1\n\n', '::\n\n   >>> x = 2\n   >>> teapot\n   3\n\n', '>>> x\n1\n'],
      ['ran', 'skipped', 'verified'],
    ],
  })) {
    withPython(name, async () => {
      const files = { 'index.rst': `Tea\n===\n\n${blocks.join('')}`, 'conf.py': '' };
      expect((await verifyFiles(files)).statuses).toEqual(statuses);
    });
  }
});

withPython("a script's output is compared", async () => {
  const script = ['import tea', 'print(tea.KIND, input())'];
  const preparation = { input: 'tea\n', files: { 'tea.py': 'KIND = "green"\n' } };
  expect(await statusOf([...script, '# Output: green tea'], { preparation })).toBe('verified');
  expect(await run([...script, '# Output: black tea'], { preparation })).toMatchObject({
    status: 'failed',
    actual: 'green tea\n',
  });
});

withPython('a script with nothing to compare must still run', async () => {
  expect(await statusOf(['print(1)'])).toBe('ran');
  expect(await run(['1 / 0'])).toMatchObject({
    status: 'failed',
    actual: expect.stringContaining('ZeroDivisionError'),
  });
  expect(await run(['print(teapot)'])).toMatchObject({
    status: 'skipped',
    reason: expect.stringMatching(/^a part of a program/),
  });
});

withPython('a script is driven on a terminal', async () => {
  const script = (greeting: string) => [
    'print("hi", input("name? "))',
    '# Terminal:',
    '# name? Ada',
    `# ${greeting}`,
    '# [exit]',
  ];
  const attributes = new Map([['prompt', 'name? ']]);
  expect(await statusOf(script('hi Ada'), { attributes })).toBe('verified');
  expect(await statusOf(script('hi Bob'), { attributes })).toBe('failed');
});

withPython('a terminal block that starts with >>> is typed at Python', async () => {
  const finding = await runBlock(run.context, 'terminal', ['>>> if True:', '...     6 * 7', '...', '42']);
  expect(finding).toMatchObject({ status: 'verified', checkedOn: expect.stringMatching(/^Python 3\./) });
});

withPython("a script's error is not lost above the prompt that follows it", async () => {
  const finding = await run(['1 / 0'], { drive: { terminal: '>>> 1\n1' } });
  expect(finding).toMatchObject({ status: 'failed', actual: expect.stringContaining('ZeroDivisionError') });
});

test('a missing interpreter is a skip that names it', async () => {
  const finding = await run(['>>> 1', '1'], { checks: { python: { command: 'python9' } } });
  expect(finding).toEqual({ status: 'skipped', reason: 'needs Python: install python9' });
});

withPython('a missing module or requirement is a skip', async () => {
  expect((await run(['>>> import no_such_tea'])).reason).toMatch(/^needs the Python module no_such_tea/);
  const checks = { python: { requires: 'assert False, "needs a kettle"' } };
  expect(await run(['>>> 1', '1'], { checks })).toEqual({ status: 'skipped', reason: 'needs a kettle' });
});
