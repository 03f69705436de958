import { join } from 'node:path';
import { expect } from 'vitest';
import { buildPot } from '../site/pot.ts';
import { axeViolations, PHONE, sharedSite, sidewaysOverflow, testInBrowser } from './browser.ts';

const test = testInBrowser('bash');
const { open } = sharedSite('/our docs/', async (base) => join(await buildPot('--base', base), 'site'));

const sentence = (page, text: string) => page.locator('.sentence', { hasText: text });
const style = (locator, name: string) => locator.evaluate((each, key) => getComputedStyle(each)[key], name);

async function openMarked(path: string, options?) {
  const page = await open(path, options);
  await page.getByRole('switch').setChecked(true);
  await page.locator('.sentence-mark').first().waitFor();
  return page;
}

test('with the switch off a page loads nothing for it, and marks only what is wrong', async () => {
  const page = await open('pot/Brewing.html');
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  expect(await page.locator('script[src*=sentences], .cites:visible').count()).toBe(0);
  expect(await style(sentence(page, 'Sums'), 'textDecorationLine')).toBe('none');
  expect(await style(sentence(page, 'make five'), 'textDecorationStyle')).toBe('wavy');
  expect(await page.getByText('They make four.').isVisible()).toBe(true);
});

test('each status has a sign and a name of its own, and the choice outlasts the page', async () => {
  const page = await openMarked('pot/Brewing.html');
  await page.reload();
  await page.locator('.sentence-mark').first().waitFor();
  const pairs = await page
    .locator('.sentence-mark')
    .evaluateAll((marks) => marks.map((each) => [getComputedStyle(each, '::before').maskImage, each.ariaLabel]));
  expect([...new Map(pairs).values()]).toEqual(['Checked', 'Set aside', 'Unchecked', 'Erratum', 'Failed']);
  await page.getByRole('switch').click();
  expect(await page.locator('.sentence-mark:visible').count()).toBe(0);
});

test('a sentence opens its checks by keyboard, and Escape goes back to it', async () => {
  const page = await openMarked('pot/Brewing.html');
  await sentence(page, 'A cup').getByRole('button').focus();
  await page.keyboard.press('Enter');
  await page.locator('.evidence .listing', { hasText: 'hello $cup' }).waitFor();
  expect(await page.locator('.evidence:focus .teaches').allTextContents()).toEqual(['Greeting']);
  await page.keyboard.press('Escape');
  expect(await page.locator('.evidence').count()).toBe(0);
  expect(await sentence(page, 'A cup').locator(':focus').count()).toBe(1);
});

test('on a phone a sentence opens a check of another page, and the link to it unfolds it there', async () => {
  const page = await openMarked('pot/Brewing.html', PHONE);
  await sentence(page, 'Counting').getByRole('button').click();
  await page.locator('.evidence pre', { hasText: 'echo $((3))' }).waitFor();
  expect(await sidewaysOverflow(page)).toBe(0);
  await page.getByRole('link', { name: 'Go to this check, on Commands' }).click();
  await page.locator(':target pre', { hasText: 'echo $((3))' }).waitFor();
  await page.locator(':target .cites a').click();
  await page.locator('.sentence:target', { hasText: 'Counting' }).waitFor();
});

test('the words of a sentence open it too: to a claim, or to why it is set aside', async () => {
  let page = await openMarked('pot/Commands.html');
  await sentence(page, 'Does nothing').click();
  await page.locator('.evidence li', { hasText: 'true prints nothing' }).waitFor();
  page = await openMarked('pot/Brewing.html');
  await sentence(page, 'Tea is nice').click();
  expect(await page.locator('.evidence').textContent()).toContain('It states no behaviour.');
});

test('a check highlights its sentence under the pointer and with the focus', async () => {
  const page = await openMarked('pot/Brewing.html');
  await page.locator('.addition', { hasText: 'Greeting' }).locator('pre').hover();
  expect(await page.locator('.sentence.shown').allTextContents()).toEqual(['A cup is greeted like this:']);
  await page.mouse.move(0, 0);
  await page.locator('.addition > summary', { hasText: 'Rounding' }).focus();
  expect(await page.locator('.sentence.shown').allTextContents()).toEqual(['Division <b>rounds</b> up.']);
  expect(await style(sentence(page, 'Division'), 'backgroundColor')).not.toBe('rgba(0, 0, 0, 0)');
});

test('axe finds nothing in the marks, an open sentence or the page of checks', async () => {
  const page = await openMarked('pot/Brewing.html');
  await sentence(page, 'make five').click();
  await page.locator('.evidence .finding').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await axeViolations(page)).toEqual([]);
  await open('checks.html', PHONE);
  await page.locator('.unchecked summary').first().click();
  expect([await axeViolations(page), await sidewaysOverflow(page)]).toEqual([[], 0]);
});
