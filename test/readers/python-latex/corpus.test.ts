import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { lineOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { CORPUS, testWith } from '../../support/environment.ts';
import { manualFrom } from '../../support/manuals.ts';

for (const module of ['cmd', 'getopt', 'glob', 'readline', 'rlcompleter', 'shlex']) {
  const path = `Python-2.5/Doc/lib/lib${module}.tex`;
  testWith(`corpus/${path}`)(
    `the page of ${module} has no markup left raw, and each description is an entry`,
    async () => {
      const source = readFileSync(join(CORPUS, path), 'utf8');
      const diagnostics = new Diagnostics();
      const { tree, entries } = await manualFrom({ 'page.tex': source }, diagnostics);
      expect(diagnostics.all).toEqual([]);
      const prose = selectAll(tree, 'text', 'inlineCode').map(lineOf);
      expect(prose.filter((text) => /\\[a-zA-Z]{2}|[{}]|``|---/.test(text))).toEqual([]);

      const described = [...source.matchAll(/\\begin\{\w+desc\}(?:\[\w+\])?\{(\w+)\}/g)].map(([, name]) => name);
      const declared = entries.filter(({ head, kind }) => head && kind.startsWith('py-')).map(({ name }) => name);
      expect(declared.map((name) => name.split('.').at(-1))).toEqual(described);
      expect(declared.filter((name) => !name.startsWith(`${module}.`))).toEqual([]);
      expect(entries[0]).toMatchObject({ kind: 'py-module', name: module, anchor: `module-${module}` });
    },
  );
}
