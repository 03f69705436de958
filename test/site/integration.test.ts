import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { TRUEMAN } from '../support/cli.ts';
import { ROOT, scratch } from '../support/environment.ts';
import { TEA_TEXINFO } from '../support/tea.ts';
import { faultsOfLinks } from './html.ts';

const INTEGRATION = join(ROOT, process.env.TRUEMAN_TEST_BUNDLE ? 'dist/astro.js' : 'extractor/pipeline/astro.ts');

const CONFIG = `import trueman from ${JSON.stringify(INTEGRATION)};
export default {
  site: 'https://example.org',
  base: '/shop',
  cacheDir: 'cache',
  vite: { cacheDir: 'cache' },
  integrations: [trueman({ sources: ['tea.texi'], verify: false })],
};`;

async function astroBuild(manual: string) {
  const cwd = scratch({ 'astro.config.mjs': CONFIG, 'src/pages/index.astro': '<h1>Shop</h1>', 'tea.texi': manual });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const args = [...TRUEMAN.slice(1, -1), join(ROOT, 'node_modules/astro/astro.js'), 'build'];
  await promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' } });
  return join(cwd, 'dist');
}

test("astro build puts the manuals beside the site's own pages, under its base", async () => {
  const dist = await astroBuild(TEA_TEXINFO);
  expect(readFileSync(join(dist, 'index.html'), 'utf8')).toContain('<h1>Shop</h1>');
  expect(readFileSync(join(dist, 'manuals/tea/Brewing.html'), 'utf8')).toContain(
    '"https://example.org/shop/manuals/tea/Brewing.html"',
  );
  expect(faultsOfLinks(dist, '/shop/').faults).toEqual([]);
}, 300_000);

test('an error in a manual fails astro build, with its file and line', async () => {
  await expect(astroBuild(TEA_TEXINFO.replace('Pour', '@pour'))).rejects.toThrow(/tea\.texi:13:\d+: error/);
}, 300_000);
