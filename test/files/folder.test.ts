import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publish } from '../../extractor/files/folder.ts';
import { writeAtomically } from '../../extractor/files/write.ts';
import { contentsOf, scratch } from '../support/environment.ts';

function publishFiles(out: string, files: Record<string, string>) {
  return publish(out, async (staging) => {
    writeAtomically(Object.entries(files).map(([path, content]) => ({ path: join(staging, path), content })));
  });
}

function visible(out: string) {
  const { '.trueman-files': _, ...files } = contentsOf(out);
  return files;
}

test('a new output takes the place of the last, stale pages and all', async () => {
  const out = join(scratch(), 'deep/out');
  await publishFiles(out, { 'site/a/old.html': '1', 'site/index.html': '1', 'report.json': '1' });
  await publishFiles(out, { 'site/index.html': '2', 'report.json': '2' });
  expect(visible(out)).toEqual({ 'site/index.html': '2', 'report.json': '2' });
  expect(readdirSync(out).sort()).toEqual(['.trueman-files', 'report.json', 'site']);
});

test("other people's files stay, beside the output and inside it", async () => {
  const foreign = { 'notes.txt': 'n', 'site/CNAME': 'c', 'site/.git/HEAD': 'h', 'man/man1/ls.1': 'l' };
  const out = scratch(foreign);
  await publishFiles(out, { 'site/a/old.html': '1', 'man/man1/tea.1': '1' });
  await publishFiles(out, { 'site/index.html': '2', 'man/man1/pot.1': '2' });
  expect(visible(out)).toEqual({ ...foreign, 'site/index.html': '2', 'man/man1/pot.1': '2' });
  expect(existsSync(join(out, 'site/a'))).toBe(false);
});

test('a file that trueman did not write is not overwritten, and nothing else is written either', async () => {
  const out = scratch({ 'site/index.html': 'mine' });
  await expect(publishFiles(out, { 'site/a.html': '1', 'site/index.html': '1' })).rejects.toThrow(/not written by/);
  expect(contentsOf(out)).toEqual({ 'site/index.html': 'mine' });
});

test('a list of files that names something outside removes nothing', async () => {
  const root = scratch({
    precious: 'p',
    'out/.trueman-files': '../precious\nsite/../../precious\n',
    'out/site/x': 'x',
  });
  await publishFiles(join(root, 'out'), { 'site/index.html': '1' });
  expect(readFileSync(join(root, 'precious'), 'utf8')).toBe('p');
});

test('a folder that is a symbolic link stays one', async () => {
  const root = scratch({ 'www/robots.txt': 'r' });
  mkdirSync(join(root, 'out'));
  symlinkSync(join(root, 'www'), join(root, 'out/site'));
  await publishFiles(join(root, 'out'), { 'site/old.html': '1' });
  await publishFiles(join(root, 'out'), { 'site/index.html': '2' });
  expect(contentsOf(join(root, 'www'))).toEqual({ 'robots.txt': 'r', 'index.html': '2' });
});

test('a disk that fills up leaves the last output whole', async () => {
  const out = scratch();
  await publishFiles(out, { 'site/index.html': '1' });
  const before = contentsOf(out);
  const attempt = publish(out, async (staging) => {
    writeFileSync(join(staging, 'report.json'), 'half');
    throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
  });
  await expect(attempt).rejects.toMatchObject({ diagnostic: { code: 'output-failed' }, exitStatus: 2 });
  expect(contentsOf(out)).toEqual(before);
});

test('what a killed run left is removed by the next', async () => {
  const out = scratch({ '.trueman-staging-99999999-abcdef/site/index.html': 'half' });
  await publishFiles(out, { 'report.json': '1' });
  expect(visible(out)).toEqual({ 'report.json': '1' });
});

test('of several files none is replaced when one cannot be written', () => {
  const folder = scratch({ a: 'old', 'b/c': '' });
  const files = ['a', 'b'].map((name) => ({ path: join(folder, name), content: 'new' }));
  expect(() => writeAtomically(files)).toThrow(/is a folder/);
  expect(contentsOf(folder)).toEqual({ a: 'old', 'b/c': '' });
});

test('a device is written to and not replaced', () => {
  writeAtomically([{ path: '/dev/null', content: 'x' }]);
  expect(statSync('/dev/null').isCharacterDevice()).toBe(true);
});

test('a folder that cannot be made is an error, even where the system says that its parent is missing', () => {
  expect(() => writeAtomically([{ path: '/proc/x/y', content: '' }])).toThrow('cannot write /proc/x/y');
});
