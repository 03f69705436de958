import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import rehypeStringify from 'rehype-stringify';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkSmartypants from 'remark-smartypants';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import * as trueman from '../extractor/index.ts';
import { runCli } from './support/cli.ts';
import { ROOT, scratch } from './support/environment.ts';

const { infoStringify, textStringify, manStringify, markdownStringify, htmlStringify, toMdast } = trueman;
const COMPILERS = { infoStringify, textStringify, manStringify, markdownStringify, htmlStringify };
const CASES = join(ROOT, 'test/writers/cases');

async function compile(compiler, tree) {
  const processor = unified().use(compiler);
  processor.parser = () => tree;
  return Buffer.from((await processor.process({ path: 'tea.md' })).value).toString();
}

describe('any mdast', () => {
  const some = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
  const maybe = (value) => fc.oneof(value, fc.constantFrom(null, undefined));
  const of = (...values) => fc.constantFrom(...values);
  const node = (types, fields = {}) => fc.record({ type: of(...types.split(' ')), ...fields });
  // Each WORD is numbered afterwards, and must be in the output. Markdown may escape a letter next to emphasis.
  const value = of('AWORDz', ' WORD\n', '.WORD <&\\');
  const identifier = of('a', 'B', 'missing');
  const resource = { url: of('', '#top', 'https://example.org/', 'a b%'), title: maybe(of('title')) };
  const { blocks } = fc.letrec((tie) => ({
    inlines: some(
      fc.oneof(
        { maxDepth: 2 },
        node('text inlineCode strangeLeaf', { value }),
        node('break strangeVoid'),
        node('html', { value: of('<b>', '</b>', '<br>', '<!-- c -->', '<kbd>', '</kbd>', '<a name="x"></a>', '') }),
        node('image', { ...resource, alt: maybe(of('alt')) }),
        node('imageReference footnoteReference', { identifier }),
        node('emphasis strong delete strangeSpan styled reference', { children: tie('inlines') }),
        node('link', { ...resource, children: tie('inlines') }),
        node('linkReference', { identifier, referenceType: of('full'), children: tie('inlines') }),
      ),
    ),
    blocks: some(
      fc.oneof(
        { maxDepth: 2 },
        node('paragraph strangeLine', { children: tie('inlines') }),
        node('heading', { depth: of(1, 2, 4, 6), children: tie('inlines') }),
        node('code', { value, lang: maybe(of('sh', 'nonesuch')), meta: maybe(of('x=1')) }),
        node('html', { value: of('<div>', '<!-- c -->', '<script>1</script>') }),
        node('thematicBreak strangeVoid'),
        node('definition', { identifier, ...resource }),
        node('footnoteDefinition', {
          identifier,
          children: some(node('paragraph', { children: some(node('text', { value: of('note') })) })),
        }),
        node('blockquote section container admonition figure description node', { children: tie('blocks') }),
        node('list', {
          ordered: maybe(fc.boolean()),
          start: maybe(of(0, 7)),
          children: some(node('listItem', { checked: maybe(fc.boolean()), children: tie('blocks') })),
        }),
        node('table', {
          align: maybe(some(of(null, 'left', 'right'))),
          children: some(node('tableRow', { children: some(node('tableCell', { children: tie('inlines') })) })),
        }),
      ),
      1,
    ),
  }));
  const trees = fc.tuple(fc.subarray([{ type: 'yaml', value: 'title: Tea' }]), blocks, blocks).map((parts) => {
    const words: string[] = [];
    const json = JSON.stringify({ type: 'root', children: parts.flat() });
    return { tree: JSON.parse(json.replaceAll('WORD', () => words[words.push(`w${words.length}x`) - 1])), words };
  });

  test.each(Object.keys(COMPILERS))('%s shows every word, and leaves the tree as it was', async (name) => {
    const property = fc.asyncProperty(trees, async ({ tree, words }) => {
      const before = structuredClone(tree);
      const output = (await compile(COMPILERS[name], tree)).toLowerCase();
      expect(words.filter((word) => !output.includes(word))).toEqual([]);
      expect(output).not.toMatch(/undefined|\bnull\b|\bnan\b|\[object/);
      expect(tree).toEqual(before);
    });
    await fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 60) });
  });

  test.each(Object.keys(COMPILERS))("%s gives the same after remark's parser as after ours", async (name) => {
    const path = join(CASES, 'readme.md');
    const after = async (...parser) =>
      String(
        await unified()
          .use(parser)
          .use(COMPILERS[name])
          .process({ path, value: readFileSync(path) }),
      );
    expect(await after(remarkParse, remarkGfm, remarkFrontmatter)).toBe(await after(trueman.markdownParse));
  });
});

describe('toMdast', () => {
  const tour = () => ({ path: join(CASES, 'tour.texi'), value: readFileSync(join(CASES, 'tour.texi')) });

  test('remark-stringify, which throws for a node that it does not know, takes its tree', async () => {
    const processor = unified().use(trueman.texinfoParse).use(toMdast).use(remarkGfm).use(remarkStringify);
    expect(String(await processor.process(tour()))).toMatch(/^# /);
  });

  test('remark-rehype keeps code, titles, lines and the targets of links', async () => {
    const value = 'Tea\n===\n\n.. note:: See Tea_ and ``--hot``.\n\n.. list-table::\n\n   * - one\n\n       two\n';
    const processor = unified().use(trueman.rstParse).use(toMdast).use(remarkRehype).use(rehypeStringify);
    const html = String(await processor.process(value));
    for (const part of ['<h1 id="tea">', '<a href="#tea">', '<code>--hot</code>', '<strong>Note</strong>', 'one<br>'])
      expect(html).toContain(part);
    expect(html).not.toContain('<div');
  });
});

describe('plugins', () => {
  const cwd = scratch({
    'tea.texi': [
      "@node Top\n@top Tea\n\nIt's @code{--a} @samp{--b @var{c}}.\n",
      '@example\n--d @anchor{Pot}@var{e}\n@end example\n',
      '@deffn Command tea --f\n@xref{Pot}.\n@end deffn\n',
    ].join('\n'),
    'tea.rst': `Tea\n===\n\nIt's \`\`--a\`\` :samp:\`--b {c}\`.\n\n.. parsed-literal::\n\n   --d *e*\n\n.. option:: --f\n\n   Hot.\n\n--g  Cold.\n`,
    'tea.md': "# Tea\n\nIt's `--a` <kbd>--b</kbd>.\n\n```\n--d\n```\n",
    'tea.tex':
      "\\section{Tea}\n\nIt's \\code{-{}-a} \\samp{-{}-b \\var{c}}.\n\n\\begin{funcdesc}{tea}{f='x'}\nHot.\n\\end{funcdesc}\n",
    'tea.info':
      "\x1f\nFile: tea.info,  Node: Top\n\nTea\n***\n\nIt's ‘--a’.\n\n     --d 'x'\n\n -- Command: tea --f\n     Hot.\n",
    'echo.md': '# Tea\n\n```console\n$ echo tea\nmilk\n```\n',
    'milk.mjs': `export default () => (tree) => {
      for (const node of tree.children) if (node.type === 'code') node.value = node.value.replace('milk', 'tea');
    };`,
    'warns.mjs': `export default () => (tree, file) => { file.message('too hot', tree.children[1]); };`,
    'node_modules/remark-tea/package.json': '{"type":"module","exports":{"import":"./tea.js"}}',
    'node_modules/remark-tea/tea.js': `export default () => (tree) => { tree.children.push({ type: 'text', value: 'Steeped.' }); };`,
    'stalls.mjs': 'export default () => (tree, file, next) => {};',
    'empty.mjs': '',
    'named/manual.yaml': 'formatVersion: 1\nname: tea\nsource: tea.md\nuse: [../milk.mjs]\n',
    'named/tea.md': '# Tea\n',
  });
  const read = async (source, use?) => (await trueman.read(source, { cwd, use }))[0];
  const write = async (source, format, use?) => trueman.write(trueman.link(await read(source, use))[0], format);
  const inputs = ['tea.texi', 'tea.rst', 'tea.md', 'tea.tex', 'tea.info'];

  test.each(inputs)('remark-smartypants changes the prose of %s, and none of its code', async (source) => {
    const plain = await write(source, 'markdown');
    expect(plain).toContain('--a');
    expect(await write(source, 'markdown', [remarkSmartypants])).toBe(plain.replace("It's", 'It’s'));
  });

  test('so it does between a parser and a compiler, and in a copy of the processor', async () => {
    const base = unified().use(trueman.texinfoParse).freeze();
    const value = readFileSync(join(cwd, 'tea.texi'));
    const text = String(await base().use(remarkSmartypants).use(markdownStringify).process(value));
    expect(text).toContain('It’s `--a` `--b c`');
    expect(await base.run(base.parse(value))).toEqual(base.parse(value));
  });

  test.each([...inputs, ...['tour.texi', 'module.rst', 'readme.md'].map((name) => join(CASES, name))])(
    'a plugin that changes nothing, or only copies, leaves the tree of %s the same',
    async (source) => {
      const json = JSON.stringify((await read(source)).tree);
      for (const plugin of [() => {}, () => (tree) => structuredClone(tree)])
        expect(JSON.stringify((await read(source, [plugin])).tree)).toBe(json);
    },
  );

  test('code that a plugin rewrites is written, and keeps its anchors', async () => {
    const shout = () => (tree) =>
      visit(tree, ['code', 'inlineCode'], (node) => {
        node.value = node.value.toUpperCase();
      });
    const info = Buffer.from(await write('tea.texi', 'info', [shout])).toString();
    for (const part of ["'--A'", '--D E', 'TEA --F', 'Ref: Pot']) expect(info).toContain(part);
  });

  test('nodes that a plugin adds are written', async () => {
    const more = unified().use(remarkParse).use(remarkGfm).parse('[pot][p] <b>hot</b>\n\n[p]: /pot\n\n|a|\n|-|\n|b|');
    const append = () => (tree) => ({ type: 'root', children: [...tree.children, ...more.children] });
    expect(await write('tea.texi', 'markdown', [append])).toMatch(
      /\[pot\]\(\/pot\) <b>hot<\/b>\n\n\| a \|\n\| - \|\n\| b \|/,
    );
  });

  const giving = (result) => () => () => result;
  const circle = { type: 'blockquote', children: [] };
  circle.children.push(circle);
  test.each([
    ['./nonesuch.mjs', 'nonesuch.mjs cannot be loaded: there is no such file'],
    ['remark-nonesuch', "Cannot find package 'remark-nonesuch'"],
    ['empty.mjs', 'no plugin or preset'],
    [giving(new Error('spilt')), 'failed: spilt'],
    [giving('tea'), 'other than an mdast root'],
    [remarkRehype, 'remarkRehype failed: it gave something other than an mdast root'],
    [giving({ type: 'root' }), 'not a root with children'],
    [giving({ type: 'root', children: [null] }), 'a child of "root" is not a node'],
    [giving({ type: 'root', children: [{ type: 'text', value: 1 }] }), '"text" has no value'],
    [giving({ type: 'root', children: [circle] }), 'a node holds itself'],
  ])('a faulty plugin is a clear error (%#)', async (plugin, message) => {
    const diagnostic = { code: 'plugin-failed', message: expect.stringContaining(message) };
    await expect(read('tea.md', [plugin])).rejects.toMatchObject({ diagnostic });
  });

  test('a plugin that never finishes fails the run', async () => {
    const { status, stderr } = await runCli(['lint', 'tea.md', '--use', 'stalls.mjs'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('stalls.mjs failed: it never finished')]);
  });

  test('manual.yaml cannot name a plugin', async () => {
    const diagnostic = { code: 'config-invalid', message: expect.stringContaining('use') };
    await expect(read('named')).rejects.toMatchObject({ diagnostic });
  });

  test('the commands take --use, with a file or a package', async () => {
    const run = (line: string) => runCli(line.split(' '), { cwd });
    const use = '--use ./milk.mjs --use remark-tea';
    expect((await run(`convert echo.md --to text ${use}`)).stdout).toMatch(/echo tea\s+tea\s+Steeped/);
    expect(await run(`test echo.md --no-sandbox ${use}`)).toMatchObject({ status: 0 });
    expect(await run('lint echo.md --strict --use warns.mjs')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('echo.md:3:1: warning: warns.mjs: too hot [plugin-message]'),
    });
    expect(await run(`build echo.md --no-verify ${use}`)).toMatchObject({ status: 0 });
    for (const file of ['info/echo.info', 'man/man1/echo.1', 'site/echo/index.html'])
      expect(readFileSync(join(cwd, 'build', file), 'utf8')).toContain('Steeped');
  });
});
