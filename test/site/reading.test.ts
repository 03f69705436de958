import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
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
