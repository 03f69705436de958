import { spawnSync } from 'node:child_process';
import axeCore from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, expect, vi } from 'vitest';
import { serveSite } from '../../extractor/site/serve.ts';
import { missing, testWith } from '../support/environment.ts';

/** The headless shell takes a third less time than the whole browser. */
const CHROMIUM =
  ['chromium-headless-shell', 'chromium', 'google-chrome', 'chromium-browser'].find(
    (name) => missing(name).length === 0,
  ) ?? 'chromium';

export const PHONE = { viewport: { width: 360, height: 740 } };

const AXE = axeCore.source;

let browser: Promise<Browser> | undefined;
const pages = new Map<boolean, Page>();
const complaints: string[] = [];

function launch() {
  return chromium.launch({
    executablePath: spawnSync('sh', ['-c', 'command -v "$1"', 'sh', CHROMIUM], { encoding: 'utf8' }).stdout.trim(),
    args: [
      '--disable-background-networking',
      '--disable-gpu',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** Any error in the console, and any request to another host, fails the test that is running. */
async function newPage(javaScriptEnabled: boolean) {
  browser ??= launch();
  const page = await (await browser).newPage({ javaScriptEnabled, permissions: ['clipboard-read', 'clipboard-write'] });
  page.setDefaultTimeout(60_000);
  page.on(
    'console',
    (message) => message.type() === 'error' && complaints.push(`${message.location().url}: ${message.text()}`),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'request',
    (request) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) && complaints.push(request.url()),
  );
  return page;
}

/** A new window costs far more than a navigation, so tests share one. */
export async function openPage(url: string, options: BrowserContextOptions = {}) {
  const { viewport = { width: 1400, height: 900 }, colorScheme = 'light', javaScriptEnabled = true } = options;
  const page = pages.get(javaScriptEnabled) ?? (await newPage(javaScriptEnabled));
  pages.set(javaScriptEnabled, page);
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme, media: 'screen' });
  const isSameDocument = page.url().split('#')[0] === url.split('#')[0];
  if (isSameDocument) await page.goto('about:blank');
  await page.goto(url);
  return page;
}

/** `testWith` for tests that open pages. The browser ends with the file or `describe` that calls it. */
export function testInBrowser(...needs: string[]) {
  // The first test waits for the build.
  vi.setConfig({ testTimeout: 400_000 });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    const launched = browser;
    browser = undefined;
    pages.clear();
    await (await launched)?.close();
  });
  return testWith(CHROMIUM, ...needs);
}

/** Builds and serves a site when the first test asks for it. */
export function sharedSite(base: string, build: (base: string) => Promise<string>) {
  let site: Promise<{ folder: string; url: string; close(): Promise<void> }> | undefined;
  afterAll(async () => (await site)?.close());
  const start = async () => {
    const folder = await build(base);
    const { url, close } = await serveSite({ folder, base, port: 0 });
    return { folder, url, close };
  };
  const ready = () => {
    site ??= start();
    return site;
  };
  return {
    ready,
    open: async (path: string, options?: BrowserContextOptions) => openPage((await ready()).url + path, options),
  };
}

/** By default with all the rules that axe turns on. */
export async function axeViolations(page: Page, rules?: string[]) {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(AXE);
  const options = { resultTypes: ['violations'], runOnly: rules };
  const { violations } = await page.evaluate((given) => axe.run(given), options);
  return violations.map(
    ({ id, nodes }) => `${page.url()}: ${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

export function sidewaysOverflow(page: Page) {
  return page.evaluate(async () => {
    await document.fonts.ready;
    return document.documentElement.scrollWidth - document.documentElement.clientWidth;
  });
}

/** Waits until both kinds of result are in, and gives each one's name, place and whole text. */
export async function searchResults(page: Page) {
  await page.locator('.search [role=status]', { hasText: /^(\d+|No) result/ }).waitFor();
  return page.locator('.result').evaluateAll((results) =>
    results.map((each) => ({
      name: each.firstChild.textContent,
      href: decodeURIComponent(each.href),
      text: each.textContent,
    })),
  );
}
