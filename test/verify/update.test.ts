import { chmodSync, chownSync, linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { type Failure, updateSources } from '../../extractor/verify/update/index.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { fence, verifyFiles } from './run.ts';

/** The file after an update, how its checks then fare, and what was refused. */
async function updated(name: string, content: string | Uint8Array) {
  const failures: Failure[] = [];
  const { cwd } = await verifyFiles(
    { [name]: content },
    { onFinding: (check, finding) => finding.status === 'failed' && failures.push({ check, finding }) },
  );
  const diagnostics = new Diagnostics();
  updateSources(failures, cwd, diagnostics);
  const bytes = readFileSync(join(cwd, name));
  const { statuses } = await verifyFiles({ [name]: bytes });
  return { bytes, text: bytes.toString(), statuses, refusals: diagnostics.all.map(({ message }) => message) };
}

/** Each case is a file in which `«old|new»` marks what changes. */
const CASES: Array<[string, string, string]> = [
  [
    'only the output',
    'a.md',
    `Text  with *odd*   spacing.\n\n${fence('$ echo a\na\n$ echo b\n«x|b»\n\n# Next.\n$ true«\nstale|»')}* end`,
  ],
  [
    "in Markdown's containers",
    'a.md',
    [
      '!!! note\n\n    === "A"\n\n        ```console\n        $ echo a\n        «x|a»\n        ```',
      'term\n: ```console\n  $ echo b\n  «x|b»\n  ```',
      '> :::{tip}\n> ```{code-block} console\n> :linenos:\n>\n> $ echo c\n> «x|c»\n> ```\n> :::',
      '```{eval-rst}\n.. code-block:: console\n\n   $ echo d\n   «x|d»\n```',
      '<details>\n\n:::tip\n```console\n$ echo e\n«x|e»\n```\n:::\n\n</details>\n',
    ].join('\n\n'),
  ],
  ['output where there was none', 'a.md', fence('$ seq 2«|\n1\n2»') + fence('$ echo z\n«y|z»')],
  ['an error that is meant', 'a.md', fence('$ (echo "tea: too hot"; exit 2)\n«tea: hot|tea: too hot»')],
  ['after an error that is shown', 'a.md', fence('$ cat gone\ncat: ...: No such file or directory\n$ echo a\n«x|a»')],
  ['a status that is asked for', 'a.md', fence('$ false\n$ echo $?\n«0|1»')],
  ['output with the signs of prompts', 'a.md', fence('$ echo "# New"\n«# Old\n50% done\na -> b\n<b> x|# New»')],
  ['a status', 'a.md', fence('$ (exit 2)\n«[1]|[2]»\n$ echo a\na«\n[1]|»')],
  [
    'around wildcards that still match',
    'a.md',
    fence('$ echo "pid $$"; seq 9; echo new\npid ...\n1\n...\n9\n«old|new»'),
  ],
  ['a wildcard that no longer matches', 'a.md', fence('$ echo tea\n«c...e|tea»')],
  [
    'in a list and a quotation',
    'a.md',
    '- item\n\n  > ```console\n  > $ printf "a\\n\\n b\\n"\n  > «x|a\n  >\n  >  b»\n  > ```\n',
  ],
  ['an indented block', 'a.md', 'Text.\n\n    $ seq 2\n    «x|1\n    2»\n\nMore.\n'],
  ['output that would close the fence', 'a.md', "```«|`»console\n$ echo '```'\n«x|```»\n```«|`»\n"],
  ['with CRLF and a byte-order mark', 'a.md', '\ufeff```console\r\n$ seq 2\r\n«x|1\r\n2»\r\n```\r\n'],
  ['bytes that are not text', 'a.md', fence(String.raw`$ printf '\377\033\n'«|${'\n'}\xff\x1b»`)],
  [
    'a reST directive',
    'a.rst',
    'Tea\n===\n\n.. code-block:: console\n   :caption: C\n\n   $ printf "*a*\\n\\n  b\\n"\n   «x|*a*\n\n     b»\n\nEnd.\n',
  ],
  [
    'a reST literal block, with a tab and a final space',
    'a.rst',
    'So::\n\n  $ printf "a\\tb \\n"\n  «x|a\\x09b\\x20»\n',
  ],
  ['a reST parsed literal', 'a.rst', '.. parsed-literal::\n\n   $ **echo** "\\*a\\* b\\_"\n   «x|\\*a\\* b\\_»\n'],
  [
    '@example',
    'a.texi',
    '@example\n@group\n$ @kbd{echo "@@@{a@}"; echo b; echo cd}\n«x|@@@{a@}»\n@b{b}\nc@dots{}\n@end group\n@end example\n',
  ],
  ['@verbatim', 'a.texi', '@verbatim\n$ echo "@{a}"\n«x|@{a}»\n@end verbatim\n'],
];

test.each(CASES)('rewrites %s', async (_, name, marked) => {
  const side = (index: number) => marked.replace(/«([^|]*)\|([^»]*)»/g, `$${index}`);
  const { text, statuses, refusals } = await updated(name, side(1));
  expect({ text, refusals }).toEqual({ text: side(2), refusals: [] });
  expect(new Set(statuses)).toEqual(new Set(['verified']));
});

test('keeps the encoding', async () => {
  const texinfo = (shown: string) =>
    Buffer.from(`@documentencoding ISO-8859-1\n@example\n$ echo thé\n${shown}\n@end example\n`, 'latin1');
  expect((await updated('a.texi', texinfo('x'))).bytes).toEqual(texinfo('thé'));
});

test.each([
  ['a.md', fence("$ echo '$ rm x'\nx"), 'would be read as a command'],
  ['a.md', fence('$ exit\n$ echo a\nx'), 'not reached'],
  ['a.md', fence('$ no-such-tea\nsteeped'), 'command not found'],
  ['a.texi', "@verbatim\n$ printf '@end %s\\n' verbatim\nx\n@end verbatim\n", 'would end the block'],
  ['a.texi', '@set V x\n@example\n$ echo a\n@value{V}\n@end example\n', 'from a macro'],
])('leaves %s as it is: %j', async (name, text, why) => {
  expect(await updated(name, text)).toMatchObject({ text, refusals: [expect.stringContaining(why)] });
});

test.each([
  ['a file', '$ sort names.txt\nann'],
  ['a file, where no output is shown', '$ cat names.txt'],
  ['a file, in a pipeline that succeeds', '$ cat names.txt | wc -l\n2'],
  ['a file, in silence', '$ cat names.txt 2> /dev/null\nann'],
  ['a file, beside one whose lack is shown', '$ cat a b\nann\ncat: b: No such file or directory'],
  ['a file, with a status shown', '$ grep -c x names.txt\n0\n[1]'],
  ['a folder', '$ cd src\n$ echo *\nmain.c'],
  ['a folder, under a wildcard', '$ cd src; true\n...\n$ echo *\nmain.c'],
  ['a folder, in silence', '$ cd src 2> /dev/null\n$ echo *\nmain.c'],
  ['files to list', '$ ls\nmain.c'],
  ['a program, where no output is shown', '$ no-such-tea'],
  ['a program, in silence and with a status shown', '$ no-such-tea 2> /dev/null\n[1]'],
  ['a file, in words that are not known', '$ (echo Datei fehlt; exit 1)\nann'],
  ...[
    "ModuleNotFoundError: No module named 'tea'",
    "Error: Cannot find module 'tea'",
    "Can't locate Tea.pm in @INC",
    'cannot load such file -- tea (LoadError)',
    'fatal: not a git repository',
    "make: *** No rule to make target 'tea'.  Stop.",
    'jq: error: Could not open tea.json',
    "The path 'tea' does not exist",
    'npm error Missing script: tea',
  ].map((error) => [error, `$ echo ${btoa(error)} | base64 -d\nann`]),
])('writes nothing that comes of lacking %s', async (_, block) => {
  const text = fence(block);
  expect(await updated('a.md', text)).toMatchObject({
    text,
    refusals: [expect.stringMatching(/lacks|status|no files/)],
  });
});

test.each(['cd src', 'cd src 2> /dev/null'])('leaves a block that continues from a failed `%s`', async (command) => {
  const text = fence(`$ ${command}`) + fence('$ echo *\nmain.c', 'console continue');
  expect((await updated('a.md', text)).text).toBe(text);
});

test.each([
  'tea% echo two',
  '# echo two',
  'PS C:\\> echo two',
  'C:\\tea>dir',
  'sqlite> select 2;',
  '>>> 1 + 1',
  'In [1]: x',
  '(gdb) run',
  '➜  tea git:(main) ls',
  '$echo two',
  '  [tea ~/a b]# echo two',
])('never removes %s', async (line) => {
  expect((await updated('a.md', fence(`$ echo one\none\n${line}\nthree`))).text).toContain(`\n${line}\n`);
});

test('prints what it changed, keeps owner and links, and spares a read-only file and an addition that lacks a file', async () => {
  const [wrong, lacking] = [fence('$ echo green\nblack tea'), `# Names\n\n${fence('$ sort names.txt\nann')}`];
  const cwd = scratch({
    'manual.yaml': 'source: doc\n',
    'doc/linked.md': wrong,
    'doc/owned.md': wrong,
    'doc/locked.md': wrong,
    'checks/names.md': lacking,
  });
  const at = (name: string) => join(cwd, name);
  linkSync(at('doc/linked.md'), at('twin'));
  chmodSync(at('doc/locked.md'), 0o444);
  if (process.getuid() === 0) chownSync(at('doc/owned.md'), 1234, 1235);
  const { uid, gid, mode } = statSync(at('doc/owned.md'));
  const { status, stderr } = await runCli(['test', '--update', '--no-sandbox'], { cwd });
  expect(stderr).toContain('doc/owned.md:1: updated\n  -black tea\n  +green\n');
  expect(stderr).toMatch(/locked\.md:.*the file is read-only/);
  expect(stderr).toMatch(/names\.md:.*`sort names.txt` lacks something/);
  expect(status).toBe(1);
  const contents = ['twin', 'doc/locked.md', 'checks/names.md'].map((name) => readFileSync(at(name), 'utf8'));
  expect(contents).toEqual([fence('$ echo green\ngreen'), wrong, lacking]);
  expect(statSync(at('doc/owned.md'))).toMatchObject({ uid, gid, mode });
  expect(readdirSync(at('doc'))).toHaveLength(3);
});
