import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { serveSite } from '../../extractor/site/serve.ts';
import { scratch } from '../support/environment.ts';
import { openPage, testInBrowser } from './browser.ts';

const pageSaying = (word: string) => `<!doctype html><link rel="icon" href="data:,"><h1>${word}</h1>`;

testInBrowser()('an open page reloads after a rebuild', async () => {
  const folder = scratch({ 'index.html': pageSaying('before') });
  const server = await serveSite({ folder, port: 0, liveReload: true });
  onTestFinished(server.close);
  const page = await openPage(server.url);
  expect(await page.locator('h1').textContent()).toBe('before');
  writeFileSync(join(folder, 'index.html'), pageSaying('after'));
  server.show();
  await page.getByText('after').waitFor();
  await page.goto('about:blank');
});
