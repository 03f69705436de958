import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { READERS } from '../extractor/readers/index.ts';
import { textOf } from '../extractor/tree/text.ts';
import { WRITERS } from '../extractor/writers/index.ts';
import { scratch } from './support/environment.ts';

const blocksOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => {
      const children = [{ type: 'text', value: line.replace(/^TOY /, '') }];
      return line.startsWith('TOY ') ? { type: 'heading', depth: 1, children } : { type: 'paragraph', children };
    });
const rootOf = (children) => ({ type: 'root', meta: { format: 'toy' }, children });

READERS.toy = {
  title: 'Toy',
  extension: 'toy',
  fileName: /\.toy$/,
  signature: /^TOY /,
  hasPages: true,
  load: async () => ({
    file: (text) => rootOf(blocksOf(text)),
    folder: (pages) => rootOf(pages.flatMap(({ name, text }) => [{ type: 'document', name }, ...blocksOf(text)])),
  }),
};
WRITERS.shout = { extension: 'loud', write: async ({ tree }) => tree.children.map(textOf).join('|').toUpperCase() };

// These must find the entries in the tables, as they would if the entries were written there.
const { createProgram } = await import('../extractor/cli/program.ts');
const { link, read, write } = await import('../extractor/pipeline/library.ts');

async function convert(files, ...flags) {
  const folder = scratch(files);
  const input = join(folder, Object.keys(files)[0]);
  await createProgram().parseAsync(['convert', input, '-o', `${folder}/`, ...flags], { from: 'user' });
  return (name) => readFileSync(join(folder, name), 'utf8');
}

test.each([
  ['its name', { 'tea.toy': 'Tea\nSteep it.' }, []],
  ['its text', { 'tea.md': 'TOY Tea\nSteep it.' }, []],
  ['--from', { 'tea.txt': 'Tea\nSteep it.' }, ['--from', 'toy']],
])('convert knows a new input format by %s, and writes a new output format', async (_, files, flags) => {
  expect((await convert(files, '--to', 'shout', ...flags))('tea.loud')).toBe('TEA|STEEP IT.');
});

test('a folder in a new format has a page for each file, and every writer takes it', async () => {
  const [manual] = link(await read(scratch({ 'index.toy': 'TOY Tea\nSteep it.', 'milk.toy': 'TOY Milk\nPour it.' })));
  expect(manual.pages.map(({ title }) => title)).toEqual(['Tea', 'Milk']);
  for (const format of Object.keys(WRITERS)) {
    expect(Buffer.from(await write(manual, format)).toString(), format).toMatch(/pour it\./i);
  }
});

test('manual.yaml can name a new input format', async () => {
  const [{ tree }] = await read(scratch({ 'manual.yaml': 'source: tea.txt\nformat: toy\n', 'tea.txt': 'Tea' }));
  expect(tree.meta.format).toBe('toy');
});

test('a file of unknown format is told of the new extension', async () => {
  await expect(read(join(scratch({ 'tea.x': 'Tea' }), 'tea.x'))).rejects.toThrow('.tex, .t or .toy');
});
