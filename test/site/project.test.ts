import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { colord } from 'colord';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { accentStyle } from '../../extractor/site/accent.ts';
import { openSite } from '../../extractor/site/build.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { ROOT } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';
import { attribute, elementsOf, shownText } from './html.ts';

async function siteOf(files: Record<string, string>, settings = '', source = '.') {
  const diagnostics = new Diagnostics();
  const config = `name: tea\nsource: ${source}\nsite: {${settings}}\n`;
  const manual = await manualFrom({ ...files, 'manual.yaml': config }, diagnostics);
  const table = await openSite({ manuals: [manual], diagnostics });
  const read = async (path: string) => (await table.read(path))?.toString();
  return {
    read,
    problems: diagnostics.all.map(({ line, message }) => `${line}: ${message}`),
    elements: async (path: string) => elementsOf(parse(await read(path))),
    follow: (from: string, href: string) => read(posix.join(posix.dirname(from), decodeURI(href.replace(/#.*/, '')))),
  };
}

test('linked files are published, take the place of no page, and run no script', async () => {
  const site = await siteOf({
    'index.md': '# Tea\n',
    'use/brew.md': '# Brew\n\n[list](<../data/the list.csv#row=2>) [demo](demo.html) [index](../objects.inv)\n',
    'data/the list.csv': 'green',
    'use/demo.html': '<script></script>',
    'objects.inv': 'mine',
  });
  const page = 'tea/use/brew.html';
  const links = (await site.elements(page)).filter((each) => attribute(each, 'href')?.includes('/files/'));
  expect(links.map((each) => [attribute(each, 'href'), attribute(each, 'download')])).toEqual([
    ['../-/files/data/the%20list.csv#row=2', undefined],
    ['../-/files/use/demo.html.txt', 'demo.html'],
    ['../-/files/objects.inv', undefined],
  ]);
  const contents = await Promise.all(links.map((each) => site.follow(page, attribute(each, 'href'))));
  expect(contents).toEqual(['green', '<script></script>', 'mine']);
  expect(await site.read('tea/objects.inv')).toMatch(/^# Sphinx/);
});

test('the files of an earlier build are not read as pages', async () => {
  const manual = await manualFrom({ 'index.md': '# Tea\n', 'build/site/tea/-/files/notes.md': '# Notes\n' });
  expect(manual.pages).toHaveLength(1);
});

test('the address of SUMMARY.md leads to the front page', async () => {
  const site = await siteOf({ 'SUMMARY.md': '- [A](a.md)\n- [Shop](https://example.org/)\n', 'a.md': '# A\n' });
  expect(await site.read('tea/SUMMARY.html')).toContain('url=index.html');
  expect(await site.read('tea/a.html')).toContain('href="https://example.org/"');
});

test('the logo, the style sheet and what that needs are on every page, and a page links to its source', async () => {
  const files = {
    'docs/a b.md': '# A\n',
    'art/logo.svg': 'L',
    'art/a.css': 'p{background:url("../b.png")}',
    'b.png': 'B',
  };
  const edit = '"https://example.org/edit/main/{path}"';
  const site = await siteOf(files, `logo: art/logo.svg, stylesheet: art/a.css, accent: "#f00", edit: ${edit}`, 'docs');
  for (const page of ['tea/a b.html', 'search.html']) {
    const elements = await site.elements(page);
    const hrefOf = (rel: string) =>
      attribute(
        elements.findLast((each) => attribute(each, 'rel') === rel),
        'href',
      );
    expect(await site.follow(page, hrefOf('icon'))).toBe('L');
    expect(
      await site.follow(
        page,
        attribute(
          elements.find(({ tagName }) => tagName === 'img'),
          'src',
        ),
      ),
    ).toBe('L');
    expect(await site.follow(posix.join(posix.dirname(page), hrefOf('stylesheet')), '../b.png')).toBe('B');
    expect(await site.read(page)).toContain(accentStyle('#f00'));
  }
  const link = (await site.elements('tea/a b.html')).findLast((each) => shownText(each) === 'Edit this page');
  expect(attribute(link, 'href')).toBe('https://example.org/edit/main/docs/a%20b.md');
  expect(await site.read('tea/index.html')).not.toContain('Edit this page');
});

test('a setting that has no effect is reported with its line', async () => {
  expect((await siteOf({ 'a.md': '# A\n' }, 'logo: gone.png, nav: [a.md]', 'a.md')).problems).toEqual([
    '3: site.logo: gone.png does not exist',
    '3: site.nav orders the files of a folder, and this manual is one file',
  ]);
});

test.each(['#ff0', '#000', '#fff', '#00f', '#0a7d55', '#e91e63', '#777'])(
  'links in %s can be read in both themes',
  (accent) => {
    const pairOf = (name: string, css: string) =>
      new RegExp(`--${name}: ?light-dark\\((#\\w+), ?(#\\w+)\\)`).exec(css).slice(1);
    const [own, base] = [accentStyle(accent), readFileSync(join(ROOT, 'site/styles/base.css'), 'utf8')];
    const backgrounds = [
      pairOf('chosen', own),
      ...['paper', 'panel', 'raised', 'marked'].map((name) => pairOf(name, base)),
    ];
    for (const [theme, link] of pairOf('link', own).entries())
      for (const pair of backgrounds) expect(colord(link).contrast(pair[theme])).toBeGreaterThanOrEqual(4.5);
  },
);

test('an accent that can be read is kept as it is', () => {
  expect(accentStyle('#6a1b9a')).toContain('--link:light-dark(#6a1b9a,');
});

test.each([
  ['a.md', '# A\n', 'language: ar', 'ar', 'rtl'],
  ['a.md', '# A\n', 'language: zh_hant', 'zh-Hant', undefined],
  ['a.md', '# A\n', 'language: az-Arab', 'az-Arab', 'rtl'],
  ['a.texi', '@documentlanguage he_IL\n@node Top\n@top A\n', '', 'he-IL', 'rtl'],
  ['a.texi', '@documentlanguage he\n@node Top\n@top A\n', 'language: de', 'de', undefined],
])('the language and direction of %s (%#)', async (name, text, settings, ...wanted) => {
  const html = (await (await siteOf({ [name]: text }, settings, name)).elements('tea/index.html')).find(
    ({ tagName }) => tagName === 'html',
  );
  expect([attribute(html, 'lang'), attribute(html, 'dir')]).toEqual(wanted);
});
