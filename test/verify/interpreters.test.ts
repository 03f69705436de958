import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratch, testWith } from '../support/environment.ts';
import { fence, verifyFiles } from './run.ts';

afterEach(() => vi.unstubAllEnvs());

/** Puts first on PATH a script that, like a version manager's, works only with the user's own variables. */
function useShim(name: string, target: string) {
  const shims = scratch({ [name]: '#!/bin/sh\nexec "${SELECTED_VERSION:?}" "$@"\n' });
  chmodSync(join(shims, name), 0o755);
  vi.stubEnv('SELECTED_VERSION', target);
  vi.stubEnv('PATH', `${shims}:${process.env.PATH}`);
}

const trusted = (checks: string, ...blocks: string[]) => ({
  'manual.yaml': `source: tea.md\nchecks: { trusted: true, ${checks} }\n`,
  'tea.md': blocks.join(''),
});

testWith('python3')('Python is that of the virtual environment behind a shim, outside the project', async () => {
  const python = join(scratch(), 'env/bin/python3');
  execFileSync('python3', ['-m', 'venv', '--without-pip', join(python, '../..')]);
  const packages = execFileSync(python, ['-c', 'import site; print(site.getsitepackages()[0])'], { encoding: 'utf8' });
  writeFileSync(join(packages.trim(), 'teapot.py'), 'KIND = 7\n');
  useShim('python3', python);
  const blocks = [
    fence('>>> import teapot\n>>> teapot.KIND\n7', 'pycon'),
    fence("$ python3 -c 'import teapot; print(teapot.KIND)'\n7"),
  ];
  for (const checks of ['', 'tools: [python3]']) {
    const { results, statuses } = await verifyFiles(trusted(checks, ...blocks), { sandbox: true });
    expect(statuses).toEqual(['verified', 'verified']);
    for (const { interpreter } of results) expect(interpreter).toMatch(/^Python 3\.\d+\.\d+ \(.*env\/bin\/python3\)$/);
  }
});

test('Node is the one behind a shim, also for a script that names it in its first line', async () => {
  const bin = join(scratch(), 'v1/bin');
  mkdirSync(bin, { recursive: true });
  const node = join(bin, 'node');
  writeFileSync(node, `#!/bin/sh\nif [ "$1" = -p ]; then echo 1.2.3; echo "$0"; else echo mine; fi\n`, { mode: 0o755 });
  useShim('node', node);
  const files = trusted(
    '',
    fence('$ node -e 1\nmine'),
    fence("$ echo '#!/usr/bin/env node' > a; chmod +x a; ./a\nmine"),
  );
  const { results, statuses } = await verifyFiles(files, { sandbox: true });
  expect(statuses).toEqual(['verified', 'verified']);
  expect(results[0]?.interpreter).toBe(`Node 1.2.3 (${node})`);
});

test("an interpreter that does not work is not replaced by the system's", async () => {
  useShim('python3', '');
  const files = trusted(
    '',
    fence('>>> 1\n1', 'pycon'),
    fence('$ python3 -c "print(1)"\n1'),
    fence('$ echo python3\npython3'),
  );
  expect((await verifyFiles(files)).statuses).toEqual(['skipped', 'skipped', 'verified']);
});
