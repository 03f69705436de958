import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { manualFrom } from '../support/manuals.ts';

const PAGES = { 'docs/water.md': '# Water\n', 'docs/heat.md': '# Heat\n', 'docs/assam.md': '# Assam\n' };

async function arranged(files: Record<string, string>, nav = '') {
  const diagnostics = new Diagnostics();
  const config = `name: tea\nsource: docs\n${nav && `site:\n  nav:\n${nav.replace(/^/gm, '    ')}`}`;
  const manual = await manualFrom({ ...files, 'manual.yaml': config }, diagnostics);
  return {
    manual,
    pages: manual.pages.map(({ level, path, title }) => `${'>'.repeat(level)}${path} ${title}`),
    problems: diagnostics.all.map(({ file, line, message }) => `${basename(file)}:${line}: ${message}`),
  };
}

test('site.nav orders, nests and names pages, and keeps those that it leaves out', async () => {
  const files = { ...PAGES, 'docs/README.md': '# Tea\n', 'docs/zinc.md': '# Zinc\n' };
  const nav = '- water.md:\n  - Boiling: heat\n- README.md\n- Kinds:\n  - zinc.md\n  - milk.md\n  - water.md';
  expect(await arranged(files, nav)).toMatchObject({
    pages: ['index Tea', '>water Water', '>>heat Boiling', '>part-kinds Kinds', '>>zinc Zinc', '>assam Assam'],
    problems: ['manual.yaml:10: there is no page milk.md'],
  });
});

test('site.nav goes before a toctree, which still places the rest', async () => {
  const files = {
    'docs/index.rst': 'Tea\n===\n\n.. toctree::\n\n   a\n   b\n',
    'docs/a.rst': 'A\n=\n\n.. toctree::\n\n   c\n',
    'docs/b.rst': 'B\n=\n',
    'docs/c.rst': 'C\n=\n',
  };
  expect((await arranged(files, '- b.rst\n- a')).pages).toEqual(['index Tea', '>b B', '>a A', '>>c C']);
});

test("mdBook's SUMMARY.md has loose chapters, parts, drafts and links, and is no page", async () => {
  const summary = `# Summary

[Preface](preface.md)

# Making

- **[Water](./water.md)**
  - [Heating](heat.md)
- [To come]()
- [Shop](https://example.org/)

--

- [Assam](assam.md)
`;
  const { pages, problems, manual } = await arranged({
    ...PAGES,
    'docs/preface.md': 'See [the contents](SUMMARY.md).\n',
    'docs/SUMMARY.md': summary,
  });
  expect(pages).toEqual([
    'index tea',
    '>preface Preface',
    '>part-making Making',
    '>>water Water',
    '>>>heat Heating',
    '>assam Assam',
  ]);
  expect(problems).toEqual([]);
  expect(manual.tree.meta.outsideLinks).toEqual([{ title: 'Shop', url: 'https://example.org/' }]);
});

test.each(['Read on.\n\n- [Water](water.md)', '- [Water](water.md): start here'])(
  'a SUMMARY.md that also holds prose stays a page (%#)',
  async (text) => {
    const { pages } = await arranged({ ...PAGES, 'docs/SUMMARY.md': `# Summary\n\n${text}\n` });
    expect(pages.slice(0, 2)).toEqual(['index tea', '>water Water']);
    expect(pages).toContain('>SUMMARY Summary');
  },
);

test("the nav of mkdocs.yml is read in spite of Python's tags", async () => {
  const mkdocs = `site_name: !ENV [NAME, Tea time]
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
  - snippets: { base_path: !relative $docs_dir }
nav:
  - Home: index.md
  - Guide:
      - guide/index.md
      - water.md
  - 2024: heat.md
  - gone.md
`;
  const files = { ...PAGES, 'docs/index.md': '# Tea\n', 'docs/guide/index.md': '# Guide\n', 'mkdocs.yml': mkdocs };
  expect(await arranged(files)).toMatchObject({
    manual: { title: 'Tea time' },
    pages: ['index Tea', '>guide/index Guide', '>>water Water', '>heat 2024', '>assam Assam'],
    problems: ['mkdocs.yml:14: there is no page gone.md'],
  });
});

test.each([
  ['nav: [water.md\n', 1],
  ['nav: 3\n', 1],
  ['nav: *nothing\n', 1],
  ['docs_dir: elsewhere\nnav: [water.md]\n', 0],
])('a mkdocs.yml with %j leaves the order alone', async (text, warnings) => {
  const { pages, problems } = await arranged({ ...PAGES, 'mkdocs.yml': text });
  expect(pages.slice(1)).toEqual(['>assam Assam', '>heat Heat', '>water Water']);
  expect(problems).toHaveLength(warnings);
});
