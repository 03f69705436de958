import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { runCli } from '../support/cli.ts';
import { contentsOf, scratch } from '../support/environment.ts';
import { TEA_MARKDOWN, TEA_RST, TEA_TEXINFO } from '../support/tea.ts';

test('init writes a manual.yaml that the other commands then find', async () => {
  const cwd = scratch({ 'doc/tea: hot.texi': TEA_TEXINFO });
  expect((await runCli(['init', 'doc/tea: hot.texi'], { cwd })).status).toBe(0);
  expect(contentsOf(cwd)['manual.yaml']).toMatch(/^# yaml-language-server: \$schema=.*manual\.schema\.json\n/);
  expect(await runCli(['lint'], { cwd })).toMatchObject({ status: 0, stdout: 'tea-hot: 0 errors, 0 warnings\n' });
});

test.each([
  [{ 'doc/part.texi': '@node A\n', 'doc/tea.texi': TEA_TEXINFO, 'README.md': TEA_MARKDOWN }, 'doc/tea.texi'],
  [{ 'docs/index.rst': TEA_RST, 'README.md': TEA_MARKDOWN }, 'docs'],
  [{ 'README.md': TEA_MARKDOWN }, 'README.md'],
])('with no argument it finds the manual (%#)', async (files, source) => {
  const cwd = scratch(files);
  await runCli(['init'], { cwd });
  expect(parse(contentsOf(cwd)['manual.yaml'])).toMatchObject({ source });
});

test('a manual.yaml that exists is left alone', async () => {
  const files = { 'manual.yaml': 'name: mine\n', 'tea.texi': TEA_TEXINFO };
  const cwd = scratch(files);
  expect((await runCli(['init', 'tea.texi'], { cwd })).status).toBe(2);
  expect(contentsOf(cwd)).toEqual(files);
});
