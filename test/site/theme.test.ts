import { appendFileSync, cpSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadTheme } from '../../extractor/site/theme.ts';
import { buildTheme } from '../../scripts/build-theme.ts';
import { ROOT, scratch } from '../support/environment.ts';

const frame = {
  path: 'tea/a.html',
  root: '../',
  title: 'Tea',
  siteTitle: 'Tea',
  language: 'en',
  manuals: [],
  look: {},
};

const ADDED = `
<p class="steam">Hot</p>
<style>.steam { color: #123456 }</style>
<script>import { create } from '../scripts/dom.ts'; document.body.append(create('p', {}, 'whistle'));</script>
<script>document.title = '${'long '.repeat(1000)}';</script>
`;

describe('a theme with an edited component', () => {
  const cwd = scratch();
  let html: string;
  let files: Map<string, string>;
  const linked = (pattern) => [...html.matchAll(pattern)].map(([, url]) => files.get(posix.join('tea', url)));

  beforeAll(async () => {
    cpSync(join(ROOT, 'site'), join(cwd, 'site'), { recursive: true });
    for (const name of ['extractor', 'node_modules', 'package.json', 'tsconfig.json'])
      symlinkSync(join(ROOT, name), join(cwd, name));
    // The copy starts with the theme as it was built before the edit.
    mkdirSync(join(cwd, 'dist'));
    cpSync(join(ROOT, 'dist/theme'), join(cwd, 'dist/theme'), { recursive: true });
    appendFileSync(join(cwd, 'site/components/Footer.astro'), ADDED);
    buildTheme(cwd);
    const theme = await loadTheme(join(cwd, 'dist/theme'));
    html = await theme.render({ frame, body: { kind: 'missing' } });
    files = new Map(theme.files.map(({ path, content }) => [path, String(content)]));
  });

  test('links its scoped style relatively', () => {
    const [, scope] = /<p class="steam" (data-astro-cid-\w+)/.exec(html);
    expect(linked(/rel="stylesheet" href="([^"]+)"/g)).toContainEqual(
      expect.stringContaining(`.steam[${scope}]{color:#123456}`),
    );
  });

  test('links only files that it has, from the page', () => {
    const assets = linked(/(?:src|href)="([^"]*assets\/[^"]+)"/g);
    expect(assets.length).toBeGreaterThan(4);
    expect(assets).not.toContain(undefined);
    expect(html).not.toContain('"/assets/');
    expect(files.has(/data-search="([^"]+)"/.exec(html)[1])).toBe(true);
  });

  test('has its scripts, whether Astro inlines or links them', () => {
    const scripts = linked(/<script type="module" src="([^"]+)"/g).join();
    expect(html + scripts).toContain('whistle');
    expect(scripts).toContain('long long');
  });

  test('keeps the names of the assets that did not change, though it was built in another folder', async () => {
    expect([...files.keys()]).toEqual(expect.arrayContaining((await loadTheme()).files.map(({ path }) => path)));
  });

  test('is not built again while its source stays the same', () => {
    const builtAt = () => statSync(join(cwd, 'dist/theme/server/entry.mjs')).mtimeMs;
    const before = builtAt();
    buildTheme(cwd);
    expect(builtAt()).toBe(before);
  });
});

test('style sheets link their fonts relatively', async () => {
  const { files } = await loadTheme();
  const styles = files.filter(({ path }) => path.endsWith('.css')).map(({ content }) => String(content));
  const fonts = [...styles.join().matchAll(/url\(([^)]+\.woff2)\)/g)].map(([, url]) => posix.join('assets', url));
  expect(fonts).toHaveLength(4);
  expect(files.map(({ path }) => path)).toEqual(expect.arrayContaining(fonts));
});

test('a missing theme is reported with its remedy', async () => {
  await expect(loadTheme(scratch())).rejects.toThrow('npm run bundle');
});
