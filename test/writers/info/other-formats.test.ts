import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import type { Root } from '../../../extractor/tree/nodes.ts';
import { writeInfo, writeText } from '../../../extractor/writers/info/index.ts';
import { manualFrom } from '../../support/manuals.ts';
import { manualOfBlocks, randomContent } from '../random-manuals.ts';
import { checkedNodes } from './structure.ts';

function nodesOf(tree: Root) {
  const [{ bytes }] = writeInfo(tree, { diagnostics: new Diagnostics(), fileName: 'a.info', inputName: 'a' });
  return checkedNodes(bytes);
}

async function nodesFrom(name: string, text: string) {
  return nodesOf((await manualFrom({ [name]: text })).tree);
}

test('titles that repeat or hold punctuation give unique, reachable nodes', async () => {
  const titles = ['.', ':', 'a, b: c', 'Same', 'same', 'Top', '(paren) x', 'End. Start', '日本語'];
  const nodes = await nodesFrom('a.md', `# Title\n\n${titles.map((title) => `## ${title}\n\ntext\n`).join('\n')}`);
  expect([...nodes.keys()]).toEqual([
    'Top',
    'Section',
    'Section <2>',
    'a b c',
    'Same',
    'same <2>',
    'Top <2>',
    '[paren] x',
    'End Start',
    '日本語',
  ]);
  expect([...nodes.values()].slice(1).map((text) => text.split('\n')[2])).toEqual(titles);
});

test("a link's label stands as it was written, outside Info's syntax", async () => {
  const nodes = await nodesFrom('a.md', '# T\n\nSee [std::map, a.k.a. map](#other) and [Other](#other).\n\n## Other\n');
  expect(nodes.get('Top')).toContain('See std::map, a.k.a. map (*note Other::) and *note Other::.');
});

test('text is never taken for a menu, a reference or an index', async () => {
  const nodes = await nodesFrom('a.md', '# T\n\n\\* Menu:\n\n\\*note a:: **Note b::** \x1f \x7f\n');
  expect(nodes.get('Top')).toContain('*\u2060 Menu:\n\n*\u2060note a:: _Note b::_ ^_ ^?');
});

test('a title holds no note, and nor does a mention of an object in its own node', async () => {
  const text =
    'Top\n===\n\n:func:`pour`\n\n:func:`pour` pours\n------------------\n\n.. function:: pour()\n\n   See :func:`pour`.\n';
  const nodes = await nodesFrom('a.rst', text);
  expect(nodes.get('Top')).toContain('‘pour()’ (*note pour::)');
  expect(nodes.get('pour() pours')).not.toContain('*note');
  expect(nodes.get('Index')).toMatch(/^\* pour: +pour\(\) pours\. +\(line 6\)$/m);
});

test('an index entry that is only a colon is kept', async () => {
  const nodes = await nodesFrom('a.rst', 'T\n=\n\n.. index::\n   single: :\n\nText.\n');
  expect(nodes.get('Index')).toMatch(/^\* :: +Top\./m);
});

test('an Info file is written again with its menus laid out', async () => {
  const menu = '* Menu:\n\n* One::\tThe first\n\t\tnode.\n';
  const text = `\x1f\nFile: a.info,  Node: Top,  Up: (dir)\n\nT\n*\n\n${menu}\n\x1f\nFile: a.info,  Node: One,  Up: Top\n\nText.\n`;
  expect((await nodesFrom('a.info', text)).get('Top')).toMatch(/^\* One:: {25}The first node\.$/m);
});

test("Sphinx's declarations and notes read as sentences", async () => {
  const text = 'T\n=\n\n.. exception:: Cold\n\n   .. versionadded:: 2.3\n\n.. envvar:: TEA\n';
  expect((await nodesFrom('a.rst', text)).get('Top')).toContain(
    ' -- exception Cold\n          New in version 2.3.\n\n -- Environment Variable: TEA\n',
  );
});

test('any blocks give a valid Info file and plain text that lose no word', () => {
  const property = fc.property(randomContent, ({ children, words }) => {
    const { tree } = manualOfBlocks(children);
    const info = [...nodesOf(tree).values()].join('');
    const text = writeText(tree, { diagnostics: new Diagnostics() });
    expect(words.filter((word) => !info.includes(word) || !text.includes(word))).toEqual([]);
  });
  fc.assert(property, { seed: 68, numRuns: 100 });
});
