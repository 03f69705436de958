import { join } from 'node:path';
import { expect } from 'vitest';
import { TEA_SHOP } from '../site/tea-shop.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { axeViolations, PHONE, sharedSite, sidewaysOverflow, testInBrowser } from './browser.ts';

const SHELL = `shell: { pieces: { "quoting '": "page:Top" } }\n`;

const { open } = sharedSite('/', async () => {
  const folder = scratch({ ...TEA_SHOP, 'manual.yaml': TEA_SHOP['manual.yaml'] + SHELL });
  const built = await runCli(['build', '--no-verify', '--out', 'out'], { cwd: folder });
  expect(built.status, built.stderr).toBe(0);
  return join(folder, 'out/site');
});

testInBrowser()('a command line is explained on a phone, and only then is the parser fetched', async () => {
  const page = await open('search.html?q=fill+a+cup', PHONE);
  const fetched = () =>
    page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => /explain|shell/.test(name)).length,
    );
  await page.locator('.result').first().waitFor();
  expect(await fetched()).toBe(0);

  const quoted = `'<b>${'o'.repeat(35)}</b>'`;
  await page.locator('.search input').fill(`brew ${quoted} | sip; pour`);
  await page.locator('.explanation').waitFor();
  expect(await page.locator('.pieces code').allTextContents()).toEqual(['brew', quoted, 'pour']);
  expect(await fetched()).toBe(2);
  expect(await sidewaysOverflow(page)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);

  await page.locator('.explanation .result', { hasText: 'Fills a cup' }).click();
  await page.waitForURL(/#.*pour/);
});
