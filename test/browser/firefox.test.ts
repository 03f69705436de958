import { spawnSync } from 'node:child_process';
import puppeteer, { type Browser } from 'puppeteer-core';
import { afterAll, expect, vi } from 'vitest';
import { buildUrn } from '../site/urn.ts';
import { missing, testWith } from '../support/environment.ts';
import { PHONE, sharedSite } from './browser.ts';

// Playwright sends commands that Debian's Firefox lacks, so Puppeteer drives it, over WebDriver BiDi.
const FIREFOX = ['firefox-esr', 'firefox'].find((name) => missing(name).length === 0) ?? 'firefox-esr';
const test = testWith(FIREFOX);
// The first test waits for the build.
vi.setConfig({ testTimeout: 400_000 });
const { ready } = sharedSite('/docs/', buildUrn);

/** With no name looked up, only the test's server at 127.0.0.1 can be reached. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

async function open(path: string, viewport = { width: 1400, height: 900 }) {
  browser ??= puppeteer.launch({
    browser: 'firefox',
    executablePath: spawnSync('sh', ['-c', 'command -v "$1"', 'sh', FIREFOX], { encoding: 'utf8' }).stdout.trim(),
    extraPrefsFirefox: OFFLINE,
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
    timeout: 120_000,
  });
  const [{ url }, [page]] = await Promise.all([ready(), browser.then((each) => each.pages())]);
  await page.setViewport(viewport);
  // Unlike `goto`, this is not cut short by a redirect.
  await page.goto('about:blank');
  await page.evaluate((address) => void setTimeout(() => location.assign(address)), url + path);
  const textOf = (selector: string) =>
    vi.waitFor(
      async () => {
        expect(await page.evaluate(() => document.readyState)).toBe('complete');
        return page.$eval(selector, (element) => element.textContent);
      },
      { timeout: 60_000 },
    );
  await textOf('.masthead');
  return { page, textOf };
}

test('in Firefox, a site opens on its manual, a key turns the page, and search finds an entry', async () => {
  const { page, textOf } = await open('');
  await page.keyboard.press('n');
  expect(await textOf('.notation:not(.elision)')).toBe('exit status 1');
  await page.keyboard.press('/');
  await page.keyboard.type('polish');
  await expect.poll(() => textOf('.result'), { timeout: 60_000 }).toMatch(/^polish/);
});

test('in Firefox, a pinned address keeps its anchor, and the switch explains a missing entry', async () => {
  const { page, textOf } = await open('urn@2.0/Commands.html#command-polish');
  expect(await textOf(':target')).toBe('polish');
  await page.click('.editions summary');
  await page.click('.editions [data-edition="1.0"]');
  expect(await textOf('.toast')).toBe('Edition 1.0 has no entry for polish.');
});

test('in Firefox, a link shows its preview', async () => {
  const { page, textOf } = await open('urn/Care.html');
  await page.hover('article .mention');
  expect(await textOf('.preview')).toContain('fill litres');
});

test('in Firefox, a page fits 360 px and its contents open', async () => {
  const { page, textOf } = await open('urn/Commands.html', PHONE.viewport);
  expect(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth)).toBe(0);
  await page.click('[aria-label=Contents][popovertarget]');
  expect(await textOf(':popover-open .tree [aria-current]')).toBe('Commands');
});
