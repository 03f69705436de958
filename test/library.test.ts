import { join } from 'node:path';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import * as trueman from '../extractor/index.ts';
import { scratch } from './support/environment.ts';
import { TEA_MARKDOWN, TEA_RST, TEA_TEXINFO } from './support/tea.ts';

describe('functions', () => {
  const cwd = scratch({ 'tea.texi': TEA_TEXINFO, 'broken.texi': 'a\n@bogus\n' });

  test('read, link, verify and write make one pipeline', async () => {
    const manuals = trueman.link(await trueman.read('tea.texi', { cwd }));
    expect(manuals[0].pages.map(({ path }) => path)).toEqual(['index', 'Brewing']);
    expect((await trueman.verify(manuals, { sandbox: false })).results).toMatchObject([{ status: 'verified' }]);
    expect(await trueman.write(manuals[0], 'man')).toMatch(/^\.TH "?TEA/m);
    expect(await trueman.write(manuals[0], 'text')).toContain('Pour the kettle.');
    expect(JSON.parse(await trueman.write(manuals[0], 'json'))).toEqual(manuals[0].tree);
    expect(Buffer.from(await trueman.write(manuals[0], 'info')).toString()).toContain('Node: Brewing');
  });

  test('an error is thrown, unless diagnostics are collected', async () => {
    const problem = { code: 'texinfo-unknown-command', file: join(cwd, 'broken.texi'), line: 2 };
    await expect(trueman.read('broken.texi', { cwd })).rejects.toMatchObject({ diagnostic: problem });
    const diagnostics = new trueman.Diagnostics();
    expect(await trueman.read('broken.texi', { cwd, diagnostics })).toHaveLength(1);
    expect(diagnostics.all).toMatchObject([problem]);
  });
});

describe('unified plugins', () => {
  const shout = () => (tree) => {
    visit(tree, 'text', (node) => {
      node.value = node.value.replace('kettle', 'KETTLE');
    });
  };
  const inputs = {
    texinfoParse: TEA_TEXINFO,
    rstParse: TEA_RST,
    markdownParse: TEA_MARKDOWN,
    pythonLatexParse: '\\section{Tea}\n\nPour the kettle.\n',
    infoParse: '\x1f\nFile: tea.info,  Node: Top\n\nTea\n***\n\nPour the kettle.\n',
  };
  const plugins = { ...trueman };
  const compilers = ['infoStringify', 'textStringify', 'manStringify', 'markdownStringify', 'htmlStringify'];

  test.each(Object.keys(inputs).flatMap((parser) => compilers.map((compiler) => [parser, compiler])))(
    '%s, a unist transform and %s work together',
    async (parser, compiler) => {
      const file = await unified().use(plugins[parser]).use(shout).use(plugins[compiler]).process(inputs[parser]);
      expect(String(file)).toContain('KETTLE');
      expect(file.messages).toEqual([]);
    },
  );

  test("a problem is one of the file's messages", () => {
    const processor = unified().use(trueman.texinfoParse).use(trueman.textStringify);
    expect(processor.processSync({ path: 'a.texi', value: 'a\n@bogus\n' }).messages).toMatchObject([
      { ruleId: 'texinfo-unknown-command', file: 'a.texi', line: 2, fatal: true },
    ]);
  });
});
