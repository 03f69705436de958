import { describe, expect, test } from 'vitest';
import { Terminal } from '../../../extractor/verify/programs/terminal.ts';
import { scratch, testWith } from '../../support/environment.ts';
import { withContext } from '../context.ts';
import { processesLike, testInSandbox, uniqueSleep } from '../run.ts';
import { runBlock, runnerFor } from './block.ts';

const run = await runnerFor('terminal');
const onLinux = testWith('/proc/self/syscall');
/** A wrong screen has to be noticed, not waited out: with this limit the test would end first. */
const NO_LIMIT = { preparation: { timeout: 3600 } };
const SWAP = ['$ echo one two▮', '[press M-t]', '$ echo two one▮'];
const STOP = ['$ cat', '▮', '[press C-z]', '...Stopped...cat', '$ ▮', '$ fg', 'cat', '▮', '[press C-c]', '...', '$ ▮'];

describe('a session is verified:', () => {
  test.each(
    Object.entries({
      'with output': ['$ echo a; echo b >&2', 'a', 'b', '$ true'],
      'with a key that moves words': SWAP,
      'with the cursor inside a typed line': ['$ echo ▮b', '[press "a " RET]', '$ echo a b', 'a b'],
      'with history expansion': ['$ : a b', '$ echo !$', 'echo b', 'b'],
      'with completion': ['$ touch notes.txt', '$ cat no▮', '[press TAB]', '$ cat notes.txt ▮'],
      'with job control': STOP,
      'with continuation lines': ['$ for x in 1 2', '> do echo $x; done', '1', '2'],
      'with a wildcard': ['$ echo "pid $$"', 'pid ...'],
      'with colours left out': ["$ printf '\\033[31mred\\033[0m\\n'", 'red'],
      'with what a carriage return leaves': ["$ printf '10%%\\r99%%\\n'", '99%'],
      'with a line that wraps': [`$ echo ${'x'.repeat(100)}`, 'x'.repeat(100)],
      'with output that scrolls away': ['$ for i in {1..60}; do echo $i; done', '1', '2', '...', '60'],
      'with input that is not echoed': ['$ read -s word; echo "<$word>"', '▮', '[press "secret" RET]', '<secret>'],
      'with output that comes after a pause': ['$ sleep 0.3; echo late', 'late'],
      'with output from a job that wakes later': ['$ { sleep 0.3; printf late; } & disown', '...late...▮'],
      'with a cleared screen': ['$ echo old', 'old', '[press C-l]', '[top of screen]', '$ ▮'],
      'with an exit status': ['$ exit 3', 'exit', '[exit 3]'],
      'with an answer from the terminal': ['$ read -rs -d R -p "$(printf \'\\033[6n\')" at; echo "${at#*;}"', '1'],
    }),
  )('%s', async (_, lines) => expect(await run(lines)).toEqual({ status: 'verified' }));
});

describe('a wrong expectation is caught:', () => {
  test.each(
    Object.entries({
      'other output': [['$ echo a', 'b'], '$ echo a\na\n$ ▮\n'],
      'output that is left out': [['$ echo a'], '$ echo a\na\n$ ▮\n'],
      'output that never comes': [['$ true', 'a'], '$ true\n$ ▮\n'],
      'a cursor that is one off': [['$ ab▮', '[press C-a]', '$ a▮b'], '[press C-a]\n$ ▮ab\n'],
      'a blank too few on the line being edited': [['$ a  b▮', '[press C-a]', '$ ▮a b'], '[press C-a]\n$ ▮a  b\n'],
      'a key that is said to do nothing': [['$ ab▮', '[press C-t]', '$ ab▮'], '[press C-t]\n$ ba▮\n'],
      'a screen that is only passed through': [['$ ab▮', '[press C-a C-e]', '$ ▮ab'], '[press C-a C-e]\n$ ab▮\n'],
      'another exit status': [['$ exit 3', 'exit', '[exit]'], '$ exit 3\nexit\n[exit 3]\n'],
      'an exit that is not shown': [['$ exit', 'exit'], '$ exit\nexit\n[exit]\n'],
    }) as [string, [string[], string]][],
  )('%s', async (_, [lines, actual]) => expect(await run(lines, NO_LIMIT)).toMatchObject({ status: 'failed', actual }));

  test('beside a job that sleeps for longer than the step may take', async () => {
    expect(await run(['$ sleep 9999 &', 'no job'], NO_LIMIT)).toMatchObject({ reason: 'the screen differs' });
  });

  test('with a hint when a line after keys was meant to be typed', async () => {
    const { reason } = await run(['$ true▮', '[press RET]', '$ true', '$ echo a', 'a'], NO_LIMIT);
    expect(reason).toBe('the screen differs; to type a line after keys, put "$ ▮" above it');
  });

  test('with the line of the first step that differs', async () => {
    expect(await run(['$ echo a', 'a', '$ echo b', 'c', '$ echo d', 'e'], NO_LIMIT)).toMatchObject({
      reason: 'the screen differs',
      lineOffset: 2,
      expected: '$ echo b\nc\n$ ▮\n',
    });
  });
});

describe('a program that misbehaves', () => {
  test('is stopped at the time limit', async () => {
    const finding = await run(['$ while :; do :; done'], { preparation: { timeout: 0.5 } });
    expect(finding).toMatchObject({ status: 'failed', reason: 'the screen still differs after 0.5 s' });
  });

  test('is stopped when it floods the terminal', async () => {
    const finding = await run(['$ yes 0123456789012345678901234567890123456789'], NO_LIMIT);
    expect(finding).toMatchObject({ status: 'failed', reason: 'wrote more than 1048576 bytes to the terminal' });
    expect(finding.actual?.length).toBeLessThan(30_000);
  });

  test('cannot block the run by asking the terminal questions and not reading the answers', async () => {
    const finding = await run(['$ stty raw -echo; yes "$(printf \'\\033[c\')" | head -c 200000; kill -9 $$'], NO_LIMIT);
    expect(finding.status).toBe('failed');
  });

  test('leaves nothing of its screen to the next session', async () => {
    await run(["$ printf '\\033[?1049h\\033[?7l\\033[2;3r\\033]0;'; exit", '...'], NO_LIMIT);
    expect(await run([`$ echo ${'x'.repeat(100)}`, 'x'.repeat(100)])).toEqual({ status: 'verified' });
  });

  onLinux('leaves no job behind, even with no sandbox', async () => {
    const sleep = uniqueSleep();
    const lines = [`$ trap '' HUP; ${sleep} & disown`, '[1] ...', '$ exit', 'exit', '[exit]'];
    const finding = await withContext((context) => runBlock(context, 'terminal', lines), { sandbox: 'none' });
    expect(finding.status).toBe('verified');
    await expect.poll(() => processesLike(sleep), { timeout: 60_000 }).toEqual([]);
  });
});

onLinux("a session cannot reach another session's terminal", async () => {
  const launch = { file: '/bin/cat', args: [], env: {}, cwd: '/' };
  const other = new Terminal(launch, { columns: 80, rows: 24 });
  const finding = await run(['$ ls -l /proc/$$/fd | grep -c ptmx', '0']).finally(() => other.close());
  expect(finding).toEqual({ status: 'verified' });
});

test('a session has its files, variables, set-up and size', async () => {
  const preparation = { files: { a: 'file\n' }, env: { WORD: 'variable' }, setup: 'echo set-up > b' };
  const attributes = new Map(Object.entries({ columns: '50', rows: '10' }));
  const lines = ['$ cat a b; echo $WORD; stty size', 'file', 'set-up', 'variable', '10 50'];
  expect(await run(lines, { preparation, attributes })).toEqual({ status: 'verified' });
});

test('a set-up that fails is the reason', async () => {
  const finding = await run(['$ true'], { preparation: { setup: 'echo no >&2; exit 4' } });
  expect(finding).toEqual({ status: 'failed', reason: 'the set-up ended with status 4', actual: 'no\n' });
});

test('a shell script can be driven on a terminal', async () => {
  const script = ['read -p "name? " name', 'echo "hi $name"', '# Terminal:', '# $ bash ~/example.sh', '# name? ▮'];
  const session = (greeting: string) => [...script, '# [press "Ada" RET]', '# name? Ada', `# ${greeting}`];
  expect(await runBlock(run.context, 'sh', session('hi Ada'))).toEqual({ status: 'verified' });
  expect(await runBlock(run.context, 'sh', session('hi Bob'))).toMatchObject({ status: 'failed', lineOffset: 5 });
});

test('where the kernel tells nothing, a pause in the output settles the screen', async () => {
  const launch = { file: '/bin/sh', args: ['-c', 'printf "> "; read a; printf "$a!\\n> "; read a'], env: {}, cwd: '/' };
  const terminal = new Terminal(launch, { columns: 80, rows: 24 }, false);
  const shows = (text: string) =>
    terminal.settle({
      isRight: ({ lines }) => lines.join('\n') === text,
      isAtPrompt: ({ lines }) => lines.length > 2,
      seconds: 3600,
    });
  try {
    expect(await shows('> ▮')).toBe('shown');
    terminal.send('a\r');
    expect(await shows('> a\na!\n> ▮')).toBe('shown');
    expect(await shows('something else')).toBe('waiting');
  } finally {
    await terminal.close();
  }
});

for (const sandbox of ['bwrap', 'unshare'] as const) {
  (await testInSandbox(sandbox))(`keys and job control work under ${sandbox}`, async () => {
    const findings = await withContext(
      (context) =>
        Promise.all([SWAP, STOP, ['$ echo a']].map((lines) => runBlock(context, 'terminal', lines, NO_LIMIT))),
      { sandbox },
    );
    expect(findings.map(({ status }) => status)).toEqual(['verified', 'verified', 'failed']);
  });
}

for (const shell of ['dash', 'busybox sh', 'mksh', 'zsh']) {
  testWith(shell.replace(/ .*/, ''))(`${shell} passes what it can and fails the rest without a wait`, async () => {
    const sessions = [
      ['$ echo a', 'a'],
      ['$ echo $BASH_VERSION', '5...'],
      ['$ a b▮', '[press M-C-y M-C-]]', '$ c▮'],
    ];
    const findings = await withContext(
      (context) => Promise.all(sessions.map((lines) => runBlock(context, 'terminal', lines, NO_LIMIT))),
      { shell },
    );
    expect(findings.map(({ status }) => status)).toEqual(['verified', 'failed', 'failed']);
  });
}

test('a bash that is wrapped to bind one key wrongly is caught', async () => {
  const folder = scratch({ keys: '"\\et": backward-word\n', wrapper: 'INPUTRC=${0%/*}/keys exec bash "$@"\n' });
  const options = { shell: `bash ${folder}/wrapper`, sandbox: 'none' } as const;
  const findings = await withContext(
    (context) => Promise.all([['$ echo a', 'a'], SWAP].map((lines) => runBlock(context, 'terminal', lines))),
    options,
  );
  expect(findings).toMatchObject([
    { status: 'verified' },
    { status: 'failed', actual: '[press M-t]\n$ echo one ▮two\n' },
  ]);
});
