import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resolveSources } from '../../extractor/sources/resolve.ts';
import { scratch } from '../support/environment.ts';
import { infoFile, machineFor, TEXINFO } from './fixtures.ts';

const inFolder = (files: Record<string, string>) => machineFor(scratch(files), '.');
const pagesOf = async (files: Record<string, string>) =>
  (await inFolder(files).resolve()).documents?.map(({ name }) => name);

test('a folder of pages is read front page first, without what tools put there', async () => {
  const names = ['b.md', 'a/z.md', 'README.md', 'a/index.md', '.git/x.md', 'node_modules/y/README.md', '_build/c.md'];
  expect(await pagesOf(Object.fromEntries(names.map((name) => [name, '# A'])))).toEqual([
    'README',
    'b',
    'a/index',
    'a/z',
  ]);
});

test('`documents` picks and orders pages, and checks are not pages', async () => {
  const files = { 'a.md': '', 'b.md': '', 'draft.md': '', 'checks/c.md': '' };
  expect(await pagesOf({ ...files, 'manual.yaml': 'documents: [b.md, "**", "!draft.md"]' })).toEqual(['b', 'a']);
});

test('a second file for one page is not left out in silence', async () => {
  const { resolve, diagnostics } = inFolder({ 'a.rst': '', 'a.rst.txt': '', 'notes.md': '' });
  await resolve();
  expect(diagnostics.all.map(({ message }) => message).join()).toMatch(/already the page a/);
});

test('a page that is a link out of the folder is refused', async () => {
  const { cwd, resolve, codes } = inFolder({ 'index.md': '# A' });
  const outside = scratch({ 'private.md': 'Private' });
  symlinkSync(join(outside, 'private.md'), join(cwd, 'linked.md'));
  symlinkSync(outside, join(cwd, 'folder'));
  expect((await resolve()).documents).toHaveLength(1);
  expect(codes()).toEqual(['file-outside']);
});

test('a folder with one Texinfo manual is that manual, and one with two must be told which', async () => {
  const files = { 'tool.texi': TEXINFO, 'chapter.texi': '@node A\n' };
  expect(await inFolder(files).resolve()).toMatchObject({ name: 'tool', format: 'texinfo' });
  await expect(inFolder({ ...files, 'other.texi': TEXINFO }).resolve()).rejects.toThrow('(other.texi, tool.texi)');
});

test("with no SOURCE, the project's manuals are found from a folder inside it", async () => {
  const { cwd, optionsWith } = inFolder({
    'package.json': '{}',
    'src/code.c': '',
    'docs/manual.yaml': 'name: guide',
    'docs/index.md': '# Guide',
  });
  const sources = await resolveSources([], { ...optionsWith(), cwd: join(cwd, 'src') });
  expect(sources.map(({ name }) => name)).toEqual(['guide']);
});

test("a checkout of a bundled manual's project gets that manual's rules", async () => {
  const { resolve } = inFolder({ 'doc/bashref.texi': TEXINFO, 'lib/readline/doc/x.texi': '' });
  for (const spec of ['.', 'doc/bashref.texi']) {
    expect(await resolve({}, spec)).toMatchObject({ name: 'bash', origin: { kind: 'path' } });
  }
});

test('`info:` finds an installed manual, or the nearest name', async () => {
  const { resolve } = inFolder({});
  const env = { INFOPATH: scratch({ 'tool.info': infoFile('1.0'), 'history.info': infoFile('0.1') }) };
  expect(await resolve(env, 'info:tool')).toMatchObject({ name: 'tool', format: 'info' });
  expect((await resolve(env, 'info:history')).configFolder).toBeUndefined();
  await expect(resolve(env, 'info:tol')).rejects.toThrow('did you mean tool?');
  await expect(resolve(env, 'tool')).rejects.toThrow('did you mean info:tool?');
});

test.each([
  ['bsah', 'did you mean bash?'],
  ['gone.texi', 'cannot read gone.texi: there is no such file'],
  ['http://127.0.0.1/a.texi', 'is an address; download the file first'],
  ['.', 'holds no manual.yaml'],
])('the SOURCE %s is refused with its cause', async (spec, message) => {
  await expect(inFolder({}).resolve({}, spec)).rejects.toThrow(message);
});
