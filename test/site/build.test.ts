import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { basePath, publicRoot } from '../../extractor/site/addresses.ts';
import { buildSite, openSite } from '../../extractor/site/build.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { contentsOf, scratch } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';
import { TEA_TEXINFO } from '../support/tea.ts';
import { faultsOfLinks } from './html.ts';

async function siteOf(files: Record<string, string>, base?: string) {
  const outDir = scratch();
  await buildSite({ manuals: [await manualFrom(files)], outDir, base, diagnostics: new Diagnostics() });
  return { outDir, read: (path: string) => readFileSync(join(outDir, path), 'utf8') };
}

function manualOfPages(count: number) {
  const nodes = Array.from(
    { length: count },
    (_, index) => `@node Page ${index}\n@chapter Page ${index}\nSee @code{tea_pot}.\n`,
  );
  return {
    'tea.texi': `@node Top\n@top Tea\n${nodes.join('').replace('See', '@defvar tea_pot\nHolds it.\n@end defvar\n')}`,
  };
}

describe('--base', () => {
  test.each([
    ['', '/'],
    ['docs', '/docs/'],
    ['//our docs//tea/', '/our%20docs/tea/'],
    ['https://example.org/docs', '/docs/'],
  ])('%j is served at %s', (base, path) => expect(basePath(base)).toBe(path));

  test.each(['../up', '/a?b', '/a#b', 'ftp://example.org/', 'C:\\docs', 'https://', '/100%', '/%2e%2e/up'])(
    '%j is refused',
    (base) => {
      expect(() => basePath(base)).toThrow(/neither a path/);
    },
  );

  test("its path goes with the configured address's host", () => {
    expect(publicRoot('/preview/', 'https://example.org/docs/')).toBe('https://example.org/preview/');
    expect(publicRoot('/', 'https://example.org/docs')).toBe('https://example.org/docs/');
  });
});

test('the sitemap, canonical URLs and llms.txt have whole addresses', async () => {
  const { read } = await siteOf({ 'tea.texi': TEA_TEXINFO }, 'https://example.org/docs');
  const address = 'https://example.org/docs/tea/Brewing.html';
  expect(read('sitemap.xml')).toContain(`<loc>${address}</loc>`);
  expect(read('sitemap.xml')).not.toContain('404');
  expect(read('tea/Brewing.html')).toContain(`<link rel="canonical" href="${address}">`);
  expect(read('llms.txt')).toContain(`- [Brewing](${address}): Pour the kettle.`);
  expect(read('404.html')).toContain('href="/docs/index.html"');
});

test('each page shows the notice and licence that the configuration gives', async () => {
  const config =
    'name: tea\nsource: tea.texi\nsite: { notice: © The Tea Project, licence: "https://example.org/licence" }\n';
  const { read } = await siteOf({ 'manual.yaml': config, 'tea.texi': TEA_TEXINFO });
  expect(read('tea/Brewing.html')).toMatch(/© The Tea Project\s+<a href="https:\/\/example.org\/licence">/);
});

test("a manual's folder has the inventory that Sphinx projects link by", async () => {
  const { outDir } = await siteOf({ 'tea.rst': 'Tea\n===\n\n.. function:: brew()\n' });
  const inventory = readFileSync(join(outDir, 'tea/objects.inv'));
  const records = inflateSync(inventory.subarray(inventory.indexOf('zlib.\n') + 'zlib.\n'.length));
  expect(String(records)).toMatch(/^brew py:function 1 index\.html#/m);
});

test("a class that an author names takes none of the theme's styles", async () => {
  const { read } = await siteOf({ 'tea.rst': 'Tea\n===\n\n.. container:: sidebar\n\n   Milk.\n' });
  expect(read('tea/index.html')).toContain('<div><p>Milk.');
});

test('index terms that the manual never prints get a page', async () => {
  const { outDir, read } = await siteOf({ 'tea.rst': 'Tea\n===\n\n.. index:: milk, sugar\n\nTo taste.\n' });
  expect(read('tea/-/terms.html')).toMatch(/<a href="..\/index.html#[^"]+">milk<\/a>/);
  expect(faultsOfLinks(outDir).faults).toEqual([]);
});

test('a page does not grow with the number of pages', async () => {
  const [small, large] = [await siteOf(manualOfPages(60)), await siteOf(manualOfPages(600))];
  for (const path of ['tea/Page-0.html', 'tea/Page-30.html', 'index.html', 'search.html']) {
    const growth = statSync(join(large.outDir, path)).size - statSync(join(small.outDir, path)).size;
    expect(growth, path).toBeLessThan(10);
  }
  expect(faultsOfLinks(small.outDir).faults).toEqual([]);
});

test('two builds are the same, byte for byte', async () => {
  const [one, other] = [await siteOf(manualOfPages(30)), await siteOf(manualOfPages(30))];
  expect(contentsOf(one.outDir)).toEqual(contentsOf(other.outDir));
});

test("odd names of files, and the names of the site's own, lose no page and break no link", async () => {
  const names = ['index', 'search', 'a b#c?', '100%', 'é/ü', '-/all', '-/contents'];
  const { outDir, read } = await siteOf({
    'manual.yaml': 'name: assets\n',
    ...Object.fromEntries(names.map((name, index) => [`${name}.md`, `# Page\n\n## Part\n\nNumber ${index}.\n`])),
  });
  for (const [index, name] of names.entries())
    expect(read(`assets/${name}.html`)).toMatch(new RegExp(`<h1[^>]*>Page<.*Number ${index}`, 's'));
  expect(faultsOfLinks(outDir).faults).toEqual([]);
});

test('each file that is asked for by its address is the one that is written', async () => {
  const outDir = scratch();
  const table = await openSite({ manuals: [await manualFrom(manualOfPages(3))], diagnostics: new Diagnostics() });
  await table.writeTo(outDir, async () => {});
  const paths = readdirSync(outDir, { recursive: true, encoding: 'utf8' }).filter((path) => /\.\w+$/.test(path));
  expect(paths).toEqual(expect.arrayContaining(['tea/Page-2.html', 'tea/objects.inv', 'tea/-/names.json', 'llms.txt']));
  for (const path of paths)
    expect(Buffer.from(await table.read(path)).equals(readFileSync(join(outDir, path))), path).toBe(true);
  expect(await table.read('tea/-/search/words-99.json')).toBeUndefined();
});

test.each([
  ['tea.md', '# Tea\n\n![a](cup.png)\n\n![b](pot.png) ![far](https://example.org/far.png)\n', {}],
  ['tea.rst', 'Tea\n\n.. image:: cup.png\n\n.. image:: pot.png\n\n.. image:: https://example.org/far.png\n', {}],
  ['tea.texi', '@node Top\n@top Tea\n@image{cup,,,,png}\n\n@image{pot,,,,png} @image{urn}\n', { 'urn.txt': '[_]' }],
])('each missing picture of %s is named with its line, unless it is remote or has a text', async (name, text, more) => {
  const diagnostics = new Diagnostics();
  await buildSite({ manuals: [await manualFrom({ [name]: text, ...more })], outDir: scratch(), diagnostics });
  expect(diagnostics.all.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    "3: cup.png is not in the manual's folders",
    "5: pot.png is not in the manual's folders",
  ]);
});
