import { describe, expect } from 'vitest';
import { faultsOfLinks } from '../site/html.ts';
import { buildKettle, kettleProject } from '../site/kettle.ts';
import { axeViolations, PHONE, searchResults, sharedSite, sidewaysOverflow, testInBrowser } from './browser.ts';

const test = testInBrowser('bash');
const { ready, open } = sharedSite('/our docs/tea/', (base) =>
  buildKettle(kettleProject(), '--base', base, '--no-sandbox', '--shell', 'bash', '--shell', 'bash --norc'),
);

const KINDS_OF_PAGE = [
  'index.html',
  'search.html?q=boil',
  '404.html',
  'checks.html',
  'kettle/index.html',
  'kettle/Commands.html#index-boil',
  'kettle/Settings.html',
  'kettle/Index.html',
  'kettle/-/contents.html',
  'kettle/-/entries.html',
  'kettle/-/changes.html',
  'kettle/-/all.html',
  'kettle/-/copying.html',
  'kettle@1.0/Commands.html',
  'notes/index.html',
];

async function eachKindOfPage(options, inspect) {
  for (const path of KINDS_OF_PAGE) {
    const page = await open(path, options);
    if (path.startsWith('search')) await searchResults(page);
    await inspect(page, path);
  }
}

async function search(page, query: string, key = '/') {
  await page.keyboard.press(key);
  await page.keyboard.type(query);
  await expect.poll(() => page.locator('.search input').inputValue()).toBe(query);
  await page.locator('.search input').dispatchEvent('input');
  return searchResults(page);
}

describe('each kind of page', () => {
  test('has nothing for axe to find, light or dark', () =>
    eachKindOfPage({}, async (page) => {
      expect(await axeViolations(page)).toEqual([]);
      // Only the colours differ in the dark.
      await page.emulateMedia({ colorScheme: 'dark' });
      expect(await axeViolations(page, ['color-contrast', 'link-in-text-block'])).toEqual([]);
    }));

  test('fits a screen of 360 px', () =>
    eachKindOfPage(PHONE, async (page, path) => expect(await sidewaysOverflow(page), path).toBe(0)));

  test('has only links that lead somewhere, under a base path', async () => {
    const { faults, followed } = faultsOfLinks((await ready()).folder, '/our%20docs/tea/');
    expect(faults).toEqual([]);
    expect(followed).toBeGreaterThan(300);
  });
});

describe('search', () => {
  test('works by keyboard alone, and has nothing for axe to find', async () => {
    const page = await open('kettle/Safety.html');
    const results = await search(page, 'boil', 'Control+k');
    expect(results.slice(0, 2).map(({ name }) => name)).toEqual(['boil', 'boil -q']);
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(/Commands/);
    expect(await page.locator(':target').textContent()).toBe('-q');
  });

  test('closes on Escape', async () => {
    const page = await open('kettle/Safety.html');
    await search(page, 'boil');
    await page.keyboard.press('Escape');
    expect(await page.locator('dialog').isVisible()).toBe(false);
  });

  test('finds words of the text, with an excerpt, in all manuals or in one', async () => {
    const page = await open('search.html?q=rooibos');
    expect((await searchResults(page))[0].href).toContain('/our docs/tea/notes/index.html');
    expect(await page.locator('.result mark').first().textContent()).toBe('Rooibos');
    await page.selectOption('.search select', 'kettle');
    await page.getByText('No results for “rooibos” in kettle 2.0').waitFor();
    await page.getByRole('button', { name: 'Search all manuals' }).click();
    await page.locator('.result mark').first().waitFor();
  });

  test('says so when nothing is found, though some words start alike', async () => {
    const page = await open('search.html?q=boqxzwv');
    expect(await searchResults(page)).toEqual([]);
    expect(await page.getByRole('status').textContent()).toMatch(/^No results for “boqxzwv”\. Try fewer words/);
  });

  test('forgives a typing error, and says so above the results', async () => {
    const page = await open('search.html?q=KETLE_HEAT', PHONE);
    expect((await searchResults(page))[0].name).toBe('KETTLE_HEAT');
    const [hint, first] = [page.getByRole('status'), page.locator('.result').first()];
    expect(await hint.textContent()).toContain('for kettle_HEAT, in place of “KETLE_HEAT”');
    expect((await hint.boundingBox()).y).toBeLessThan((await first.boundingBox()).y);
  });

  for (const path of ['kettle/Safety.html', 'kettle/Commands.html'])
    test(`Back from a result opens it again on ${path}`, async () => {
      const page = await open(path);
      await search(page, 'boil');
      await page.keyboard.press('Enter');
      await page.waitForURL(/Commands.html#/);
      expect(await page.locator('dialog').isVisible()).toBe(false);
      await page.goBack();
      expect((await searchResults(page))[0].name).toBe('boil');
      expect(await page.locator('dialog input').inputValue()).toBe('boil');
    });

  for (const file of ['search.json', 'names.json', 'words-0.json'])
    test(`works again after a request for ${file} failed`, async () => {
      const page = await open('kettle/Safety.html');
      await page.route(`**/${file}`, (route) => route.fulfill({ body: 'cut short' }));
      await page.keyboard.press('/');
      await page.keyboard.type('boil');
      await page.getByRole('button', { name: 'Try again' }).waitFor();
      await page.unrouteAll({ behavior: 'wait' });
      await page.getByRole('button', { name: 'Try again' }).click();
      expect((await searchResults(page))[0].name).toBe('boil');
    });

  test('starts from the home page', async () => {
    const page = await open('index.html');
    await page.getByRole('link', { name: 'boil -q' }).click();
    expect((await searchResults(page))[0].name).toBe('boil -q');
  });
});

describe('reading', () => {
  test('a name in code links to its entry and shows a preview, and the same word in prose does not', async () => {
    const page = await open('kettle/Commands.html');
    expect(await page.locator('p:has-text("Empties") .mention').allTextContents()).toEqual(['boil']);
    await page.locator('p .mention', { hasText: 'KETTLE_HEAT' }).hover();
    expect(await page.getByRole('tooltip').textContent()).toContain('How hot the water gets');
    await page.mouse.move(0, 0);
    await page.keyboard.press('Escape');
    await page.locator('p .mention', { hasText: 'boil' }).focus();
    await page.getByRole('tooltip').getByText('Heats the water').waitFor();
  });

  test('an entry lists what refers to it', async () => {
    const page = await open('kettle/Settings.html');
    expect(await page.locator('.referrers').first().textContent()).toBe('Referred to by boil');
  });

  test('a copy button copies commands without prompts or output', async () => {
    const page = await open('kettle/Commands.html');
    await page.locator('.listing:has-text("poured") .copy').click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('echo poured\necho "$KETTLE_HEAT" twice');
  });

  test('a chosen theme outlasts the page', async () => {
    const page = await open('kettle/Commands.html');
    const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await paper();
    await page.getByRole('button', { name: /light and dark/ }).click();
    await page.reload();
    expect(await paper()).not.toBe(light);
    await page.getByRole('button', { name: /light and dark/ }).click();
    expect(await paper()).toBe(light);
  });

  test('needs no JavaScript, on a phone either', async () => {
    const page = await open('kettle/Commands.html', { ...PHONE, javaScriptEnabled: false });
    await page.getByRole('button', { name: 'Contents' }).click();
    expect(await page.locator('.tree [aria-current]').textContent()).toBe('Commands');
    await page.locator('.tree').getByText('Settings').click();
    expect(await page.locator('h1').textContent()).toBe('2 Settings');
  });

  test('prints the text alone', async () => {
    const page = await open('kettle/Commands.html');
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator(':is(.masthead, .sidebar, .outline, .pager):visible').count()).toBe(0);
    expect(await page.locator('h1').isVisible()).toBe(true);
  });

  test("makeinfo's page for an anchor leads to it", async () => {
    const page = await open('kettle/The-heat.html');
    await page.locator('#The-heat:target').waitFor({ state: 'attached' });
    await page.waitForLoadState();
  });
});

describe('evidence', () => {
  test('an example shows its status and what it was checked on', async () => {
    const page = await open('kettle/Commands.html');
    expect(await page.locator('.listing:has-text("poured") .status').textContent()).toMatch(/^Verified on bash \d/);
  });

  test('an addition says that it is no part of the manual', async () => {
    const page = await open('kettle/Commands.html');
    expect(await page.locator('.additions').textContent()).toMatch(
      /Not part of the manual.*Counting the litres Verified on bash/s,
    );
  });

  test('a failure shows expected beside actual, and an erratum stands at the wrong statement', async () => {
    const page = await open('kettle/Settings.html');
    const sides = await page.locator('.listing:has-text("lukewarm") .comparison > div').allTextContents();
    expect(sides).toEqual([expect.stringMatching(/^Expected.*tepid/s), expect.stringMatching(/^Actual.*lukewarm/s)]);
    expect(await page.locator('.listing:has-text("mountain") .finding').textContent()).toMatch(
      /^Erratum on bash.*Water boils at 100/,
    );
  });

  test('one page sums up failures, errata, coverage and shells', async () => {
    const page = await open('checks.html');
    expect(await page.locator('h2').allTextContents()).toEqual(
      expect.arrayContaining(['By shell', 'Failures', 'Errata', 'Coverage']),
    );
    expect(await page.getByRole('rowheader', { name: 'bash --norc' }).count()).toBe(1);
  });
});

describe('editions', () => {
  async function switchTo(page, edition: string) {
    await page.locator('.editions summary').click();
    await page.locator('.editions').getByRole('link', { name: edition }).click();
    await page.locator('.editions summary', { hasText: edition }).waitFor();
  }

  test('the switch stays on the entry, even one that has moved to another page', async () => {
    const page = await open('search.html?q=simmer');
    await page.goto((await searchResults(page))[0].href);
    expect(page.url()).toContain('/kettle/Settings.html#');
    await switchTo(page, '1.0');
    expect(page.url()).toContain('/kettle@1.0/Commands.html#');
    expect(await page.locator(':target').textContent()).toBe('simmer');
  });

  test('the switch says so when the other edition lacks the entry', async () => {
    const page = await open('search.html?q=descale');
    await page.goto((await searchResults(page))[0].href);
    expect(await page.locator('div:has(> :target) .since').textContent()).toBe('documented since 2.0');
    await switchTo(page, '1.0');
    await page.getByText('Edition 1.0 has no entry for descale.').waitFor();
  });

  test('the page of changes lists what was added, removed and reworded', async () => {
    const page = await open('kettle/-/changes.html');
    const names = (change: string) => page.locator(`[data-change=${change}] a code`).allTextContents();
    expect([await names('added'), await names('removed'), await names('changed')]).toEqual([
      ['descale'],
      ['whistle'],
      ['KETTLE_HEAT'],
    ]);
    const reworded = page.locator('.changes li', { hasText: 'How hot' });
    expect(await reworded.locator('del, ins').allTextContents()).toEqual([
      expect.stringContaining('degrees'),
      expect.stringContaining('kelvins'),
    ]);
  });

  test('search looks in the edition being read', async () => {
    const [first] = await search(await open('kettle@1.0/index.html'), 'whistle');
    expect(first).toMatchObject({ name: 'whistle', href: expect.stringContaining('/kettle@1.0/') });
    const usual = await search(await open('kettle/index.html'), 'whistle');
    expect(usual.filter(({ href }) => href.includes('@1.0'))).toEqual([]);
  });
});

describe('markup stays inert', () => {
  const live = (page) =>
    page.evaluate(() => [
      window.attacked,
      document.querySelectorAll('body script, [onerror], [href^="javascript:"]').length,
    ]);

  test("in a manual and in an example's output", async () => {
    for (const path of [
      'kettle/Safety.html',
      'kettle/Index.html',
      'kettle/-/all.html',
      'notes/index.html',
      'checks.html',
    ]) {
      const page = await open(path);
      expect(await live(page), path).toEqual([undefined, 0]);
      if (path.startsWith('kettle'))
        expect(await page.locator('main').textContent()).toContain('<script>window.attacked');
    }
  });

  test('in a query and in its results', async () => {
    for (const query of [
      '<img src=x onerror="window.attacked = 1">',
      'scalding',
      '</select><script>window.attacked=1</script>zzz',
    ]) {
      const page = await open(`search.html?q=${encodeURIComponent(query)}&in=${encodeURIComponent(query)}`);
      const results = await searchResults(page);
      if (query === 'scalding') expect(results[0].text).toContain('<script>');
      expect(await live(page), query).toEqual([undefined, 0]);
    }
  });
});
