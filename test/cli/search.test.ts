import { expect, test } from 'vitest';
import { TEA_SHOP } from '../site/tea-shop.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';

const search = (args: string[], files = TEA_SHOP) => runCli(['search', ...args], { cwd: scratch(files) });

test("searches the project's manual, and names each result's place in JSON", async () => {
  const { status, stdout } = await search(['--reporter', 'json', '--', 'serve', 'geust']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    corrected: 'serve guest',
    results: [{ title: 'pour', manual: 'tea', page: 'Top', anchor: expect.stringContaining('pour') }],
  });
});

test('prints the best entry, with its example only if that passes', async () => {
  const { stdout } = await search(['pour']);
  expect(stdout).toMatch(
    /^pour .*\n {2}Fills a cup.*\n\nExample, verified on bash.*: Serving a guest\n {2}\$ echo poured/,
  );
  const wrong = TEA_SHOP['checks/pour.md'].replace('\npoured', '\nspilt');
  expect((await search(['pour'], { ...TEA_SHOP, 'checks/pour.md': wrong })).stdout).not.toContain('Example');
});

test('exits with 1 when nothing is found', async () => {
  expect(await search(['zzzzqq'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('No results'),
  });
});

test('explains a command line from a manual with shell settings', async () => {
  const settings = `${TEA_SHOP['manual.yaml']}url: https://tea.example/manual/\nshell: { pieces: { "operator |": "page:Top" } }\n`;
  const files = { ...TEA_SHOP, 'manual.yaml': settings };
  const { status, stdout } = await search(['brew green | sip; pour'], files);
  expect(status).toBe(0);
  expect(stdout).toContain(
    'pour\n  pour  (command; tea, Top)\n  Fills a cup, with crème.\n  https://tea.example/manual/',
  );
  const { explanation } = JSON.parse((await search(['--reporter', 'json', 'brew | sip; pour'], files)).stdout);
  expect(explanation.map(({ pieces }) => pieces)).toEqual([['brew'], ['|'], ['pour']]);
});
