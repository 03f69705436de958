import { expect } from 'vitest';
import { faultsOfLinks } from '../site/html.ts';
import { buildUrn } from '../site/urn.ts';
import { axeViolations, PHONE, sharedSite, testInBrowser } from './browser.ts';

const test = testInBrowser();
const { ready, open } = sharedSite('/docs/', buildUrn);

async function switchFrom(name: string, options = {}) {
  const page = await open('urn/-/entries.html', options);
  await page.locator('main').getByRole('link', { name, exact: true }).click();
  await page.waitForURL(/Commands/);
  await page.locator('.editions [data-edition="1.0"]').dispatchEvent('click');
  await page.waitForURL(/urn@1\.0/);
  return page;
}

test('a site of one manual opens on it, with or without script, and every link leads somewhere', async () => {
  for (const javaScriptEnabled of [true, false]) {
    await (await open('', { javaScriptEnabled })).waitForURL(/\/docs\/urn\/index\.html$/);
  }
  expect(faultsOfLinks((await ready()).folder, '/docs/').faults).toEqual([]);
});

test("an address that names the site's own edition leads to the same place", async () => {
  const page = await open('urn/Care.html');
  const pinned = await page.locator('.pinned').evaluate((link) => link.href);
  expect(pinned).toMatch(/\/docs\/urn@2\.0\/Care\.html$/);
  await page.goto(`${pinned}#Parts`, { waitUntil: 'commit' });
  await page.waitForURL(/\/urn\/Care\.html#Parts$/);
  await (await open('urn@2.0/-/changes.html')).waitForURL(/\/urn\/-\/changes\.html$/);
});

test('the switch leads to where an edition has an entry in passing, and says so', async () => {
  const page = await switchFrom('heat -g');
  expect(await page.locator('.toast').textContent()).toMatch(/^Edition 1\.0 has heat -g only in passing/);
  expect(await page.locator(':target').textContent()).toBe('heat');
});

test('the note on a missing entry names it, and stays until it is closed', async () => {
  const page = await switchFrom('polish', PHONE);
  await page.reload();
  expect(await page.locator('.toast').textContent()).toBe('Edition 1.0 has no entry for polish.');
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Close this note' }).click();
  await page.reload();
  expect(await page.locator('.toast').count()).toBe(0);
});

test('the page of changes leads with changes of meaning, and folds the rest away', async () => {
  const page = await open('urn/-/changes.html');
  expect(await page.locator('main h2').allTextContents()).toEqual(['Added', 'Changed', 'Reworded', 'Regrouped']);
  expect(await page.locator('.changes a:visible').allTextContents()).toEqual(['polish', 'heat', 'rinse']);
  expect(await page.locator('details .changes a').allTextContents()).toEqual(['drain', 'heat -g']);
});

test('notation is in neither what the button copies nor a selection', async () => {
  const page = await open('urn/Commands.html');
  await page.locator('.listing:has(.notation) .copy').click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^echo this .* goes on\nfalse$/);
  await page.locator('pre:has(.notation)').selectText();
  await page.keyboard.press('Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/goes on\nthis +on\nfalse\n*$/);
});

test('at 360 px the copy button is clear of the code', async () => {
  const listing = (await open('urn/Commands.html', PHONE)).locator('.listing:has(.notation)');
  const [button, code] = [await listing.locator('.copy').boundingBox(), await listing.locator('code').boundingBox()];
  expect(button.y + button.height).toBeLessThanOrEqual(code.y);
});

test('a preview has text where an entry or an anchor starts with a listing or a list', async () => {
  const page = await open('urn/Care.html');
  for (const [name, text] of Object.entries({ fill: 'fill litres', rinse: 'Takes 3 litres.', Parts: 'A tap.' })) {
    await page.locator('article').getByRole('link', { name }).focus();
    await page.locator('article').getByRole('link', { name }).hover();
    await page.getByRole('tooltip').getByText(text).waitFor();
  }
});

test('keys turn the page, but not while they are typed or scroll a listing', async () => {
  const page = await open('urn/Commands.html');
  await page.locator('pre').first().press('ArrowRight');
  await page.keyboard.press('/');
  await page.keyboard.type('np');
  expect(await page.locator('.search input').inputValue()).toBe('np');
  expect(page.url()).toMatch(/Commands\.html/);
  await open('urn/index.html');
  for (const [key, name] of Object.entries({ n: 'Commands', ArrowRight: 'Care', p: 'Commands', ArrowLeft: 'index' })) {
    await page.keyboard.press(key);
    await page.waitForURL(`**/${name}.html`);
  }
});
