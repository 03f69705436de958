import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readMarkdown } from '../../../extractor/readers/markdown/index.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { lineOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { scratch } from '../../support/environment.ts';
import { manualFrom } from '../../support/manuals.ts';
import { readContext } from '../../support/read.ts';

const FOLDER = scratch({
  'secret.md': 'Secret.',
  'docs/cup.png': '',
  'docs/part.md': '## Part\n\n```console\n$ echo a\na\n```\n',
  'docs/self.md': '{{#include self.md}}\n',
  'docs/pot.sh': 'one\n# ANCHOR: all\ntwo\n# ANCHOR: inner\nthree\n# ANCHOR_END: inner\n# ANCHOR_END: all\nfour\n',
});

function read(text: string) {
  const context = readContext(join(FOLDER, 'docs/a.md'));
  const tree = readMarkdown(text, context);
  return { tree, blocks: tree.children, problems: context.diagnostics.all.map(({ code, line }) => `${line} ${code}`) };
}

describe('definition lists', () => {
  const parts = (text) => selectAll(read(text).tree, 'term', 'description').map((part) => lineOf(part));

  test('take several terms and descriptions, tight or loose', () => {
    const text = '`-a`\n**--all**\n: One\nlazy.\n: Two.\n\n-b\n\n:   Three.\n\n    Four.\n\n-c\n  ~ Five.\n\nAfter.\n';
    expect(parts(text)).toEqual(['-a', '--all', 'One lazy. Two.', '-b', 'Three. Four.', '-c', 'Five.']);
    expect(read(text).blocks.map(({ type }) => type)).toEqual(['definitionList', 'paragraph']);
  });

  test('keep the lines of their examples', () => {
    const [code] = selectAll(read('a\n:\tb\n\n\t```console\n\t$ ls\n\t```\n').tree, 'code');
    expect(code).toMatchObject({ value: '$ ls', sourceLines: [5] });
  });

  test.each(['# A\n\n: no term', 'takes\n~ 5 minutes', 'a\n:smile: b'])('%j is none', (text) => {
    expect(parts(text)).toEqual([]);
    expect(lineOf(read(text).tree)).toContain(text.split('\n').at(-1));
  });
});

const first = (text, type) => selectAll(read(text).tree, type)[0];
const shown = (text) => lineOf(read(text).tree);

describe('HTML', () => {
  test('becomes nodes, and may hold Markdown', () => {
    const text = '<details open>\n<summary>More <b>tea</b></summary>\n\n*Steep* H<sub>2</sub>O.\n\n</details>\n\nEnd.';
    expect(read(text).blocks).toMatchObject([
      {
        role: 'box',
        folded: 'open',
        title: [{ value: 'More ' }, { type: 'strong' }],
        children: [{ type: 'paragraph' }],
      },
      { type: 'paragraph' },
    ]);
    expect(first(text, 'styled').style).toBe('subscript');
  });

  test('has pictures and links that the link stage sees, at their lines', () => {
    const text = '# T\n\n<p align="center">\n<a href="gone.md">\n<img src="cup.png" width=20 onerror="x()"></a>\n</p>';
    expect(first(text, 'container').role).toBe('center');
    expect(first(text, 'link')).toMatchObject({ url: 'gone.md', position: { start: { line: 4 } } });
    expect(first(text, 'image')).toMatchObject({ path: join(FOLDER, 'docs/cup.png'), width: '20' });
    expect(JSON.stringify(read(text).tree)).not.toContain('x()');
  });

  test('leaves a centred heading at the top level', () => {
    expect(read('<div align="center">\n\n# Tea\n\nHot.\n\n</div>').blocks).toMatchObject([
      { type: 'heading', id: 'tea', align: 'center' },
      { role: 'center' },
    ]);
  });

  test('has tables, lists and definitions', () => {
    const text =
      '<table><tr><td colspan=2>\n\n`a`\n\n</td></tr><tr><td><ol start=3><li>b</ol><td><dl><dt>c<dd>d</dl></table>';
    expect(first(text, 'table').children).toMatchObject([{ header: false, children: [{ columnSpan: 2 }] }, {}]);
    expect(first(text, 'list').start).toBe(3);
    expect(shown(text)).toBe('a b c d');
  });

  test.each([
    ['a <script>evil()</script> b', 'a b', ['1 html-left-out']],
    ['<style>\np { evil: 1 }\n</style>\n\nb', 'b', ['1 html-left-out']],
    ['<a href="javascript:evil()">a</a>', 'a', ['1 html-left-out']],
    ['Use the <script> tag on <file> or <input>.', 'Use the <script> tag on <file> or <input>.', []],
    ['<p>\n<code>a</cdoe></code>\n</p>', 'a</cdoe>', ['2 markup-foreign']],
    ['<div>\na\n**b** <code>`c`</code>\n</div>', 'a **b** `c`', ['3 markup-foreign']],
    ['a <img src="data:image/png;base64,evil">', 'a', ['1 html-left-out']],
    ['<b>\n\n# A\n\nb', 'A b', []],
  ])('%j shows only its words', (text, words, problems) => {
    expect([shown(text), read(text).problems]).toEqual([words, problems]);
    expect(JSON.stringify(read(text).tree)).not.toContain('evil');
  });
});

describe('admonitions and tabs', () => {
  test.each([
    ['!!! warning "Hot *lid*"\n\n    Mind.', { kind: 'warning', title: [{ value: 'Hot ' }, { type: 'emphasis' }] }],
    ['!!! note ""\n\tMind.', { kind: 'note', title: [] }],
    ['??? tip\n    Mind.', { kind: 'tip', folded: 'closed', title: [{ value: 'Tip' }] }],
    [':::danger[Hot]\nMind.\n:::', { kind: 'danger', title: [{ value: 'Hot' }] }],
    ['::: warning Hot\n- Mind.\n:::', { kind: 'warning', title: [{ value: 'Hot' }] }],
    ['::: {.callout-note}\nMind.\n:::', { kind: 'note' }],
    ['=== "1. Pot"\n\n    Mind.', { role: 'topic', title: [{ value: '1. Pot' }] }],
    ['::::{tab-set}\n:::{tab-item} Pot\n:sync: a\nMind.\n:::\n::::', { role: 'topic', title: [{ value: 'Pot' }] }],
  ])('%j', (text, box) => {
    const { blocks, problems } = read(`${text}\n\nAfter.`);
    expect(blocks).toMatchObject([box, { type: 'paragraph' }]);
    expect([lineOf(blocks[0]), problems]).toEqual(['Mind.', []]);
  });

  test('end where their own indent does, inside another', () => {
    const { blocks } = read('!!! note\n    === "A"\n        a\n    === "B"\n        b\n\n    c');
    expect(blocks[0].children.map((block) => lineOf(block))).toEqual(['a', 'b', 'c']);
  });

  test.each(['!!! DO NOT EDIT !!!', '??? what', '(see above)', '% not a comment'])('%j is text', (text) => {
    expect(shown(text)).toBe(text);
  });
});

describe('fences', () => {
  test('a title is a caption', () => {
    const [figure] = read('```py title="pot one.py"\na\n```').blocks;
    expect(figure.children.map((part) => `${part.type} ${lineOf(part)}`)).toEqual(['caption pot one.py', 'code a']);
  });

  test.each([
    ['rust,no_run\n# use a;\n#\n#[b]\n  ## c', { lang: 'rust', value: 'use a;\n\n#[b]\n  # c' }],
    ['{.python}\n# a', { lang: 'python', value: '# a' }],
    [' { .yaml .wide linenums="3" }\na', { lang: 'yaml', firstLineNumber: 3 }],
  ])('%j', (text, code) => {
    expect(read(`\`\`\`${text}\n\`\`\``)).toMatchObject({ blocks: [code], problems: [] });
  });
});

describe('MyST', () => {
  test('reST includes Markdown, as a page and inside eval-rst', async () => {
    const include = '.. include:: part.inc\n   :parser: myst_parser.sphinx_\n';
    const diagnostics = new Diagnostics();
    const files = { 'index.md': `# Tea\n\n\`\`\`{eval-rst}\n${include}\`\`\`\n`, 'pot.rst': `Pot\n===\n\n${include}` };
    const manual = await manualFrom({ ...files, 'part.inc': '## Part\n\n[Pot](pot.rst) `a`\n' }, diagnostics);
    const words = manual.pages.map(({ content }) => lineOf({ type: 'root', children: content }));
    expect(words).toEqual(['Tea Part Pot a', 'Pot Part Pot a']);
    expect(diagnostics.all).toEqual([]);
  });

  test("a diagram's source is not read as reST", () => {
    const { tree, problems } = read('```{eval-rst}\n.. mermaid::\n\n   A --> |b| C_\n```');
    expect([selectAll(tree, 'code')[0].value, problems]).toEqual(['A --> |b| C_', ['2 rst-unknown-directive']]);
  });

  test('fields hold the blocks that are indented below them, by any amount', () => {
    const text =
      '(a)=\nText\n:not: one\n\n:Pot *size*: Big\nenough.\n:Lid: On.\n\n      Shut.\n:None:\n\n{sub}`x`\n\n:b:c';
    const { blocks, tree } = read(text);
    const parts = selectAll(tree, 'term', 'description').map((part) => lineOf(part));
    expect(parts).toEqual(['Pot size', 'Big enough.', 'Lid', 'On. Shut.', 'None', '']);
    expect(selectAll(tree, 'code')).toEqual([]);
    expect(blocks.slice(2)).toMatchObject([{ variant: 'field' }, { type: 'paragraph' }, { type: 'paragraph' }]);
  });

  test("a function's fields are grouped as in reST", () => {
    const text = '```{py:function} brew(pot)\nBrews.\n\n:param pot: The *pot*.\n:type pot: str\n:returns: Tea.\n```';
    expect(shown(text)).toContain('Parameters pot (str) – The pot. Returns Tea.');
    expect(read(text).problems).toEqual([]);
  });

  test('directives take options in either form, and hold Markdown that sees the definitions of the page', () => {
    const text =
      '````{note} See\n[it][x].\n```{code-block} sh\n---\nlinenos: true\nemphasize-lines: "2-"\n---\na\n\tb \n```\n````\n\n[x]: https://example.org/';
    expect(read(text).problems).toEqual([]);
    expect(first(text, 'paragraph').children).toMatchObject([{ value: 'See\n' }, { url: 'https://example.org/' }, {}]);
    expect(first(text, 'code')).toMatchObject({
      value: 'a\n\tb ',
      sourceLines: [8, 9],
      firstLineNumber: 1,
      emphasizedLines: [2],
    });
  });

  test('labels, roles and comments', () => {
    const { blocks } = read('(pots)=\n# Pots\n% hidden\n{ref}`Pots`, [](#pots), \\{ref}`x`');
    expect(blocks).toMatchObject([{ type: 'anchor', id: 'pots' }, { type: 'heading', id: 'id1' }, {}]);
    expect(selectAll(blocks, 'reference')).toMatchObject(Array(2).fill({ kind: 'label', target: 'pots' }));
    expect(lineOf(blocks[2])).toContain('{ref}x');
  });

  test('eval-rst is reST, and include is Markdown', () => {
    expect(first('```{eval-rst}\n.. function:: brew(x)\n\n   ``a``\n```', 'signature').name).toBe('brew');
    const { blocks } = read('```{include} part.md\n:heading-offset: 1\n```');
    expect(blocks).toMatchObject([
      { depth: 3 },
      { sourceLines: [4, 5], position: { file: join(FOLDER, 'docs/part.md') } },
    ]);
  });

  test('substitutions come from the front matter', () => {
    const text = '---\nmyst:\n  substitutions:\n    v: 1.10\n    w: "*{{ w }}*"\n---\nTea {{ v }}\n{{w}}';
    expect(shown(text)).toBe('Tea 1.10 {{ w }}');
  });

  test('a folder mixes Markdown and reST, in the order of its toctree', async () => {
    const diagnostics = new Diagnostics();
    const files = {
      'index.md': '# Tea\n\n```{toctree}\nz\na.md\n```\n\n{func}`brew`, [pots](pots), [top](#tea)',
      'a.md.txt': '(cups)=\n# Cups\n\n[](z.rst)',
      'z.rst': '.. _pots:\n\nPots\n====\n\n:ref:`cups`\n\n.. function:: brew()\n',
    };
    const { pages, tree } = await manualFrom(files, diagnostics);
    expect(pages.map(({ title }) => title)).toEqual(['Tea', 'Pots', 'Cups']);
    expect(
      selectAll(tree, 'reference')
        .map(({ resolved }) => resolved?.page)
        .join(' '),
    ).toBe('z a z z index a z');
    expect(diagnostics.all).toEqual([]);
  });

  test('faults are reported at their lines', () => {
    expect(read('# A\n\n```{image}\n```\n\n:::{note}\n\n{nope}`a`\n:::').problems).toEqual([
      '3 rst-directive',
      '8 rst-unknown-role',
    ]);
  });

  test("R Markdown's fence stays code", () => {
    expect(read('```{r}\n1\n```')).toMatchObject({ blocks: [{ type: 'code' }], problems: ['1 markup-foreign'] });
  });
});

describe("mdBook's includes", () => {
  test.each([
    ['1', 'one'],
    ['8:', 'four'],
    [':1', 'one'],
    ['3:3', 'two'],
    ['all', 'two\nthree'],
    ['inner', 'three'],
  ])('take the part %s', (part, value) => {
    expect(first(`- a\n  \`\`\`sh\n  {{#include pot.sh:${part}}}\n  \`\`\``, 'code').value).toBe(value);
  });

  test('keep the lines of both files', () => {
    const codes = selectAll(read('{{#include part.md}}\n\n```\nx\n```').tree, 'code');
    expect(codes).toMatchObject([
      { sourceLines: [4, 5], position: { file: join(FOLDER, 'docs/part.md') } },
      { sourceLines: [4] },
    ]);
  });

  test.each([
    ['{{#include ../secret.md}}', ['1 file-outside']],
    ['\n{{#include gone.md}}', ['2 rst-include']],
    ['{{#include pot.sh:none}}', ['1 rst-include']],
    ['{{#include self.md}}', ['1 rst-include']],
    ['`{{#include gone.md}}` \\{{#include gone.md}}', []],
  ])('%j stays as typed', (text, problems) => {
    expect(read(text).problems).toEqual(problems);
    expect(shown(text)).toContain('{{#include');
  });
});

describe("another generator's markup", () => {
  test.each([
    '{% include "pot.md" %}',
    '{{< figure src="a" >}}',
    '{{% note %}}',
    'Version {{ site.version }}',
    "import Tabs from '@theme/Tabs';",
    '<Tabs groupId="os">',
    '::: tea.pot',
    ':param x: leaves',
    '--8<-- "pot.md"',
    '{{#playground a.rs}}',
    'Done :tada:',
    'Press ++ctrl+c++',
    'A ==hot== pot',
    '*[HTML]: Markup',
    'See [the pot][tea.Pot]',
    'See [`Pot`][]',
  ])('%s is reported with its line, but not in code', (markup) => {
    expect(read(`Text\n${markup}`).problems).toEqual(['2 markup-foreign']);
    expect(read(`\`${markup}\`\n\n\`\`\`\n${markup}\n\`\`\`\n\n    ${markup}\n\n<!-- ${markup} -->`).problems).toEqual(
      [],
    );
  });

  test('includes mathematics between dollar signs', () => {
    expect(read('$$\na^2\n$$\n\n$$ b $$\n\n$$ is the pid').problems).toEqual(['1 markup-foreign', '5 markup-foreign']);
  });

  test.each(['pots[rows][cols] and [a-z][a-z]', 'at 10:30:00, [[:alpha:]], a::b::c', 'C++ or g++, a == b == c'])(
    'is not seen in %j',
    (text) => expect(read(text).problems).toEqual([]),
  );

  test('is not seen in prose that only resembles it', () => {
    expect(read('import the leaves, {a, b}, $x^{{n}}$, \\{% a %}, <code>{{ a }}</code>, List<Item>').problems).toEqual(
      [],
    );
  });
});

test('a fence asks for numbers and emphasis as in MkDocs', () => {
  const code = first('```sh linenums="5" hl_lines="1 3-9"\na\nb\nc\n```', 'code');
  expect(code).toMatchObject({ firstLineNumber: 5, emphasizedLines: [1, 3] });
});
