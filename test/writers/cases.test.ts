import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { link, read as readManuals } from '../../extractor/pipeline/library.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { scratch } from '../support/environment.ts';
import { manPageOf } from './man/format.ts';
import { write } from './markdown/read-back.ts';

const CASES = join(import.meta.dirname, 'cases');
const read = (name: string) => readFileSync(join(CASES, name), 'utf8');
const inputs = readdirSync(CASES).filter((name) => !name.includes('.expected.'));
const filesOf = (name: string) => ({ [name.replace(/^[^.]*/, 'kettle')]: read(name) });

async function readForMarkdown(files) {
  const options = { cwd: scratch(files), target: 'markdown', diagnostics: new Diagnostics() } as const;
  return link(await readManuals(Object.keys(files).slice(0, 1), options), options)[0];
}

test.each(inputs)('%s gives its man page', async (name) => {
  expect(await manPageOf(filesOf(name))).toBe(read(`${name}.expected.1`));
});

test.each(inputs)('%s gives its Markdown, which a second pass leaves as it is', async (name) => {
  const markdown = write(await readForMarkdown(filesOf(name)));
  expect(markdown).toBe(read(`${name}.expected.md`));
  expect(write(await readForMarkdown({ 'kettle.md': markdown }))).toBe(markdown);
});
