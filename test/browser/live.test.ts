import { expect, onTestFinished } from 'vitest';
import { serveSite } from '../../extractor/site/serve.ts';
import { potProject } from '../site/pot.ts';
import { liveSiteOf } from '../support/live.ts';
import { openPage, testInBrowser } from './browser.ts';

testInBrowser()('marks come to an open page, which keeps its place, its folds and what scripts added', async () => {
  const site = await liveSiteOf(await potProject());
  const server = await serveSite({ port: 0 });
  onTestFinished(server.close);
  server.show(site);
  const page = await openPage(`${server.url}pot/Brewing.html`, { viewport: { width: 500, height: 300 } });
  await page.getByLabel('Progress').getByText('Starting the checks').waitFor();
  await page.getByRole('switch').click();
  await page.locator('.sentence-mark[aria-label="Not run yet"]').first().waitFor();

  // Its check will fail, and so it moves out from behind "more examples".
  const addition = page.locator('.addition', { hasText: 'Rounding' });
  await addition.evaluate((element) =>
    element.append(Object.assign(document.createElement('input'), { value: 'mine' })),
  );
  const fold = page.locator('.addition', { hasText: 'Greeting' });
  await fold.evaluate((element) => element.setAttribute('open', ''));
  const read = page.locator('td', { hasText: 'They are exact too' });
  await read.evaluate((element) => {
    // Safari does not keep the place by itself.
    document.documentElement.style.overflowAnchor = 'none';
    document.body.style.paddingBottom = '100vh';
    scrollBy({ top: element.getBoundingClientRect().top - 50, behavior: 'instant' });
  });
  const { y } = await read.boundingBox();

  await site.complete({});
  await page.getByLabel('Progress').waitFor({ state: 'detached' });
  expect((await read.boundingBox()).y).toBeCloseTo(y, -0.5);
  expect(await addition.locator('input').inputValue()).toBe('mine');
  expect(await fold.getAttribute('open')).toBe('');
  expect(await page.locator('.sentence-mark[aria-label="Not run yet"]').count()).toBe(0);

  const outline = () =>
    page
      .locator('main :is([id], .status)')
      .evaluateAll((all) => all.map((each) => [each.id, each.dataset.status, each.textContent]));
  const patched = await outline();
  await page.getByRole('switch').click();
  await page.reload();
  expect(patched).toEqual(await outline());
  await page.goto('about:blank');
});
