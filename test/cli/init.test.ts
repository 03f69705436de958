import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { initCommand } from '../../extractor/cli/init.ts';
import { runCli } from '../support/cli.ts';
import { contentsOf, scratch } from '../support/environment.ts';
import { TEA_MARKDOWN, TEA_RST, TEA_TEXINFO } from '../support/tea.ts';

test('init writes a manual.yaml that the other commands then find', async () => {
  const cwd = scratch({ 'doc/tea: hot.texi': TEA_TEXINFO });
  expect((await runCli(['init', 'doc/tea: hot.texi'], { cwd })).status).toBe(0);
  expect(contentsOf(cwd)['manual.yaml']).toMatch(/^# yaml-language-server: \$schema=.*manual\.schema\.json\n/);
  expect(await runCli(['lint'], { cwd })).toMatchObject({ status: 0, stdout: 'tea-hot: 0 errors, 0 warnings\n' });
});

/** Runs in this process, since starting one for each layout would be slow. */
async function init(files: Record<string, string>, from = '.') {
  const project = Object.fromEntries(Object.entries(files).map(([name, text]) => [`kettle/${name}`, text]));
  const folder = join(scratch(project), 'kettle', from);
  const [cwd, log] = [process.cwd(), vi.spyOn(console, 'log').mockImplementation(() => {})];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(cwd);
    log.mockRestore();
  });
  expect(await initCommand(undefined)).toBe(0);
  return { config: parse(contentsOf(folder)['manual.yaml']), said: log.mock.calls[0][0] };
}

test.each([
  [
    { 'doc/part.texi': '@node A\n', 'doc/tea.texi': TEA_TEXINFO },
    { source: 'doc/tea.texi', name: 'tea' },
  ],
  [{ 'docs/index.rst': TEA_RST }, { source: 'docs', name: 'kettle' }],
  [
    { 'docs/use/brew.md': TEA_MARKDOWN, 'package.json': '{"name":"@shop/urn"}' },
    { source: 'docs', name: 'urn' },
  ],
  [
    { 'docs/CONTRIBUTING.md': TEA_MARKDOWN, 'package.json': '{' },
    { source: 'README.md', name: 'kettle' },
  ],
  [
    { 'src/SUMMARY.md': '- [A](a.md)', 'src/a.md': '', 'Cargo.toml': '[[bin]]\nname = "x"\n[package]\nname = "pot"\n' },
    { source: 'src', name: 'pot' },
  ],
  [
    { 'book/book.toml': '[book]\ntitle = "Der Tee"\nlanguage = "de"\nsrc = "text"', 'book/text/a.md': '' },
    { source: 'book/text', name: 'kettle', title: 'Der Tee', site: { language: 'de' } },
  ],
  [
    { 'mkdocs.yml': 'site_name: Urn\ndocs_dir: web', 'web/a.md': '' },
    { source: 'web', title: 'Urn' },
  ],
  [
    { 'docs/source/conf.py': "project = u'Pot'", 'docs/source/index.rst': '' },
    { source: 'docs/source', title: 'Pot' },
  ],
])('with no argument it finds the manual, names it and says so (%#)', async (files, wanted) => {
  const { config, said } = await init({ 'README.md': TEA_MARKDOWN, ...files });
  expect(config).toMatchObject(wanted);
  expect(said).toMatch(new RegExp(`^Source: ${config.source}, .+\\nName: +${config.name}, `));
});

test('in the folder of the docs, the manual is named after the project around it', async () => {
  expect((await init({ 'docs/index.md': TEA_MARKDOWN }, 'docs')).config).toMatchObject({ source: '.', name: 'kettle' });
});

test('a manual.yaml that exists is left alone', async () => {
  const files = { 'manual.yaml': 'name: mine\n', 'tea.texi': TEA_TEXINFO };
  const cwd = scratch(files);
  expect((await runCli(['init', 'tea.texi'], { cwd })).status).toBe(2);
  expect(contentsOf(cwd)).toEqual(files);
});

test("a release's number is no part of the name", async () => {
  expect((await init({ 'urn-1.2.0/README.md': TEA_MARKDOWN }, 'urn-1.2.0')).config.name).toBe('urn');
});
