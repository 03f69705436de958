import { spawnSync } from 'node:child_process';
import axeCore from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, expect, vi } from 'vitest';
import { serveSite } from '../../extractor/site/serve.ts';
import { missing } from '../support/environment.ts';

// The first test of a file waits for the build.
vi.setConfig({ testTimeout: 400_000 });

/** The command that starts a Chromium, for `testWith`. */
export const CHROMIUM =
  ['chromium', 'google-chrome', 'chromium-browser'].find((name) => missing(name).length === 0) ?? 'chromium';

export const PHONE = { viewport: { width: 360, height: 740 } };

const AXE = axeCore.source;

let browser: Promise<Browser> | undefined;
const pages = new Map<boolean, Page>();
const closers: Array<() => Promise<unknown>> = [];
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

afterEach(() => expect(complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await (await browser)?.close();
  for (const close of closers) await close();
});

/** Builds and serves a site when the first test asks for it. */
export function sharedSite(base: string, build: (base: string) => Promise<string>) {
  let site: Promise<{ folder: string; url: string }> | undefined;
  const start = async () => {
    const folder = await build(base);
    const { url, close } = await serveSite({ folder, base, port: 0 });
    closers.push(close);
    return { folder, url };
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

export async function axeViolations(page: Page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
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
