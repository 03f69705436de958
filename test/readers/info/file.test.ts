import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { lineOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { scratch } from '../../support/environment.ts';
import { node, read, sketch } from './read.ts';

const sketchOf = (text: string) => sketch(read(text).tree.children);
const tagTable = (...tags: string[]) => `\x1f\nTag Table:\n${tags.join('\n')}\n\x1f\nEnd Tag Table\n`;

test('the start of the file gives the notice, the version and the date', () => {
  const preamble = `This is a.info, produced by makeinfo version 6.8 from a.texi.

This is for Brew version 1.2, 3 May 2020.
INFO-DIR-SECTION Drinks
START-INFO-DIR-ENTRY
* Brew: (a).
END-INFO-DIR-ENTRY

`;
  const { meta, layout } = read(preamble + node('Top', 'Brew\n****')).tree;
  const directory = layout?.directory?.map((part) => lineOf('category' in part ? part.category : part.entries));
  expect(directory).toEqual(['Drinks', '* Brew: (a).']);
  expect(meta).toMatchObject({ title: 'Brew', fileName: 'a.info', version: '1.2', date: '3 May 2020' });
  expect(lineOf(meta.copying ?? [])).toBe('This is for Brew version 1.2, 3 May 2020.');
});

test('a quoted name may hold a comma and a colon', () => {
  const name = '\x7fA, b: c\x7f';
  expect(sketchOf(node(name, `*Note ${name}::.`))).toBe('node:A, b: c[]paragraph[See:A, b: c[].]');
});

test('an anchor is placed by its offset in bytes', () => {
  const text = node('Top', `${'é'.repeat(30)}.\n\n   Second.\n\n   Third.`);
  const offset = Buffer.byteLength(text.slice(0, text.indexOf('   Second')));
  expect(sketchOf(text + tagTable('Node: Top\x7f0', `Ref: here\x7f${offset}`))).toContain(
    'anchor:here[]paragraph[Second',
  );
});

test('an index becomes terms at the lines that it points to', () => {
  const index = '\0\b[index\0\b]\n* Menu:\n\n* a: b <1>:   Top.   (line 5)\n* lost:   Gone.  (line 1)';
  expect(sketchOf(node('Top', 'One.\n\n   Two.') + node('Concept Index', index))).toBe(
    'node:Top[]paragraph[One.]indexTerm[a: b]paragraph[Two.]node:Concept Index[]generated[]' +
      'menu[menuItem[ref:Gone[lost](line 1)]]',
  );
});

test('footnotes in a node of their own go back to their page', () => {
  const text = node('Top', 'Tea.(1)  (*note Top-Footnote-1::)') + node('Top-Footnotes', '   (1) Or coffee.');
  expect(sketchOf(text)).toBe('node:Top[]paragraph[Tea.footnoteReference[]]footnoteDefinition[paragraph[Or coffee.]]');
});

test('an image has its file and its text', () => {
  const text = node('Top', '\0\b[image src="pot.png" alt="A \\"pot\\""\0\b]');
  const [image] = selectAll(read(text, scratch({ 'pot.png': '' })).tree, 'image');
  expect(image).toMatchObject({ url: 'pot.png', alt: 'A "pot"', path: expect.stringMatching(/pot\.png$/) });
});

test('a file with no nodes is one page, with a warning', () => {
  const { tree, problems } = read('Only text.\n');
  expect([sketch(tree.children), problems[0].code]).toEqual(['node:Top[]paragraph[Only text.]', 'info-no-nodes']);
});

test('a node that the tag table lists and the file lacks is an error', () => {
  const { problems } = read(node('Top', '') + tagTable('Node: Top\x7f0', 'Node: Gone\x7f99'));
  expect(problems).toMatchObject([{ code: 'info-incomplete', line: 8, message: expect.stringContaining('"Gone"') }]);
});

describe('a split file', () => {
  const main = '\x1f\nIndirect:\na.info-1: 1\na.info-2: 50\n';
  const first = `The notice again.\n${node('Top', 'One.')}`;

  test('is read from its parts, compressed or not, and a position names the part', () => {
    const folder = scratch({ 'a.info-1': first, 'a.info-2.gz': gzipSync(node('More', '     two')) });
    const { tree, problems } = read(main, folder);
    expect([sketch(tree.children), problems]).toEqual(['node:Top[]paragraph[One.]node:More[]example[two]', []]);
    expect(tree.children.at(-1)).toMatchObject({ sourceLines: [4], position: { file: `${folder}/a.info-2.gz` } });
  });

  test('names the part that is missing', () => {
    const { problems } = read(main, scratch({ 'a.info-1': first }));
    expect(problems).toMatchObject([{ line: 4, message: 'the part a.info-2 is not beside this file' }]);
  });

  test('is asked for when one part is given', () => {
    expect(read(first, undefined, 'a.info-1.gz').problems[0].message).toContain('give a.info.gz');
  });

  test('reads a part once, however often it is listed', () => {
    const { tree } = read(`\x1f\nIndirect:\n${'a.info-1: 1\n'.repeat(1000)}`, scratch({ 'a.info-1': first }));
    expect(selectAll(tree, 'node')).toHaveLength(1);
  });
});
