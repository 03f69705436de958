import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeText, encodeLike } from '../../extractor/files/decode.ts';
import { Diagnostics, formatDiagnostic } from '../../extractor/tree/diagnostics.ts';
import { lineOf } from '../../extractor/tree/text.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { manualFrom } from '../support/manuals.ts';
import { tarOf } from './fixtures.ts';

const SAMPLES = {
  'a.texi':
    '@node Top\n@top Café\n\nIt costs\n5 €.\n\n@itemize\n@item\nOne\n@end itemize\n@example\nls -l\n@end example\n',
  'a.rst': 'Café\n====\n\nIt costs\n5 €.\n\n- One\n\n::\n\n        ls -l\n',
  'a.md': '# Café\n\nIt costs\n5 €.\n\n- One\n\n```\nls -l\n```\n',
  'a.info': '\x1f\nFile: a.info,  Node: Top\n\nCafé\n****\n\nIt costs 5 €.\n\n   * One\n\n   Then:\n\n        ls -l\n',
  'a.tex': '\\section{Café}\n\nIt costs\n5 €.\n\n\\begin{verbatim}\nls -l\n\\end{verbatim}\n',
};

const FORMS: Record<string, (text: string) => string | Buffer> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 as Windows saves it': (text) => iconv.encode(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf-16le'),
  'UTF-16 with no mark': (text) => iconv.encode(text, 'utf-16be'),
  'UTF-32': (text) => iconv.encode(`\ufeff${text}`, 'utf-32le'),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replaceAll('\n\n', '\r\n\n'),
  tabs: (text) => text.replaceAll('        ', '\t'),
  'trailing spaces': (text) => text.replaceAll('\n', ' \n'),
  'no final newline': (text) => text.trimEnd(),
  gzip: (text) => gzipSync(text),
};

async function gistOf(files: Record<string, string | Buffer>, diagnostics = new Diagnostics()) {
  const { title, tree } = await manualFrom(files, diagnostics);
  const blocks = selectAll(tree, 'heading', 'paragraph', 'listItem', 'code', 'example');
  return [title, ...blocks.map((block) => `${block.type} ${block.position?.start.line}: ${lineOf(block)}`)];
}

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test.each(Object.entries(FORMS))('reads the same with %s', async (form, save) => {
    const diagnostics = new Diagnostics();
    const clean = await gistOf({ [name]: text });
    expect(clean).toContainEqual(expect.stringMatching(/^paragraph \d+: It costs 5 €\.$/));
    expect(await gistOf({ [name]: save(text) }, diagnostics)).toEqual(clean);
    expect(diagnostics.all.map(({ code }) => code)).toEqual(form === 'Windows-1252' ? ['encoding-guessed'] : []);
  });
});

test.each([
  ['A.TEXI', 'a.texi'],
  ['a.texinfo', 'a.texi'],
  ['a.txi', 'a.texi'],
  ['a.rst.txt', 'a.rst'],
  ['A.RST', 'a.rst'],
  ['a.Markdown', 'a.md'],
  ['my docs/crème brûlée.md', 'a.md'],
  ['texinfo-with-no-extension', 'a.texi'],
  ['info-with-no-extension', 'a.info'],
] as const)('%s is read as %s', async (name, clean) => {
  expect(await gistOf({ [name]: SAMPLES[clean] })).toEqual(await gistOf({ [clean]: SAMPLES[clean] }));
});

test.each(Object.entries(FORMS))('manual.yaml reads the same with %s', async (_, save) => {
  const { title } = await manualFrom({ 'manual.yaml': save('source: a.md\n\ntitle: Thé 5 €\n'), 'a.md': '# A' });
  expect(title).toBe('Thé 5 €');
});

describe('an encoding', () => {
  const decoded = (bytes: Buffer) => {
    const diagnostics = new Diagnostics();
    return [decodeText(bytes, 'f', { diagnostics }), ...diagnostics.all.map(formatDiagnostic)];
  };

  test.each([
    ['@documentencoding ISO-8859-2\nŁódź', 'iso-8859-2'],
    ['@documentencoding ISO-8859-1\n“né”', 'windows-1252'],
    ['.. -*- coding: koi8-r -*-\nМир', 'koi8-r'],
    ['\\usepackage[latin1]{inputenc}\nné', 'latin1'],
    ['né\n\x1f\nLocal Variables:\ncoding: iso-8859-15\nEnd: €', 'iso-8859-15'],
    ['@documentencoding ISO-8859-1\nné', 'utf-8'],
  ])('that is declared in %j is no cause for a warning in %s', (text, encoding) => {
    expect(decoded(iconv.encode(text, encoding))).toEqual([text]);
  });

  test('that is guessed or wrongly declared is reported at the first odd byte', () => {
    expect(decoded(Buffer.from('a\nné', 'latin1'))).toEqual([
      'a\nné',
      expect.stringMatching(/^f:2:2: .*0xE9.*guessed/),
    ]);
    expect(decoded(Buffer.from('@documentencoding UTF-8\nné', 'latin1'))[1]).toMatch(/^f:2:2: .*encoding-mismatch/);
  });

  test('survives a byte pasted into UTF-8', () => {
    expect(decoded(Buffer.concat([Buffer.from('→ é '), Buffer.from([0xe9])]))[0]).toBe('→ é é');
  });

  test.each(['a byte-order mark', 'UTF-16 as Windows saves it', 'Windows-1252', 'CRLF', 'CR'])(
    'is kept when a file with %s is rewritten',
    (form) => {
      const save = (text: string) => Buffer.from(FORMS[form](text));
      const options = { diagnostics: new Diagnostics() };
      expect(encodeLike(save('old é\n'), 'new é\nline\n', 'f', options)).toEqual(save('new é\nline\n'));
    },
  );

  test('that cannot hold the new text is named', () => {
    const rewrite = () => encodeLike(Buffer.from('né', 'latin1'), '→', 'f', { diagnostics: new Diagnostics() });
    expect(rewrite).toThrow('does not fit windows-1252');
  });
});

test.each([
  ['a diff', 'diff --git a/a.texi b/a.texi\n--- a/a.texi\n'],
  ['a diff', '--- a.texi\n+++ b.texi\n@@ -1 +1 @@\n'],
  ['a web page', '\n<!DOCTYPE html>\n<html><pre>@node Top</pre>'],
  ['a web page', iconv.encode('\ufeff<html lang="en">', 'utf-16le')],
  ['a PDF file', '%PDF-1.7\n'],
  ['a tar archive', gzipSync(tarOf({ a: 'text' }))],
  ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\n'],
  ['a man page', '.TH A 1\n'],
  ['a damaged gzip file', gzipSync('text').subarray(0, 12)],
])('%s in place of a manual is called what it is (%#)', async (kind, content) => {
  await expect(manualFrom({ 'a.texi': content })).rejects.toThrow(`is ${kind}`);
});

test('a manual may quote a diff', async () => {
  expect(await gistOf({ 'a.md': '# A\n\n```\n--- a\n+++ b\n@@ -1 +1 @@\n```\n' })).toHaveLength(3);
});

test('an empty file is called so', async () => {
  const diagnostics = new Diagnostics();
  await manualFrom({ 'a.md': ' \n' }, diagnostics);
  expect(diagnostics.all.map(({ code }) => code)).toEqual(['source-empty']);
});
