import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { filesFromArchive } from '../../extractor/sources/archive.ts';
import { tarOf } from './fixtures.ts';

const unpack = (archive: Buffer, limit?: number) =>
  Object.fromEntries([...filesFromArchive(archive, 'top', ['**'], limit)].map(([name, bytes]) => [name, `${bytes}`]));

test('paths that lead out of the release are not unpacked', () => {
  const escaping = ['../a', '/top/b', 'top/../../c', 'top/doc/../../d', 'top/..\\e', 'topmost/f'];
  const archive = tarOf({ ...Object.fromEntries(escaping.map((path) => [path, 'bad'])), './top/doc/ok': 'good' });
  expect(unpack(archive)).toEqual({ 'doc/ok': 'good' });
});

test('a link is a copy of a file in the archive, or nothing', () => {
  const archive = tarOf({
    'top/doc/real': 'text',
    'top/soft': { type: 'SymbolicLink', linkpath: 'doc/real' },
    'top/hard': { type: 'Link', linkpath: 'top/doc/real' },
    'top/out': { type: 'SymbolicLink', linkpath: '../../elsewhere' },
    'top/absolute': { type: 'Link', linkpath: '/elsewhere' },
    'top/pipe': { type: 'FIFO' },
  });
  expect(unpack(archive)).toEqual({ 'doc/real': 'text', soft: 'text', hard: 'text' });
});

test('an archive is refused past the limit, whether by compression or by links', () => {
  const big = Buffer.alloc(400_000);
  expect(() => unpack(gzipSync(tarOf({ 'top/a': big })), 100_000)).toThrow('more than the limit');
  const link = { type: 'Link', linkpath: 'top/a' } as const;
  expect(() => unpack(tarOf({ 'top/a': big, 'top/b': link, 'top/c': link }), 1_000_000)).toThrow('more than the limit');
});

test('a damaged archive is called so', () => {
  const archive = tarOf({ 'top/a': 'x'.repeat(5000) });
  expect(() => unpack(gzipSync(archive).subarray(0, 60))).toThrow('damaged');
  expect(() => unpack(archive.subarray(0, 2000))).toThrow('damaged');
  expect(() => unpack(Buffer.from('words '.repeat(200)))).toThrow('not a tar archive');
});
