import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMarkdown } from '../../../extractor/readers/markdown/index.ts';
import { textOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { scratch } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';

const FOLDER = scratch({ 'secret.png': '', 'docs/cup.png': '', 'docs/there.md': '' });

function read(text: string) {
  const context = readContext(join(FOLDER, 'docs/a.md'));
  const tree = readMarkdown(text, context);
  return { tree, blocks: tree.children, problems: context.diagnostics.all.map(({ code, line }) => `${line} ${code}`) };
}

test('headings get the anchors that GitHub gives them', () => {
  expect(read('# Tea & `cake`\n## Use\n## Use\n').blocks.map(({ id }) => id)).toEqual(['tea--cake', 'use', 'use-1']);
});

test('code knows its language and the source line of each of its lines, in a list too', () => {
  const [code] = selectAll(read('- item\n\n  ```console entry=a\n  $ ls\n  a\n  ```\n').tree, 'code');
  expect(code).toMatchObject({ lang: 'console', meta: 'entry=a', value: '$ ls\na', sourceLines: [4, 5] });
  expect(code.position.file).toMatch(/a\.md$/);
});

test('an alert is an admonition', () => {
  const [alert] = read('> [!WARNING]\n> Hot.\n').blocks;
  expect(alert).toMatchObject({ type: 'admonition', kind: 'warning' });
  expect(textOf(alert)).toBe('Hot.');
  expect(read('> \\[!WARNING]\n').blocks[0].type).toBe('blockquote');
});

test('anchors and keys written in HTML are understood', () => {
  expect(read('<a id="top"></a>\n\nPress <kbd>Esc</kbd>\n').blocks).toMatchObject([
    { type: 'anchor', id: 'top' },
    { children: [{ value: 'Press ' }, { style: 'key', children: [{ value: 'Esc' }] }] },
  ]);
});

test('a link by reference takes its definition', () => {
  expect(selectAll(read('[a][b]\n\n[b]: https://example.org/\n').tree, 'link')).toMatchObject([
    { url: 'https://example.org/' },
  ]);
});

test('front matter gives the title, and text that only looks like it is kept', () => {
  expect(read('---\ntitle: Tea\n---\nText\n').tree.meta.title).toBe('Tea');
  expect(textOf(read('---\nJust words\n---\nText\n').tree)).toBe('Just words\nText');
});

test("an image is found in the manual's folder and refused outside it", () => {
  const { tree, problems } = read('![a](cup.png)\n![b](../secret.png)\n');
  expect(selectAll(tree, 'image').map(({ path }) => path)).toEqual([join(FOLDER, 'docs/cup.png'), undefined]);
  expect(problems).toEqual(['2 file-outside']);
});

test.each([
  ['unclosed asterisks', '*a '.repeat(50_000)],
  ['unclosed brackets', '[a'.repeat(50_000)],
  ['backquotes of every length', Array.from({ length: 1000 }, (_, n) => '`'.repeat(n + 1)).join('a')],
  ['nested quotes', `${'>'.repeat(50_000)} a`],
  ['nested lists', `${'- '.repeat(50_000)}a`],
  ['nested definitions', `${': '.repeat(50_000)}a`],
  ['nested elements', `${'<div></b>'.repeat(5000)}a`],
  ['unclosed comments', 'a <!--'.repeat(50_000)],
  ['long tables', `| a |\n|---|\n${'| a |\n'.repeat(10_000)}`],
  ['wide tables', '| a '.repeat(100_001)],
  ['long lists', '- a\n\n'.repeat(5001)],
  ['long lines', 'a '.repeat(600_000)],
  ['long files', 'a'.repeat(9_000_000)],
  ['nested emphasis', `${'*a **b '.repeat(300)}c${' b** a*'.repeat(300)}`],
])('%s are refused as past a limit, and the text is kept', (_, text) => {
  const { tree, problems } = read(text);
  expect(problems).toContain('1 limit-exceeded');
  expect(textOf(tree)).toContain('a');
});

test('a list that is nested by indents is refused at the line where it is too deep', () => {
  const list = Array.from({ length: 1000 }, (_, level) => `${'  '.repeat(level)}- a`);
  expect(read(list.join('\n')).problems).toEqual(['201 limit-exceeded']);
});

test('one huge line is read whole', () => {
  expect(textOf(read('word '.repeat(100_000)).tree)).toHaveLength(499_999);
});

test('no mixture of markup makes it throw or lose the last paragraph', () => {
  const pieces = ['#', '>', '- ', '1. ', '*', '_', '`', '[', ']', '(', ')', '![', '[^a]', ':', '|', '---', '\n', ' a'];
  pieces.push(': ', '\n:::', '{ref}', ' tip', '\n!!! note\n', '    ', '\t', '(a)=', '<td>', '<b>', '</b>', '<dl>');
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 60 }), (parts) => {
      expect(textOf(read(`${parts.join('')}\n\nkettle\n`).tree)).toContain('kettle');
    }),
    { seed: 1, numRuns: 300 },
  );
});
