import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { scratch } from '../support/environment.ts';

const PROJECT = {
  '.git/config': '',
  'outside.txt': '',
  'docs/pots.md': '# Pots\n\n## Clay\n',
  'docs/tea cups.md': '# Cups\n',
  'docs/kinds/README.md': '# Kinds\n',
  'docs/kinds/assam.md': '# Assam\n',
  'docs/tools/spoon.md': '# Spoon\n',
  'docs/data/kinds.csv': '',
  'docs/scripts/README': '',
  'docs/.env': '',
  'docs/.private/key': '',
  'other/index.md': '# Coffee\n\n## Beans\n',
};

async function follow(files: Record<string, string>, specs = ['docs', 'other']) {
  const cwd = scratch({ ...PROJECT, ...files });
  symlinkSync('../outside.txt', join(cwd, 'docs/escape.txt'));
  symlinkSync('.env', join(cwd, 'docs/settings.txt'));
  const diagnostics = new Diagnostics();
  const [manual] = await loadManuals(specs, { diagnostics, cwd });
  const [node] = selectAll(manual.pages[0].content, 'link', 'reference');
  const { manual: name, page, anchor } = node.resolved ?? {};
  const target = page ? `${name}/${page}${anchor ? `#${anchor}` : ''}` : node.path && relative(cwd, node.path);
  return { target, problems: diagnostics.all.map(({ line, message }) => `${line}: ${message}`) };
}

const fromMarkdown = (url: string) => follow({ 'docs/index.md': `# Tea\n\n[x](${url})\n` });

test.each([
  ['kinds/', 'docs/kinds/README'],
  ['./kinds', 'docs/kinds/README'],
  ['kinds/index.html', 'docs/kinds/README'],
  ['kinds/#kinds', 'docs/kinds/README#kinds'],
  ['tools/', 'docs/tools/spoon'],
  ['.', 'docs/index'],
  ['pots', 'docs/pots'],
  ['pots.html#clay', 'docs/pots#clay'],
  ['pots.md?plain=1#user-content-clay', 'docs/pots#clay'],
  ['pots.md#top', 'docs/pots'],
  ['#top', 'docs/index'],
  ['tea%20cups', 'docs/tea cups'],
  ['/pots', 'docs/pots'],
  ['/docs/pots.md', 'docs/pots'],
  ['../other/index.md#beans', 'other/index#beans'],
  ['data/kinds.csv', 'docs/data/kinds.csv'],
  ['scripts', 'docs/scripts/README'],
  ['-/contents.html', undefined],
  ['https://example.org/pots', undefined],
  ['#', 'docs/index'],
])('a link to %s leads to %s', async (url, target) => {
  expect(await fromMarkdown(url)).toEqual({ target, problems: [] });
});

test.each([
  ['cups/', 'there is no page cups/'],
  ['cups.md#rim', 'there is no page cups.md'],
  ['{{#API}}/pot.html', '{{#API}}/pot.html holds a variable of a template'],
  ['cups.csv', 'there is no file cups.csv'],
  ['/etc/passwd', 'there is no page /etc/passwd'],
  ['data/', 'the folder data/ holds no page'],
  ['pots#iron', 'the page "pots" has no anchor "iron"'],
  ['pots.md#iron', 'the page "pots" has no anchor "iron"'],
  ['../other/#leaves', 'has no anchor "leaves"'],
  ['#iron', 'this page has no anchor "iron"'],
  ['../outside.txt', "lies outside the manual's folders"],
  ['%2e%2e/outside.txt', "lies outside the manual's folders"],
  ['escape.txt', "lies outside the manual's folders"],
  ['.env', 'is hidden'],
  ['.private/key', 'is hidden'],
  ['settings.txt', 'is hidden'],
])('a link to %s is reported: %s', async (url, message) => {
  const { target, problems } = await fromMarkdown(url);
  expect(target).toBeUndefined();
  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(problems[0]).toMatch(/^3: /);
});

test('a hidden folder that `include` names is open to links', async () => {
  const files = { 'docs/index.md': '[x](.private/key)\n', 'docs/manual.yaml': 'include: [.private]\n' };
  expect(await follow(files)).toEqual({ target: 'docs/.private/key', problems: [] });
});

test.each([
  [':download:`the list <a #1.csv>`', 'rst/a #1.csv'],
  [':download:`/a #1.csv`', 'rst/a #1.csv'],
  [':download:`pots.rst`', 'rst/pots.rst'],
  ['`pots <pots.html#pots>`_', 'rst/pots#pots'],
])('in reST, %s leads to %s', async (text, target) => {
  const files = { 'rst/index.rst': `Tea\n===\n\n${text}\n`, 'rst/pots.rst': 'Pots\n====\n', 'rst/a #1.csv': '' };
  expect(await follow(files, ['rst'])).toEqual({ target, problems: [] });
});

test('a link may count from the folder that MkDocs makes of its page', async () => {
  const files = { 'docs/index.md': '# Tea\n\n[x](../pots/#clay)\n' };
  expect(await follow(files)).toEqual({ target: 'docs/pots#clay', problems: [] });
});
