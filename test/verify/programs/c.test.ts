import { expect, test } from 'vitest';
import { missingPart } from '../../../extractor/verify/programs/tools.ts';
import { testWith } from '../../support/environment.ts';
import { fence, verifyFiles } from '../run.ts';
import { runnerFor } from './block.ts';

const run = await runnerFor('c');
const withCompiler = testWith('cc', '/usr/include/stdio.h');
const statusOf = async (...block: Parameters<typeof run>) => (await run(...block)).status;

withCompiler('statements are run, and their output compared', async () => {
  expect(await statusOf(['printf("%d\\n", 6 * 7);', '// Output: 42'])).toBe('verified');
  expect(await run(['printf("%d\\n", 6 * 7);', '// Output: 41'])).toMatchObject({
    status: 'failed',
    expected: '41\n',
    actual: '42\n',
  });
});

withCompiler('a program has its input, its headers and the text around it', async () => {
  const preparation = { input: '4\n', files: { 'twice.h': '#define TWICE(n) 2 * (n)\n' } };
  const drive = {
    before: '#include <stdio.h>\n#include "twice.h"',
    after: 'int main(void) { int n; scanf("%d", &n); printf("%d\\n", f(n)); }',
    replace: { SOME: 'ONE' },
    flags: ['-DONE=1'],
  };
  expect(await statusOf(['int f(int n) { return TWICE(n) + SOME; }'], { preparation, drive, output: '9' })).toBe(
    'verified',
  );
});

withCompiler('the right output does not excuse a bad exit', async () => {
  expect(await run(['puts("a");', 'exit(3);', '// Output: a'])).toMatchObject({
    status: 'failed',
    reason: 'ended with status 3',
  });
});

withCompiler('a program is driven on a terminal', async () => {
  const program = [
    'char name[9];',
    'printf("name? "); fflush(stdout);',
    'scanf("%8s", name);',
    'printf("hi %s\\n", name);',
  ];
  const drive = (greeting: string) => ({ prompt: 'name? ', terminal: `name? Ada\n${greeting}\n[exit]` });
  expect(await statusOf(program, { drive: drive('hi Ada') })).toBe('verified');
  expect(await run(program, { drive: drive('hi Bob') })).toMatchObject({
    status: 'failed',
    actual: 'name? Ada\nhi Ada\n[exit]\n',
  });
});

withCompiler('with nothing to compare, code that compiles has only run', async () => {
  const blocks = [['int main(void) { return 1; }'], ['int f(int);'], ['puts("a");']];
  expect(await Promise.all(blocks.map((lines) => statusOf(lines)))).toEqual(['ran', 'ran', 'ran']);
});

withCompiler("a program that does not compile fails, with the block's line", async () => {
  const program = ['int main(void) {', '  return nothing;', '}'];
  expect(await run(program)).toMatchObject({
    status: 'failed',
    reason: 'does not compile',
    actual: expect.stringContaining('example.c:2:'),
  });
  expect(await statusOf(program, { isGuess: true })).toBe('skipped');
});

withCompiler('a part of a program is skipped', async () => {
  expect(await run(['list->next = head;'])).toMatchObject({
    status: 'skipped',
    reason: expect.stringMatching(/^a part of a program/),
  });
});

withCompiler('a known fault still fails, and so does any other behind it', async () => {
  const program = ['printf("%d\\n", answer);'];
  const drive = { mend: { answer: '42' } };
  expect(await run(program, { drive, output: '42' })).toMatchObject({ status: 'failed', reason: 'does not compile' });
  expect(await run(program, { drive, output: '41' })).toMatchObject({
    status: 'failed',
    reason: 'once mended, the output differs',
  });
});

test('a missing compiler is a skip that names it', async () => {
  const finding = await run(['puts("a");'], { checks: { c: { compiler: 'no-such-cc' } } });
  expect(finding).toEqual({ status: 'skipped', reason: 'needs the C compiler no-such-cc: install no-such-cc' });
});

withCompiler('a missing header or library is a skip that names the package', async () => {
  const reasonWith = async (c: object) =>
    (await run(['puts("a");'], { checks: { c: { ...c, package: 'libtea-dev' } } })).reason;
  expect(await reasonWith({ headers: ['tea/pot.h'] })).toBe('needs the header tea/pot.h: install libtea-dev');
  expect(await reasonWith({ libraries: ['teapot'] })).toBe('needs the library teapot: install libtea-dev');
  expect(await reasonWith({ version: '"Coffee wrapper"' })).toBe(
    'needs cc, and found "Coffee wrapper" in its place: install libtea-dev',
  );
});

withCompiler('flags that the compiler refuses are a failure', async () => {
  const finding = await run(['puts("a");'], { checks: { c: { flags: ['--no-such-flag'] } } });
  expect(finding).toMatchObject({ status: 'failed', reason: expect.stringContaining('--no-such-flag') });
});

test.each([
  ["a.c:1:10: fatal error: 'tea.h' file not found", 'needs the header tea.h: install libtea-dev'],
  ['a.c:1:10: fatal error: stdio.h: No such file or directory', 'needs the header stdio.h: install libc6-dev'],
  ["ld: library 'tea' not found", 'needs the library tea: install libtea-dev'],
  ['ld.lld: error: unable to find library -ltea', 'needs the library tea: install libtea-dev'],
  ["a.c:1:1: error: unknown type name 'tea'", undefined],
])('what is missing is read from %s', (errors, reason) => expect(missingPart(errors, 'libtea-dev')).toBe(reason));

withCompiler("since and until are the library's versions", async () => {
  const block = (info: string) => fence('puts("a");\n// Output: a', `c ${info}`);
  const { results } = await verifyFiles({
    'manual.yaml': 'name: tea\nsource: tea.md\nchecks:\n  c: { libraries: [m], version: \'"2.1"\' }\n',
    'tea.md': `# Tea\n\n${block('since=2.1')}${block('since=2.2')}`,
  });
  expect(results).toMatchObject([
    { status: 'verified', checkedOn: 'm 2.1' },
    { status: 'skipped', reason: 'needs m 2.2 or later, and this is 2.1' },
  ]);
});
