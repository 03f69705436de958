import { describe, expect, test } from 'vitest';
import { fence, verifyFiles } from '../verify/run.ts';

const GREETING = fence('$ echo "$greeting"\nhello');

function withBindings(manual: string, bindings: string | Uint8Array) {
  return verifyFiles({ 'manual.yaml': 'source: tea.md\n', 'tea.md': `# Tea\n\n${manual}`, 'examples.yaml': bindings });
}

test('a digest holds when the example moves, is spaced differently or has its output corrected', async () => {
  const [before] = (await withBindings(GREETING, '')).results;
  expect(before.status).toBe('failed');
  const moved = `More text.\n\n${fence('$ true')}${fence('$ echo  "$greeting"\nhi')}`;
  const { results } = await withBindings(moved, `- digest: "${before.id.split('/').at(-1)}"\n  setup: greeting=hi\n`);
  expect(results[1]).toMatchObject({ id: before.id, status: 'verified' });
});

test('a digest that YAML would read as a number still binds', async () => {
  const { diagnostics } = await withBindings(GREETING, '- digest: 00123e45\n- digest: [12345678]\n');
  expect(diagnostics.map(({ code }) => code)).toEqual(['check-unbound', 'check-unbound']);
});

test('an item that binds to nothing is an error that lists what the page has, unless it is optional', async () => {
  const { diagnostics, results } = await withBindings(
    GREETING,
    '- contains: tea\n  optional: true\n- page: Tea\n  digest: abcdef01\n',
  );
  expect(diagnostics).toMatchObject([{ code: 'check-unbound', severity: 'error', line: 3 }]);
  expect(diagnostics[0].message).toContain(`${results[0].id.split('/').at(-1)} (line 3)`);
});

test('a script is held to the output and status that it is given', async () => {
  const script = fence('read -r name; cat "$name"; [ "$MODE" = a ]', 'sh');
  const given = '- page: Tea\n  input: "f\\n"\n  files: { f: "text\\n" }\n  env: { MODE: b }\n';
  const statusWith = async (more: string) => (await withBindings(script, given + more)).statuses[0];
  expect(await statusWith('  output: text\n  status: 1\n')).toBe('verified');
  expect(await statusWith('  output: other\n  status: 1\n')).toBe('failed');
  expect(await statusWith('  output: text\n  status: 0\n')).toBe('failed');
});

test('output may stand in the next block, and a transcript may follow', async () => {
  const manual = fence('f() { echo "<$1>"; }; f a', 'sh') + fence('<a>', 'text');
  const binding = (shown: string) => `- contains: f()\n  outputIn: next\n  after: "$ f b\\n${shown}"\n`;
  expect((await withBindings(manual, binding('<b>'))).statuses).toEqual(['verified', 'skipped']);
  expect((await withBindings(manual, binding('<c>'))).statuses).toEqual(['failed', 'skipped']);
});

test('skip and needs give their reasons', async () => {
  const { results } = await withBindings(
    fence('$ one') + fence('$ two'),
    '- contains: one\n  skip: too hot\n- contains: two\n  needs: no-kettle\n',
  );
  expect(results.map(({ reason }) => reason)).toEqual(['too hot', 'needs no-kettle, which is not installed']);
});

test('a misspelt key is named with its line and the nearest right one', async () => {
  await expect(withBindings(GREETING, '- page: Tea\n  setpu: x\n')).rejects.toMatchObject({
    diagnostic: { line: 2, message: 'unknown key "setpu"; did you mean "setup"?' },
  });
});

test.each(['../up', '/etc/file', 'a/../../up'])('the file %s is refused', async (name) => {
  await expect(withBindings(GREETING, `- page: Tea\n  files: { "${name}": x }\n`)).rejects.toMatchObject({
    diagnostic: { code: 'config-invalid', line: 2 },
  });
});

describe('files as people save them', () => {
  const forms: Record<string, (text: string) => string | Uint8Array> = {
    'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'Latin-1': (text) => Buffer.from(text, 'latin1'),
    'a space at the end of each line': (text) => text.replaceAll('\n', ' \n'),
    'no final newline': (text) => text.trimEnd(),
  };
  test.each(Object.entries(forms))('%s', async (_, save) => {
    const { statuses, diagnostics } = await verifyFiles({
      'manual.yaml': save('source: mon thé.md\nchecks:\n  setup: |\n    a=thé\n    b=vert\n'),
      'mon thé.md': save(`# Tea\n\n${fence('$ echo $a $b $c\nthé vert glacé')}`),
      'examples.yaml': save('- page: Tea\n  setup: |\n    c=glacé\n    true\n'),
      'checks/MORE.MD': save(`## More\n\n${fence('$ echo $a\nthé')}`),
    });
    expect(statuses).toEqual(['verified', 'verified']);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});
