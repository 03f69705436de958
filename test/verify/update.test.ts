import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { type Failure, updateSources } from '../../extractor/verify/update/index.ts';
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
  ['output where there was none', 'a.md', fence('$ seq 2«|\n1\n2»') + fence('$ echo z\n«y|z»')],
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
  ['a.md', fence('$ no-such-tea\nsteeped'), 'on PATH'],
  ['a.texi', "@verbatim\n$ printf '@end %s\\n' verbatim\nx\n@end verbatim\n", 'would end the block'],
  ['a.texi', '@set V x\n@example\n$ echo a\n@value{V}\n@end example\n', 'from a macro'],
])('leaves %s as it is: %j', async (name, text, why) => {
  expect(await updated(name, text)).toMatchObject({ text, refusals: [expect.stringContaining(why)] });
});
