import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runCli, startCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';

const PATIENCE = { timeout: 60_000, interval: 20 };
const SERVE = ['serve', 'tea.md', '--port', '0', '--no-sandbox'];

test('serve answers while a check is still running, and then writes the whole output', async () => {
  const cwd = scratch();
  const waiting = `until [ -e '${cwd}/go' ]; do sleep 0.05; done`;
  writeFileSync(join(cwd, 'tea.md'), `# Tea\n\n\`\`\`console timeout=100\n$ ${waiting}; echo ready\nready\n\`\`\`\n`);
  const { child, output, finished } = startCli([...SERVE, '--out', 'out'], { cwd });
  try {
    const url = await vi.waitUntil(() => /^Serving tea at (\S+)/m.exec(output.stdout)?.[1], PATIENCE);
    const read = async (path: string) => (await fetch(url + path)).text();
    expect(await read('tea/index.html')).toContain('Not run yet');
    expect(JSON.parse(await read('search.json'))).toMatchObject([{ folder: 'tea' }]);
    expect(existsSync(join(cwd, 'out/site'))).toBe(false);
    const manPage = read('tea/-/tea.1');

    writeFileSync(join(cwd, 'go'), '');
    await vi.waitUntil(() => /1 verified.*\nWrote out/s.test(output.stdout), PATIENCE);
    expect(await manPage).toBe(readFileSync(join(cwd, 'out/man/man1/tea.1'), 'utf8'));
    const written = readFileSync(join(cwd, 'out/site/tea/index.html'), 'utf8');
    expect(written).toContain('data-status="verified"');
    expect(written).not.toContain('.trueman/');
    expect((await read('tea/index.html')).startsWith(written)).toBe(true);
  } finally {
    child.kill();
    await finished;
  }
});

test('serve exits when the work behind the pages cannot be done', async () => {
  const cwd = scratch({ 'tea.md': '# Tea\n', 'out/report.json': 'mine' });
  const { status, stderr } = await runCli([...SERVE, '--out', 'out'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('[output-foreign]')]);
  expect(existsSync(join(cwd, 'out/site'))).toBe(false);
});
