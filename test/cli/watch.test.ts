import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { startCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';

const PATIENCE = { timeout: 60_000, interval: 50 };

test('a save is seen however soon it follows the last', async () => {
  const cwd = scratch({ 'tea.md': '# Tea\n\nCup 0.\n' });
  const { child, output, finished } = startCli(['serve', 'tea.md', '--watch', '--port', '0', '--no-verify'], { cwd });
  try {
    const url = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\S+/.exec(output.stdout)?.[0], PATIENCE);
    const shows = async (text: string) => (await (await fetch(`${url}tea/index.html`)).text()).includes(text);
    for (const gap of [10, 20, 30, 35, 40, 45]) {
      writeFileSync(join(cwd, 'tea.md'), '# Tea\n\nHalf saved.\n');
      await setTimeout(gap);
      writeFileSync(join(cwd, 'tea.md'), `# Tea\n\nCup ${gap}.\n`);
      await expect.poll(() => shows(`Cup ${gap}.`), PATIENCE).toBe(true);
      await setTimeout(60);
    }
  } finally {
    child.kill();
    await finished;
  }
});

test('serve --watch outlives its folder, and shows errors in the page until they are mended', async () => {
  const cwd = join(scratch(), 'doc');
  const write = (word: string, config = 'name: tea\nsource: tea.md\n') => {
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, 'manual.yaml'), config);
    writeFileSync(join(cwd, 'tea.md'), `# Tea\n\n${word}\n`);
  };
  write('assam');
  const { child, output, finished } = startCli(['serve', '--watch', '--port', '0', '--no-verify'], { cwd });
  try {
    const url = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\S+/.exec(output.stdout)?.[0], PATIENCE);
    const pageWith = (pattern: RegExp) =>
      vi.waitUntil(async () => pattern.exec(await (await fetch(`${url}tea/index.html`)).text())?.input, PATIENCE);

    write('assam', 'name: tea\n<b>: 1\n');
    expect(await pageWith(/role="alert".*manual\.yaml:2:1: error: unknown key "&lt;b/s)).toContain('assam');
    write('bancha');
    expect(await pageWith(/bancha/)).not.toContain('role="alert"');

    rmSync(cwd, { recursive: true });
    expect(await pageWith(/role="alert".*waiting for it to come back/s)).toContain('bancha');
    write('ceylon');
    expect(await pageWith(/ceylon/)).not.toContain('role="alert"');

    // Too quickly for the folder to be seen missing.
    rmSync(cwd, { recursive: true });
    write('darjeeling');
    await pageWith(/darjeeling/);
    write('earl');
    await pageWith(/earl/);
  } finally {
    child.kill();
    await finished;
  }
}, 240_000);
