import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { buildSite } from '../../extractor/site/build.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { scratch } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';
import { attribute, elementsOf, shownText } from './html.ts';

async function siteOf(files: Record<string, string>, notices: string[] = []) {
  const outDir = scratch();
  await buildSite({ manuals: [await manualFrom(files)], outDir, notices, diagnostics: new Diagnostics() });
  return { outDir, elements: (path: string) => elementsOf(parse(readFileSync(join(outDir, path), 'utf8'))) };
}

const TRANSCRIPT = '$ echo [1] ...\n[1]\nfrom ... to\n[2]\n\n$ printf x\nx (no-eol)';

test.each([
  ['tea.md', `# Tea\n\n\`\`\`console\n${TRANSCRIPT}\n\`\`\`\n`],
  ['tea.texi', `@node Top\n@top Tea\n@example\n${TRANSCRIPT.replace('from ...', 'from @dots{}')}\n@end example\n`],
])("a transcript's notation in %s is put into words, and what only looks like it is not", async (name, text) => {
  const elements = (await siteOf({ [name]: text })).elements('tea/index.html');
  expect(shownText(elements.find(({ tagName }) => tagName === 'pre'))).toBe(
    '$ echo [1] ...\n[1]\nfrom … to\nexit status 2\n\n$ printf x\nxno final newline',
  );
  expect(elements.filter((each) => attribute(each, 'class')?.includes('notation')).map(shownText)).toEqual([
    '…',
    'exit status 2',
    'no final newline',
  ]);
});

test('a site of one manual keeps its home page to say that others are missing', async () => {
  const { outDir, elements } = await siteOf({ 'tea.md': '# Tea\n' }, ['Coffee is missing.']);
  expect(elements('index.html').map(shownText)).toContain('Coffee is missing.');
  expect(existsSync(join(outDir, 'tea/index.html'))).toBe(true);
});

test('an entry that was measured to work on an older version is not called added', async () => {
  const manual = (...names: string[]) =>
    `@node Top\n@top Tea\n@table @code\n${names.map((name) => `@item ${name}\nDoes so.\n`).join('')}@end table\n`;
  const cwd = scratch({
    'tea/manual.yaml': `source: tea.texi
entries: [{ kind: command, pages: [Top] }]
upstream:
  editions: [{ edition: "1.0", release: t1, shell: "1.0" }, { edition: "2.0", release: t2, shell: "2.0" }]
`,
    't1/tea.texi': manual('brew'),
    't2/tea.texi': manual('brew', 'stir', 'whisk'),
  });
  const diagnostics = new Diagnostics();
  const load = (spec: string) =>
    loadManuals([spec], { cwd, env: { TRUEMAN_SOURCES: cwd, TRUEMAN_OFFLINE: '1' }, diagnostics });
  const [manuals, outDir] = [await load('./tea@2.0'), scratch()];
  manuals[0].tree.worksSince = new Map(Object.entries({ 'command:stir': '1.0.7', 'command:whisk': '2.0.1' }));
  await buildSite({ manuals, editions: [await load('./tea@1.0')], outDir, diagnostics });
  const marked = (path: string, name: string) =>
    elementsOf(parse(readFileSync(join(outDir, path), 'utf8'))).filter((each) => attribute(each, name));
  expect(
    marked('tea/-/changes.html', 'data-change').map(
      (list) => `${attribute(list, 'data-change')}: ${shownText(list).trim()}`,
    ),
  ).toEqual(['added: whisk command', 'described: stir command']);
  expect(Object.values(JSON.parse(attribute(marked('tea/index.html', 'data-notes')[0], 'data-notes')))).toEqual([
    'Edition 1.0 has no entry for stir. An added example of it works on version 1.0.7.',
    'Edition 1.0 has no entry for whisk.',
  ]);
});
