import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Page } from 'playwright-core';
import { imageFolder } from '../extractor/site/emulator/image.ts';
import { serveSite } from '../extractor/site/serve.ts';
import { type Benchmark, CORPUS, type Finding } from './benchmark.ts';
import { measure, median, trueman } from './measure.ts';

const CHROMIUM = '/usr/bin/chromium';
const PAGE = 'bash/Shell-Parameter-Expansion.html';
const CLICKS = 5;

/** Timed in the page, until the example has run and the screen ends with a prompt. */
async function secondsToPrompt(page: Page): Promise<number> {
  await page.evaluate(`performance.mark('click'); document.querySelector('.listing[data-check] > .try').click()`);
  const timed = await page.waitForFunction(`(() => {
    const rows = [...document.querySelectorAll('.xterm-rows > div')].map((row) => row.textContent.trim()).filter(Boolean);
    const hasRun = rows.length > 2 && rows.at(-1) === '$' && !rows.some((row) => row.includes('../session'));
    return hasRun && performance.measure('prompt', 'click').duration;
  })()`);
  return Number(await timed.jsonValue()) / 1000;
}

/** Each click is a new reader's first, with nothing in the browser's cache. */
async function clickToPrompt(site: string, limit: number): Promise<Finding> {
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu'] });
  const times: number[] = [];
  try {
    for (let click = 0; click < CLICKS; click++) {
      const page = await browser.newPage();
      await page.goto(site + PAGE);
      await page.locator('.listing[data-check] > .try').first().scrollIntoViewIfNeeded();
      times.push(await secondsToPrompt(page));
      await page.close();
    }
  } finally {
    await browser.close();
  }
  const text = `${median(times).toFixed(2)} s from click to prompt, ${Math.max(...times).toFixed(2)} s at most (limit ${limit} s)`;
  return { text, isWithinLimit: median(times) <= limit };
}

const tryWithServe: Benchmark = {
  name: 'try-it-serve',
  needs: [CORPUS, CHROMIUM],
  async run(cwd) {
    const flags = ['--no-verify', '--no-editions', '--port', '0', '--out', 'out'];
    const [node = '', ...args] = trueman(cwd, 'serve', 'bash', ...flags).argv;
    const server = spawn(node, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    const closed = once(server, 'close');
    try {
      let site = '';
      for await (const line of createInterface(server.stdout)) {
        site ||= /http:\S+/.exec(line)?.[0] ?? '';
        if (line.startsWith('Wrote')) return await clickToPrompt(site, 1);
      }
      throw new Error('trueman serve ended');
    } finally {
      server.kill();
      await closed;
    }
  },
};

/** In the user's own cache, where `trueman fetch --emulator` puts it. */
const EMULATOR_IMAGE = imageFolder();

const tryInEmulator: Benchmark = {
  name: 'try-it-emulator',
  needs: [CORPUS, CHROMIUM, EMULATOR_IMAGE],
  async run(cwd) {
    process.env.TRUEMAN_CACHE = dirname(EMULATOR_IMAGE);
    await measure(trueman(cwd, 'build', 'bash', '--emulator', '--no-verify', '--no-editions', '--out', 'out'));
    const { url, close } = await serveSite({ folder: join(cwd, 'out/site'), port: 0 });
    return clickToPrompt(url, 5).finally(close);
  },
};

export const TERMINAL_BENCHMARKS: Benchmark[] = [tryWithServe, tryInEmulator];
