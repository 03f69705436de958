import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isUnfinished, parseTranscript } from '../../extractor/tree/listings/transcript.ts';

const stepsOf = (text: string, isLabelled = false) =>
  parseTranscript(text, isLabelled)?.steps.map(({ command, shown }) => [command, ...shown]);

test.each([
  '$',
  'bash$',
  'bash-4.2$',
  'sh-5.1#',
  'PW$',
  'user@host:~/dir$',
  'root@host:/#',
  '[me@box my dir]$',
  '~/src $',
  '(venv) $',
])('%s is a prompt', (prompt) =>
  expect(stepsOf(`${prompt} echo a\na\n${prompt} true`)).toEqual([['echo a', 'a'], ['true']]),
);

test('the prompt may change with the folder', () => {
  expect(stepsOf('me@box:~$ cd d\nme@box:~/d$ ls\nf')).toEqual([['cd d'], ['ls', 'f']]);
});

test('% or ❯ is a prompt only in a block that is labelled as a transcript', () => {
  expect(stepsOf('% ls\nf', true)).toEqual([['ls', 'f']]);
  expect(stepsOf('❯ ls\nf', true)).toEqual([['ls', 'f']]);
  expect(stepsOf('% ls\nf')).toBeUndefined();
});

test.each(['US$ 5', '$HOME', '$', '# not root', '> quoted', '100% done'])('%s is output', (line) => {
  expect(stepsOf(`$ cat f\n${line}\nend`)).toEqual([['cat f', line, 'end']]);
});

test.each(['echo a', '$if mode=emacs', '$(command)', 'text\n$ ls', '$', ''])('%j is no transcript', (text) => {
  expect(stepsOf(text)).toBeUndefined();
});

test('comments may come first, and the block may be indented', () => {
  expect(stepsOf('  # List.\n  $ ls\n    f')).toEqual([['ls', '  f']]);
});

test('a command takes the lines that a shell would ask for, with their prompts or without', () => {
  expect(stepsOf('$ cat <<E\n> a\n>\n> E\n> a')).toEqual([['cat <<E\na\n\nE', '> a']]);
  expect(stepsOf('$ echo a \\\n    b\na b')).toEqual([['echo a \\\n    b', 'a b']]);
});

test('a here-document may hold lines that look like prompts', () => {
  expect(stepsOf('$ cat > f <<E\n$ ls\nE\n$ cat f')).toEqual([['cat > f <<E\n$ ls\nE'], ['cat f']]);
});

test.each([
  'echo "a',
  "echo 'a",
  "echo $'a\\'",
  'echo `a',
  'echo $(a',
  'echo ${a',
  'echo $((1 +',
  'a=(1',
  'a |',
  'a &&',
  'a \\',
  'if a; then b',
  'for a in b; do c',
  'case a in b) c;;',
  'f() {',
  'f()',
  'function f',
  '[[ a &&',
  'cat <<E\na',
  "cat <<-'E'\n E",
])('%j is unfinished', (command) => expect(isUnfinished(command)).toBe(true));

test.each([
  'echo "it\'s"',
  "echo a # it's",
  'echo if for {',
  'echo \\"',
  'echo "$(echo ")")"',
  'echo $((1 << 2))',
  'cat <<< a',
  'a=()',
  'a &',
  'case a in b) c;; esac',
  'x=$(case a in a) echo;; esac)',
  'f() { a; }',
  'echo ${#a} $#',
  'cat <<-E\n\ta\n\tE',
  'echo {a,b}',
])('%j is finished', (command) => expect(isUnfinished(command)).toBe(false));

test('no line of any transcript is lost', () => {
  const line = fc.constantFrom(
    '$ a',
    '$ "',
    '$ cat <<E',
    'E',
    '> b',
    '>',
    '',
    '# c',
    '$ if x',
    'fi',
    '$',
    '"',
    '$ a \\',
  );
  const property = fc.property(fc.array(line), (lines) => {
    const steps = stepsOf(['$ first', ...lines].join('\n')) ?? [];
    expect(steps.flat().join('\n').split('\n')).toHaveLength(lines.length + 1);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
