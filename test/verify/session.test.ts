import { afterAll, describe, expect, test } from 'vitest';
import type { Preparation } from '../../extractor/checks/task.ts';
import { parseTranscript } from '../../extractor/tree/listings/transcript.ts';
import { runTranscript } from '../../extractor/verify/session/blocks.ts';
import { openContext } from './context.ts';

const { context, close } = await openContext();
afterAll(close);

function run(lines: string[], preparation: Preparation = {}) {
  const transcript = parseTranscript(lines.join('\n'), true);
  if (!transcript) throw new Error('not a transcript');
  return runTranscript({ type: 'transcript', transcript, ...preparation }, context);
}

function verifies(cases: Record<string, string[]>) {
  test.each(Object.entries(cases))('%s', async (_, lines) =>
    expect(await run(lines)).toMatchObject({ status: 'verified' }),
  );
}

function fails(cases: Record<string, [string[], object]>) {
  test.each(Object.entries(cases))('%s', async (_, [lines, finding]) =>
    expect(await run(lines)).toMatchObject({ status: 'failed', ...finding }),
  );
}

describe('a transcript is verified:', () => {
  verifies({
    'in one session': ['$ x=1; f() { echo "f $x"; }; mkdir d; cd d', '$ f; basename "$PWD"', 'f 1', 'd'],
    'with output and error output in the order written': ['$ echo a; echo b >&2; echo c', 'a', 'b', 'c'],
    'through /dev/stdout and /dev/stderr': ['$ echo a > /dev/stderr; echo b > /dev/stdout', 'a', 'b'],
    'with a wildcard in a line': ['$ echo "pid $$ here"', 'pid ... here'],
    'with a wildcard for many lines or none': ['$ seq 5', '1', '...', '5', '$ seq 2', '1', '...', '2'],
    'with an exit status': ['$ (exit 3)', '[3]', '$ echo a; false', 'a', '[1]'],
    'when a command prints what looks like a status': ['$ echo "[1]"', '[1]'],
    'with continuation lines': ['$ for i in 1 2', '> do echo $i', '> done', '1', '2'],
    'with a here-document and no continuation prompts': ['$ cat <<END', 'a', 'END', 'a'],
    'with output that starts like a continuation': ['$ echo "> a"', '> a'],
    'with blank lines and comments between commands': ['$ echo a', 'a', '', '# Now b.', '$ echo b', 'b', '$'],
    "whatever the shell's name and line number": [
      '$ nothing_',
      'bash: nothing_: command not found',
      '$ cd /no',
      '-bash: line 9: cd: /no: No such file or directory',
    ],
    "with Texinfo's output glyphs": ['$ echo a', '⊣ a', '$ echo " b"', '⊣ b', '$ echo c >&2', 'error→ c'],
    'when it redirects the shell': ['$ exec 3>&1 > log', '$ echo hidden', '$ cat log >&3', 'hidden'],
    'with an alias, as at a prompt': ["$ alias hi='echo hello'", '$ hi', 'hello'],
    'when it uses descriptor 9': ['$ exec 9> nine', '$ echo a >&9; exec 9>&-', '$ cat nine', 'a'],
    'when it redefines what markers use': [
      '$ echo() { printf "no\\n"; }; exit() { :; }; PATH=; IFS=1',
      '$ echo a',
      'no',
    ],
  });
});

describe('a transcript fails:', () => {
  fails({
    'at the line that differs': [
      ['$ true', '$ seq 3', '1', 'two', '3'],
      { lineOffset: 3, expected: '1\ntwo\n3', actual: '1\n2\n3' },
    ],
    'on output that is not shown': [['$ echo a'], { actual: 'a' }],
    'on output that stands under another command': [['$ echo a', '$ true', 'a'], {}],
    'on a space at the end of a line': [
      ['$ echo "a "', 'a'],
      {
        actual: 'a ',
        reason:
          '`echo "a "` differs in white space at the end of a line; set checks.whitespace to columns to accept that',
      },
    ],
    'on an extra blank line': [['$ echo a; echo', 'a', '$ echo b', 'b'], {}],
    'on the wrong order of output and error output': [['$ echo a >&2; echo b', 'b', 'a'], {}],
    'on another status': [['$ echo a; (exit 2)', '...', '[1]'], { expected: '[1]', actual: '[2]' }],
    'on success where a failure is shown': [['$ true', '[1]'], { reason: '`true` ended with status 0, not 1' }],
    'on a failure, when there is nothing to compare': [['$ false'], { reason: '`false` ended with status 1' }],
    "on another program's name in a message": [['$ echo "sed: line 1: bad"', 'sed: bad'], {}],
    'on text that a wildcard does not cover': [['$ echo abc', 'a...d'], {}],
  });
});

test('a transcript with nothing to compare only ran', async () => {
  expect((await run(['$ true'])).status).toBe('ran');
  expect((await run(['$ echo a', '...'])).status).toBe('ran');
});

describe('a command that reads standard input', () => {
  const many = Array.from({ length: 400 }, (_, index) => [
    `$ echo line number ${index}`,
    `line number ${index}`,
  ]).flat();
  verifies({
    'does not eat the commands after it': [
      '$ cat',
      '$ read -r x; echo "[$x]"',
      '[]',
      '$ head -c 100',
      '$ echo on',
      'on',
    ],
    'does not eat them in a transcript over 8 KB': ['$ cat', ...many, '$ cat', '$ echo end', 'end'],
  });

  test('gets the input that is given', async () => {
    const lines = ['$ read -r x; echo "$x"', 'one', '$ cat', 'two'];
    expect(await run(lines, { input: 'one\ntwo\n' })).toEqual({ status: 'verified' });
  });
});

describe('a session that stops says which commands were not reached:', () => {
  const rest = ['$ echo one', 'one', '$ echo two', 'two'];
  const stopped = (why: string) => ({ reason: `${why}; not reached: \`echo one\`, \`echo two\`` });
  fails({
    exit: [['$ exit 3', ...rest], stopped('the shell ended with status 3 at `exit 3`')],
    'exit 0': [['$ exit', ...rest], stopped('the shell ended with status 0 at `exit`')],
    exec: [['$ exec true', ...rest], stopped('the shell ended with status 0 at `exec true`')],
    'set -e': [
      ['$ set -e', '$ false', ...rest],
      { ...stopped('the shell ended with status 1 at `false`'), lineOffset: 1 },
    ],
    'a syntax error': [['$ fi', ...rest], stopped('the shell ended with status 2 at `fi`')],
    'an unclosed quote': [
      ['$ echo "a', ...rest],
      stopped('`echo "a` is unfinished, with a quote or a construct left open'),
    ],
    'an unclosed if': [
      ['$ if true; then', ...rest],
      stopped('`if true; then` is unfinished, with a quote or a construct left open'),
    ],
    'an unclosed here-document': [
      ['$ cat <<E', ...rest],
      stopped('`cat <<E` is unfinished, with a quote or a construct left open'),
    ],
    'a pipe to nothing': [
      ['$ echo a |', ...rest],
      stopped('`echo a |` is unfinished, with a quote or a construct left open'),
    ],
    'a final backslash': [
      ['$ echo a \\', ...rest],
      stopped('`echo a \\` is unfinished, with a quote or a construct left open'),
    ],
    'a kill': [['$ kill -9 $$', ...rest], stopped('the shell ended with status 137 at `kill -9 $$`')],
  });

  test("and shows nothing of trueman's own", async () => {
    for (const command of ['echo "a', "echo 'a", 'cat <<E', 'echo a \\', 'echo $(', 'echo `a']) {
      const finding = await run([`$ ${command}`, '$ echo "b" \'c\'', 'b c']);
      expect(finding.status).toBe('failed');
      expect(finding.actual).not.toMatch(/trueman|marker|unset -f/);
    }
  });

  verifies({ 'but may end with its last command': ['$ echo a', 'a', '$ echo b; exit 4', 'b', '[4]'] });
});

describe("the shell's state holds only the example's commands:", () => {
  verifies({
    '$?': ['$ (exit 7)', '$ echo $?', '7', '$ echo $?', '0'],
    $_: ['$ true last-word', '$ echo "$_"', 'last-word'],
    '$! and $#': ['$ true & pid=$!', '$ [ $! = $pid ] && echo $#', '0'],
    '$? in a file that is read': ["$ echo 'echo $''?' > f", '$ (exit 3)', '$ . ./f', '3'],
    '$? in a file that a variable reads': ["$ echo 'echo $''?' > f; dot=.", '$ false', '$ $dot ./f', '1'],
    PIPESTATUS: ['$ false | true', '$ echo "${PIPESTATUS[@]}"', '1 0'],
    'set -x': ['$ set -x', '$ echo a', '+ echo a', 'a', '$ set +x', '+ set +x'],
    'set -v': ['$ set -v', '$ echo a', 'echo a', 'a'],
    'set -e': ['$ set -e', '$ false && true', '$ echo on', 'on'],
    'set -u and set -C': ['$ set -uC', '$ echo on', 'on'],
    'a DEBUG trap': [`$ trap 'echo "> $BASH_COMMAND"' DEBUG`, '$ true a', '> true a', '$ true b', '> true b'],
    'a DEBUG trap that counts': ["$ n=0; trap 'n=$((n + 1))' DEBUG", '$ true', '$ echo $n', '2'],
    'a DEBUG trap that subshells inherit': [
      `$ set -T; trap 'echo "$BASH_COMMAND" >> log' DEBUG`,
      '$ true a',
      '$ cat log',
      'true a',
      'cat log',
    ],
    'an ERR trap': ["$ set -E; trap 'echo caught' ERR", '$ false', 'caught', '$ echo on', 'on'],
    'an EXIT trap': ["$ trap 'echo bye' EXIT", '$ echo a', 'a', '$ echo b', 'b', 'bye'],
    'a CHLD trap': ["$ set -m; n=0; trap 'n=$((n + 1))' CHLD", '$ true', '$ echo $n', '0'],
    'variables and functions': [
      '$ compgen -v > /dev/null; compgen -v > before; compgen -v > before',
      '$ compgen -v | diff before -; declare -F; echo same',
      'same',
    ],
  });
});

describe('output is compared byte for byte:', () => {
  verifies({
    'with no final newline': ['$ printf a', 'a', '$ printf b', 'b (no-eol)', '$ echo c', 'c'],
    'with backslashes': [String.raw`$ printf '%s\n' 'a\nb\\c\'`, 'a\\nb\\\\c\\'],
    'in UTF-8': ['$ x=é日本🙂; echo "$x ${#x}"', 'é日本🙂 4'],
    'with invalid bytes and controls': [
      String.raw`$ printf 'a\377\303(\0\033\r\n'`,
      String.raw`a\xff\xc3(\x00\x1b\x0d`,
    ],
    'with characters that a pattern would take': ['$ echo "a.*[b]+"', 'a.*[b]+'],
  });
  fails({
    'so that two invalid bytes differ': [
      [String.raw`$ printf '\376\n'`, String.raw`\xff`],
      { actual: String.raw`\xfe` },
    ],
    'so that (no-eol) fails on a newline': [['$ echo a', 'a (no-eol)'], {}],
  });
});

describe('limits', () => {
  test('stop an endless loop', async () => {
    const { reason } = await run(['$ while :; do sleep 1; done', '$ echo a', 'a'], { timeout: 0.3 });
    expect(reason).toBe('`while :; do sleep 1; done` did not finish in 0.3 s; not reached: `echo a`');
  });

  test('stop endless output, and keep the report short', async () => {
    const { reason, actual = '' } = await run(['$ yes', '...'], { timeout: 60 });
    expect(reason).toBe('`yes` wrote more than 1048576 bytes of output');
    expect(actual.length).toBeLessThan(1000);
  });

  test('stop an EXIT trap that never ends', async () => {
    const { status, reason } = await run(["$ trap 'sleep 100' EXIT; echo a", 'a'], { timeout: 1 });
    expect({ status, reason }).toEqual({ status: 'failed', reason: expect.stringContaining('did not finish in 1 s') });
  });
});

describe('preparation', () => {
  test('gives set-up, files, variables and $0', async () => {
    const preparation = { setup: 'echo noise; a=1', files: { 'd/f': '2\n' }, env: { C: '3' }, arg0: './name' };
    expect(await run(['$ echo $a $(cat d/f) $C $0', '1 2 3 ./name'], preparation)).toEqual({ status: 'verified' });
  });

  test('that fails is the failure', async () => {
    const finding = await run(['$ echo a', 'a'], { setup: 'echo why; false' });
    expect(finding).toMatchObject({
      reason: 'the set-up ended with status 1; no command was reached',
      actual: 'why\n',
    });
  });

  test('that ends with status 77 is a skip', async () => {
    expect(await run(['$ false'], { setup: 'echo needs more; exit 77' })).toEqual({
      status: 'skipped',
      reason: 'needs more',
    });
  });
});
