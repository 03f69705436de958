import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manualFrom } from '../support/manuals.ts';
import { manPageOf } from './man/format.ts';
import { write } from './markdown/read-back.ts';

const CASES = join(import.meta.dirname, 'cases');
const read = (name: string) => readFileSync(join(CASES, name), 'utf8');
const inputs = readdirSync(CASES).filter((name) => !name.includes('.expected.'));
const filesOf = (name: string) => ({ [name.replace(/^[^.]*/, 'kettle')]: read(name) });

test.each(inputs)('%s gives its man page', async (name) => {
  expect(await manPageOf(filesOf(name))).toBe(read(`${name}.expected.1`));
});

test.each(inputs)('%s gives its Markdown, which a second pass leaves as it is', async (name) => {
  const markdown = write(await manualFrom(filesOf(name), undefined, 'markdown'));
  expect(markdown).toBe(read(`${name}.expected.md`));
  expect(write(await manualFrom({ 'kettle.md': markdown }, undefined, 'markdown'))).toBe(markdown);
});
