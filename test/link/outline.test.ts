import { expect, test } from 'vitest';
import { manualFrom } from '../support/manuals.ts';

const outlineOf = ({ pages }) => pages.map(({ path, parent, level }) => [path, parent?.path, level]);

test('a node is a page, under the section that holds it', async () => {
  const manual = await manualFrom({
    'a.texi': '@node Top\n@top T\n@node One\n@chapter A\n@node One Two\n@section B\n@node Three\n@chapter C\n',
  });
  expect(outlineOf(manual)).toEqual([
    ['index', undefined, 0],
    ['One', 'index', 1],
    ['One-Two', 'One', 2],
    ['Three', 'index', 1],
  ]);
});

test.each([
  ['a--b', 'a_002d_002db'],
  ["What's new", 'What_0027s-new'],
  ['What’s new', 'What_2019s-new'],
  ["Caf@'e", 'Cafe'],
  ['@code{x@dots{}}', 'x_2026'],
  ['../up', '_002e_002e_002fup'],
  ['index', 'index-1'],
])('the node %s is the page %s', async (name, path) => {
  const { pages } = await manualFrom({ 'a.texi': `@node Top\n@top T\n@node ${name}\n@chapter C\n` });
  expect(pages.map((page) => page.path)).toEqual(['index', path]);
});

test('a manual with no Top node gets a front page that lists the rest', async () => {
  const { pages } = await manualFrom({ 'a.texi': '@settitle Tea\n@node Brewing\n@chapter Brewing\n' });
  expect(pages.map(({ path, title }) => [path, title])).toEqual([
    ['index', 'Tea'],
    ['Brewing', 'Brewing'],
  ]);
  expect(pages[0].content[1]).toMatchObject({ children: [{ children: [{ resolved: { page: 'Brewing' } }] }] });
});

test('Up pointers that go in a circle still give a tree', async () => {
  const manual = await manualFrom({ 'a.texi': '@node Top\n@node A,,,B\na\n@node B,,,A\nb\n' });
  expect(outlineOf(manual)).toEqual([
    ['index', undefined, 0],
    ['A', 'index', 1],
    ['B', 'A', 2],
  ]);
});

test('a Markdown folder is led by its README, in the order of its links', async () => {
  const manual = await manualFrom({
    'README.md': '# Tea\n\n[z](z.md) then [a](a.md)\n',
    'a.md': '# A\n',
    'z.md': '# Z\n',
    'm.md': '# M\n',
  });
  expect(manual.pages.map(({ path }) => path)).toEqual(['index', 'z', 'a', 'm']);
});
