import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { commandsIn } from '../../extractor/verify/tools.ts';
import { ROOT, scratch, testWith } from '../support/environment.ts';
import { fence, testInSandbox, verifyFiles } from './run.ts';

const manual = (tools: string, ...blocks: string[]) => ({
  'manual.yaml': `formatVersion: 1\nsource: tea.md\nchecks:\n  tools: [${tools}]\n`,
  'tea.md': `# Tea\n\n${blocks.join('')}`,
});
const ON_PATH = 'for folder in ${PATH//:/ }; do cd "$folder"; echo *; done';

describe.each([false, 'bwrap', 'unshare'] as const)('with the sandbox %s', async (sandbox) => {
  const it = sandbox ? await testInSandbox(sandbox) : test;

  it('PATH holds the declared tools and what the block needs, and no other program of the system', async () => {
    const files = manual(
      'cat, ls',
      fence(`$ ${ON_PATH}\ncat ls sed`, 'console needs=sed'),
      fence(`$ ${ON_PATH}\ncat ls\n$ echo tea | cat\ntea\n$ sed\nbash: sed: command not found`),
    );
    expect((await verifyFiles(files, { sandbox, jobs: 1 })).statuses).toEqual(['verified', 'verified']);
  });

  it('a block that needs a facility runs in the sandboxes that have it, and is skipped in the others', async () => {
    const files = manual(
      'tty',
      fence('$ tty > /dev/null && tty | { read -r name; echo "${name:0:5}"; }\n/dev/', 'terminal needs=terminal-name'),
      fence('$ : 2>&1 < /dev/tcp/127.0.0.1/1\n...Connection refused\n...\n[1]', 'console needs=loopback-interface'),
    );
    const status = sandbox === 'unshare' ? 'skipped' : 'verified';
    expect((await verifyFiles(files, { sandbox })).statuses).toEqual([status, status]);
  });

  it('a check does not see the time stamps that an earlier one left', async () => {
    const folders = '. .. ~ "$TMPDIR"';
    const files = manual(
      'touch, find',
      fence(`$ touch -t 200101010000 "$TMPDIR" ..; echo done\ndone`),
      fence(`$ find ${folders} -prune -mtime +1; echo done\ndone`),
      fence(`$ touch -t 200101010000 ${folders}; echo done\ndone`),
      fence(`$ find ${folders} -prune -mtime +2; echo done\ndone`),
    );
    expect((await verifyFiles(files, { sandbox, jobs: 1 })).statuses).toEqual(Array(4).fill('verified'));
  });
});

test('a tool that the machine lacks skips the failures that it may have caused, and only those', async () => {
  const { results } = await verifyFiles(
    manual(
      'cat, unheard-of-tool',
      fence('$ echo a | unheard-of-tool 2> /dev/null\nA'),
      fence('$ name=unheard-of; "$name-tool"\nA'),
      fence('$ echo unheard-of-tool\nA'),
    ),
  );
  expect(results.map(({ status }) => status)).toEqual(['skipped', 'skipped', 'failed']);
  expect(results[0]?.reason).toBe('needs unheard-of-tool, which is not installed');
});

testWith('dash')('the shell under test finds the programs that start it', async () => {
  const wrapper = join(scratch({ wrapper: '#!/usr/bin/env sh\nexec dash "$@"\n' }), 'wrapper');
  chmodSync(wrapper, 0o755);
  const { statuses } = await verifyFiles(manual('', fence('$ echo a\na')), { shells: [wrapper, 'A=1 dash'] });
  expect(statuses).toEqual(['verified', 'verified']);
});

testWith('cc', 'python3')('the runners find their own programs', async () => {
  const files = manual('', fence('puts("a");\n// Output: a', 'c'), fence('>>> 1 + 1\n2', 'pycon'));
  expect((await verifyFiles(files)).statuses).toEqual(['verified', 'verified']);
});

test('commands are told from their arguments', () => {
  const commands = commandsIn({ steps: ['if A=1 env -i one a; then echo "$(two b)" | three c; fi'] });
  expect(commands).toEqual(expect.arrayContaining(['env', 'one', 'two', 'three']));
  expect(commands.filter((word) => /^[abc]$/.test(word))).toEqual([]);
});

test.each(readdirSync(join(ROOT, 'manuals')))('the bundled manual %s declares its tools', (name) => {
  const { checks } = parse(readFileSync(join(ROOT, 'manuals', name, 'manual.yaml'), 'utf8'));
  expect(checks.tools).toEqual(expect.arrayContaining(['cat', 'sed']));
});
