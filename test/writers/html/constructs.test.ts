import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeHtml } from '../../../extractor/writers/html/index.ts';
import { idsAndLinks } from '../../site/html.ts';
import { manualFrom } from '../../support/manuals.ts';
import { TEA_TEXINFO } from '../../support/tea.ts';
import { htmlOf, texinfo } from './render.ts';

const fence = (language: string, text: string) => ({ 'tea.md': `\`\`\`${language}\n${text}\n\`\`\`\n` });

test.each([
  [
    '@kbd{C-@key{DEL}} @var{n} @samp{x}',
    '<kbd class="no-break">C-<kbd class="key">DEL</kbd></kbd> <var>n</var> <samp>x</samp>',
  ],
  ['@acronym{TEA, Tiny Example}', '<abbr title="Tiny Example">TEA</abbr> (Tiny Example)'],
  ['@enumerate c\n@item\nthird\n@end enumerate', '<ol start="3" type="a"><li><p>third</p></li></ol>'],
  [
    '@multitable @columnfractions .5 .5\n@headitem A @tab B\n@item 1 @tab 2\n@end multitable',
    '<thead><tr><th><p>A</p></th>',
  ],
  [
    '@deffn Command brew leaves\nSteeps.\n@end deffn',
    '<span class="category">Command</span> <span></span><b class="declared">brew</b>',
  ],
  [
    '@table @code\n@item a\n@findex a\nFirst.\n@end table',
    '<dt><span></span><code>a</code></dt><dd><p>First.</p></dd>',
  ],
  ['Hot.@footnote{Very.}', '<div class="footnote"><a href="#DOCF1">[1]</a> <div><p>Very.</p></div></div>'],
  ['@xref{Pots,,, pots, The Pots}.', 'Pots.html#Pots">Pots</a> in <cite>The Pots</cite>.'],
  ['@float Table,t\nCups\n@caption{Sizes}\n@end float', '<figcaption><b>Table 1: </b>'],
  ['@option{-f} @code{a b-c}', '<code class="no-break">-f</code> <code>a b-c</code>'],
  [
    '@node Pots\n@chapter Pots\n@nodedescription What to brew in.',
    'href="#Pots">Pots</a></span> <span class="summary">What to brew in.',
  ],
  ['@math{x^2}', '<msup><mi>x</mi>'],
  ['@example\nbrew [-q] @var{leaves}\n@end example', 'data-language="synopsis"'],
])('Texinfo: %j', async (source, expected) => {
  expect(await htmlOf(texinfo(source))).toContain(expected);
});

describe('listings', () => {
  test('a transcript has its prompts and output told from what is typed', async () => {
    const html = await htmlOf(fence('console', '$ echo "a\n> b"\na\nb'));
    expect([...html.matchAll(/"(prompt|output)">([^<]*)/g)].map(([, kind, text]) => `${kind}:${text}`)).toEqual([
      'prompt:$ ',
      'prompt:&gt; ',
      'output:a\nb',
    ]);
  });

  test("a here-document's colour ends with it", async () => {
    const html = await htmlOf(fence('console', '$ cat <<END\n> tea\n> END\ntea\n$ sort'));
    expect(html).toContain('<span class="string">tea</span>');
    expect(html).toContain('<span class="prompt">$ </span><span class="name">sort</span>');
  });

  test('an init file of Readline is highlighted', async () => {
    const html = await htmlOf(fence('inputrc', '# quiet\nset bell-style none\n"\\C-x": yank'));
    for (const token of ['comment"># quiet', 'keyword">set', 'variable">bell-style', 'constant">\\C-', 'name">yank']) {
      expect(html).toContain(token);
    }
  });

  test('line numbers are no part of the text', async () => {
    const html = await htmlOf({ 'tea.rst': '.. code-block:: text\n   :lineno-start: 9\n\n   fill\n   boil\n' });
    expect(html).toContain('<pre data-numbers="9\n10" tabindex="0"><code>fill\nboil</code>');
  });

  test('a language that has no grammar is plain text', async () => {
    expect(await htmlOf(fence('constructor', 'a < b'))).toContain('<code>a &lt; b</code>');
  });
});

describe('raw HTML', () => {
  const page = { 'tea.md': '# Tea\n\n<p onclick="pour()">Hot</p>\n' };

  test('shows only its words, with a note', async () => {
    const diagnostics = new Diagnostics();
    const raw = { 'tea.rst': '.. raw:: html\n\n   <p onclick="pour()">Hot</p>\n' };
    expect(await htmlOf(raw, diagnostics)).toMatch(/<span class="raw"> *Hot *<\/span>/);
    expect(diagnostics.all.map(({ code }) => code)).toEqual(['rst-raw', 'raw-html-shown-as-text']);
  });

  test('is sanitised in Markdown', async () => {
    expect(await htmlOf(page)).toContain('<p>Hot</p>');
  });

  test('passes if the configuration allows it', async () => {
    const config = 'source: tea.md\nsite: { allowRawHtml: true }\n';
    expect(await htmlOf({ ...page, 'manual.yaml': config })).toContain('<p onclick="pour()">Hot</p>');
  });
});

test("a listing's numbers and emphasis are no part of its text", async () => {
  const html = await htmlOf({
    'tea.rst': '.. code-block:: text\n   :lineno-start: 9\n   :emphasize-lines: 2\n\n   a\n   b\n',
  });
  expect(html).toContain('data-numbers="9\n10" tabindex="0"><code>a\n<mark>b</mark></code>');
});

test.each([
  ['绿茶\n好喝。\n**红茶**\n“也”', '绿茶好喝。<strong>红茶</strong>“也”'],
  ['お茶を\nどうぞ\ntea\n茶', 'お茶をどうぞ\ntea\n茶'],
  ['녹차\n맛', '녹차\n맛'],
  ['```\n茶\n茶\n```', '茶\n茶'],
])('the line breaks of %j are spaces only where its script has spaces', async (text, html) => {
  expect(await htmlOf({ 'tea.md': text })).toContain(html);
});

describe('the one page', () => {
  test('has its title before its table of contents', async () => {
    const html = await htmlOf({ 'tea.texi': TEA_TEXINFO.replace('@node Top', '@contents\n@node Top') });
    expect(html).toMatch(/<h1>Tea<\/h1><div><details class="menu"><summary>Table of contents/);
  });

  test('has its pictures in it, and only links to those of other hosts', async () => {
    const files = {
      'manual.yaml': 'source: tea.md\n',
      'tea.md': '![cup](cup.png) ![pot](https://example.org/pot.png)',
      'cup.png': 'PNG',
    };
    const html = await htmlOf(files);
    expect(html).toContain('<img src="data:image/png;base64,UE5H" alt="cup">');
    expect(html).toContain('href="https://example.org/pot.png">pot</a>');
  });

  test('needs no other file, and each of its links leads to a place in it', async () => {
    const html = await writeHtml(await manualFrom({ 'tea.texi': TEA_TEXINFO }));
    const { ids, links } = idsAndLinks(html);
    expect(links).toContain('#Brewing');
    expect(links.filter((link) => !ids.includes(link.slice(1)))).toEqual(['data:,']);
    expect(html).not.toMatch(/<script|url\(|@import/);
  });

  test('keeps apart equal anchors of different files', async () => {
    const html = await writeHtml(
      await manualFrom({ 'index.md': '# A\n\n## Use\n\n[there](b.md#use)\n', 'b.md': '# B\n\n## Use\n' }),
    );
    const { ids } = idsAndLinks(html);
    expect(new Set(ids).size).toBe(ids.length);
    expect(html.slice(html.indexOf('>B<'))).toContain(`id="${/href="#([^"]*)">there/.exec(html)[1]}"`);
  });
});
