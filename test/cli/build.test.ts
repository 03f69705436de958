import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runCli, startCli } from '../support/cli.ts';
import { contentsOf, scratch } from '../support/environment.ts';
import { TEA_TEXINFO } from '../support/tea.ts';

const PATIENCE = { timeout: 60_000, interval: 10 };

/** The checks are the project's own, and the sandbox has tests of its own. */
const BUILD = ['build', 'tea.texi', '--no-sandbox'];

async function builtProject() {
  const cwd = scratch({ 'tea.texi': TEA_TEXINFO });
  expect((await runCli(BUILD, { cwd })).status).toBe(0);
  return { cwd, out: join(cwd, 'build'), built: contentsOf(join(cwd, 'build')) };
}

test('build writes a site, man page, Info file and report, the same bytes every time and place', async () => {
  const [{ built }, again] = await Promise.all([builtProject(), builtProject()]);
  for (const path of ['site/tea/Brewing.html', 'man/man1/tea.1', 'info/tea.info']) {
    expect(built[path]).toContain('kettle');
  }
  expect(JSON.parse(built['report.json'])).toMatchObject({
    schemaVersion: 1,
    results: [{ manual: 'tea', kind: 'example', status: 'verified', file: 'tea.texi' }],
  });
  expect(Object.keys({ ...built, ...again.built }).filter((path) => built[path] !== again.built[path])).toEqual([]);
});

test('a failed check is published and fails the build; an error in the manual publishes nothing', async () => {
  const cwd = scratch({ 'tea.texi': TEA_TEXINFO.replace('\nsteeped', '\nstewed') });
  expect(await runCli(BUILD, { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('stewed') });
  const built = contentsOf(join(cwd, 'build'));
  expect(JSON.parse(built['report.json']).results).toMatchObject([{ status: 'failed' }]);

  writeFileSync(join(cwd, 'tea.texi'), TEA_TEXINFO.replace('Pour', '@bogus'));
  expect(await runCli(BUILD, { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('tea.texi:13:') });
  expect(contentsOf(join(cwd, 'build'))).toEqual(built);
});

test('Ctrl-C or a kill in mid-write leaves the last output whole', async () => {
  const { cwd, out, built } = await builtProject();
  const staging = () => readdirSync(out).filter((name) => name.startsWith('.trueman-staging'));
  const chapters = Array.from({ length: 300 }, (_, n) => `@node N${n}\n@chapter N${n}\n`).join('');
  writeFileSync(join(cwd, 'tea.texi'), `@node Top\n@top Long\n${chapters}`);

  for (const signal of ['SIGINT', 'SIGKILL'] as const) {
    const { child, finished } = startCli(BUILD, { cwd });
    await vi.waitUntil(() => staging().length > 0, PATIENCE);
    child.kill(signal);
    expect((await finished).status).not.toBe(0);
    expect(contentsOf(out)).toMatchObject(built);
    expect(staging()).toHaveLength(signal === 'SIGINT' ? 0 : 1);
  }
});

test.for([
  ['SIGINT', 'with its children', -1, 130],
  ['SIGTERM', 'alone', 1, 143],
])('%s to a build %s stops it quietly while the pages are written', async ([signal, , sign, status]) => {
  const chapters = Array.from({ length: 200 }, (_, n) => `@node N${n}\n@chapter N${n}\n${`tea ${n} `.repeat(999)}\n`);
  const cwd = scratch({ 'tea.texi': `@node Top\n@top Long\n${chapters.join('')}`, 'build/mine': '' });
  const out = join(cwd, 'build');
  const { child, output, finished } = startCli(BUILD, { cwd, detached: true });
  await vi.waitUntil(() => readdirSync(out, { recursive: true }).some((path) => path.endsWith('N1.html')), PATIENCE);
  const { stderr } = output;
  process.kill(sign * child.pid, signal);
  expect(await finished).toMatchObject({ status, stderr });
  expect(readdirSync(out)).toEqual(['mine']);
});

test('serve --watch shows a change, outlives a broken save, and gives each new warning once', async () => {
  const cwd = scratch({ 'tea.texi': TEA_TEXINFO, 'manual.yaml': 'source: tea.texi\n' });
  const { child, output, finished } = startCli(['serve', '--watch', '--port', '0', '--no-sandbox'], { cwd });
  try {
    const url = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\S+/.exec(output.stdout)?.[0], PATIENCE);
    const page = async () => (await fetch(`${url}tea/Brewing.html`)).text();
    expect(await page()).toContain('kettle');

    writeFileSync(join(cwd, 'manual.yaml'), 'sorce: tea.texi\n');
    await vi.waitUntil(() => output.stderr.includes('did you mean "source"'), PATIENCE);
    expect(await page()).toContain('kettle');

    writeFileSync(join(cwd, 'manual.yaml'), 'source: tea.texi\n');
    writeFileSync(join(cwd, 'tea.texi'), TEA_TEXINFO.replace('kettle', 'samovar'));
    await vi.waitUntil(async () => (await page()).includes('samovar'), PATIENCE);

    writeFileSync(join(cwd, 'tea.texi'), TEA_TEXINFO.replace('kettle', '@image{urn}'));
    await vi.waitUntil(() => /info-image-text.*picture-not-shown/s.test(output.stderr), PATIENCE);
    expect(output.stderr.match(/picture-not-shown/g)).toHaveLength(1);
  } finally {
    child.kill();
    await finished;
  }
});
