import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readBytes } from '../../extractor/files/bytes.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { LIMITS } from '../../extractor/tree/limits.ts';
import { textOf } from '../../extractor/tree/text.ts';
import { scratch, testWith } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';
import { readContext } from '../support/read.ts';

const fileOf = (content: string | Buffer) => join(scratch({ file: content }), 'file');
const MEBIBYTE = Buffer.alloc(2 ** 20, 'a');
/** Compressed streams may be joined, which makes a large one cheaply. */
const pastLimit = (mebibyte: Buffer) => Buffer.concat(Array(LIMITS.fileBytes / 2 ** 20 + 1).fill(mebibyte));

describe('size', () => {
  test('a file past the limit is refused', () => {
    const path = fileOf('');
    truncateSync(path, LIMITS.fileBytes + 1);
    expect(() => readBytes(path)).toThrow('is larger than the limit of 64 MiB');
  });

  test('so is one that has no end', () => {
    expect(() => readBytes('/dev/zero')).toThrow('is larger than the limit');
  });

  test('so is a small one that gunzips past it', () => {
    expect(() => readBytes(fileOf(pastLimit(gzipSync(MEBIBYTE))))).toThrow('decompresses to more than the limit');
  });

  for (const command of ['xz', 'bzip2', 'zstd']) {
    testWith(command)(`${command} is read, up to the limit`, () => {
      const compressed = execFileSync(command, ['-c'], { input: MEBIBYTE });
      expect(readBytes(fileOf(compressed)).equals(MEBIBYTE)).toBe(true);
      expect(() => readBytes(fileOf(compressed.subarray(0, 20)))).toThrow(`is a damaged ${command} file`);
      expect(() => readBytes(fileOf(pastLimit(compressed)))).toThrow('decompresses to more than the limit');
    });
  }
});

describe("a reader's files", () => {
  const setUp = (include: string[] = []) => {
    const root = scratch({ 'doc/main': '', 'doc/sub/part': 'Part', 'doc-private/key': 'Key', 'lib/shared': 'Shared' });
    symlinkSync('../doc-private/key', join(root, 'doc/link'));
    symlinkSync('../doc-private', join(root, 'doc/folder'));
    symlinkSync('sub/part', join(root, 'doc/inner'));
    symlinkSync('loop', join(root, 'doc/loop'));
    symlinkSync('doc', join(root, 'alias'));
    const { file, files } = readContext(join(root, 'alias/main'), { include: include.map((name) => join(root, name)) });
    const read = (name: string) => {
      const path = files.find(name, file);
      return path && files.readText(path);
    };
    return { root, files, read };
  };

  test.each(['sub/part', 'inner', 'sub/../sub/part'])('include %s', (name) => {
    expect(setUp().read(name)).toBe('Part');
  });

  test.each(['../doc-private/key', 'link', 'folder/key', '../lib/shared'])('do not include %s', (name) => {
    expect(() => setUp().read(name)).toThrow("lies outside the manual's folders");
  });

  test('do not include a path that is absolute, even if it was never looked for', () => {
    const { root, files, read } = setUp();
    expect(() => read(join(root, 'doc-private/key'))).toThrow('lies outside');
    expect(() => files.readText(join(root, 'doc/link'))).toThrow('lies outside');
  });

  test('include the folders of -I', () => {
    const { read } = setUp(['lib']);
    expect([read('shared'), read('../lib/shared')]).toEqual(['Shared', 'Shared']);
  });

  test.each(['loop', 'sub', 'a\0b', 'x'.repeat(5000)])('lack what is not a file (%#)', (name) => {
    expect(setUp().read(name)).toBeUndefined();
  });

  test.each([
    ['a.texi', '@node Top\n@include ../private.txt\n'],
    ['a.texi', '@node Top\n@verbatiminclude ../private.txt\n'],
    ['a.texi', '@node Top\n@image{../private}\n'],
    ['a.rst', '.. include:: ../private.txt\n'],
    ['a.rst', '.. literalinclude:: ../private.txt\n'],
    ['a.rst', '.. image:: ../private.png\n'],
    ['a.md', '![](../private.png)\n'],
    ['a.info', '\x1f\nIndirect:\n../private.txt: 1\n'],
    ['a.info', '\x1f\nFile: a,  Node: Top\n\n\0\b[image src="../private.png"\0\b]\n'],
  ])('are all that %s gets by %j', async (name, text) => {
    const diagnostics = new Diagnostics();
    const neighbour = basename(scratch({ 'private.txt': 'Hidden', 'private.png': 'Hidden' }));
    const { tree } = await manualFrom({ [name]: text.replace('../', `../${neighbour}/`) }, diagnostics);
    expect(diagnostics.all.map(({ code }) => code)).toContain('file-outside');
    expect(textOf(tree)).not.toContain('Hidden');
    expect(JSON.stringify(tree)).not.toContain('"path":');
  });
});
