import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, describe, expect } from 'vitest';
import { build } from '../../extractor/index.ts';
import { serveSite } from '../../extractor/site/serve.ts';
import { startCli } from '../support/cli.ts';
import { EMULATOR_ENV, EMULATOR_IMAGE } from '../support/emulator.ts';
import { scratch } from '../support/environment.ts';
import { PANTRY } from '../support/pantry.ts';
import { processesLike, uniqueSleep } from '../verify/run.ts';
import { axeViolations, openPage, PHONE, sidewaysOverflow, testInBrowser } from './browser.ts';

const PATIENCE = { timeout: 30_000 };
const stops: Array<() => unknown> = [];
afterAll(() => Promise.all(stops.map((stop) => stop())));

async function serve(project: string) {
  const { child, output, finished } = startCli(['serve', '--port', '0'], { cwd: project });
  stops.push(() => child.kill() && finished);
  await expect.poll(() => output.stdout + output.stderr, { timeout: 200_000 }).toMatch(/http:\S+/);
  return /http:\S+/.exec(output.stdout)[0];
}

/** A plain file server, with the site under a base. */
async function hostWithEmulator(cwd: string) {
  const base = '/some/base/';
  await build(cwd, { cwd, out: join(cwd, 'out'), base, env: EMULATOR_ENV, verify: false, emulator: true });
  const { url, close } = await serveSite({ folder: join(cwd, 'out/site'), base, port: 0 });
  stops.push(close);
  return url;
}

/** `start` publishes the project with that back end, and gives the site's address. */
const BACK_ENDS = [
  { name: 'serve', needs: ['bwrap'], start: serve, shell: /^bash \d[\d.]+, in a sandbox/ },
  { name: 'emulator', needs: [EMULATOR_IMAGE], start: hostWithEmulator, shell: /^bash 5[\d.]+ from Debian 12/ },
];

const rowsOf = async (page: Page) =>
  (await page.locator('.xterm-rows > div').allTextContents()).map((row) => row.replaceAll('\u00a0', ' ').trimEnd());
const screenOf = async (page: Page) => (await rowsOf(page)).join('\n').trimEnd();
const expectScreen = (page: Page, pattern: RegExp | string) =>
  expect.poll(() => screenOf(page), PATIENCE).toMatch(pattern);
const whenReady = (page: Page) => page.locator('.playground[data-state=ready]').waitFor();
const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function tryIt(page: Page, text: string) {
  await page.locator('.listing', { hasText: text }).getByRole('button', { name: 'Try it' }).first().click();
  await whenReady(page);
}

async function enter(page: Page, line: string) {
  await page.keyboard.insertText(line);
  await page.keyboard.press('Enter');
}

describe.each(BACK_ENDS)('the terminal of $name', ({ name, needs, start, shell }) => {
  const test = testInBrowser(...needs);
  let site: Promise<string> | undefined;
  const open = async (options = {}) => {
    site ??= start(scratch(PANTRY));
    return openPage(`${await site}pantry/index.html`, options);
  };

  test('runs an example, lets the reader change it, and starts over', async () => {
    const page = await open();
    expect(await page.locator('.try').count()).toBe(4);
    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(fetched.filter((url) => /terminal|emulator/.test(url))).toEqual([]);
    await tryIt(page, 'file=jam');
    const verified = /^\$ file=jam.tar.gz\n\$ echo "\$\{file%.\*\}!"\njam.tar!\n\$$/;
    await expectScreen(page, verified);
    expect(await page.locator('.playground .shell').textContent()).toMatch(shell);

    for (const key of ['ArrowUp', 'ArrowUp', 'Backspace', 'Backspace', 'x', 'z', 'Enter'])
      await page.keyboard.press(key);
    await enter(page, 'touch crumb; echo "${file##*.}"');
    await expectScreen(page, /\nxz\n\$$/);
    await enter(page, '!! again');
    await expectScreen(page, /\nxz again\n\$$/);

    await click(page, 'Start over');
    await expectScreen(page, verified);
    await enter(page, 'echo $file *');
    await expectScreen(page, /\njam.tar.gz \*\n\$$/);
  });

  test('is prepared as the check was, and only one is open', async () => {
    const page = await open();
    await tryIt(page, 'list.txt');
    await expectScreen(page, /^\$ echo .*\njam.tar.gz top kg oats\n\$$/);
    await tryIt(page, 'status $?');
    await expectScreen(page, /^\$ false\n\$ echo "status \$\?"\nstatus 1\n\$$/);
    expect(await page.locator('.playground').count()).toBe(1);
  });

  test('has Readline with the inputrc, job control, and a way out', async () => {
    const page = await open();
    await tryIt(page, 'C-xj');
    await expectScreen(page, /^\$ echo jam$/);
    await page.keyboard.press('Alt+t');
    await page.keyboard.press('Control+a');
    await expect.poll(() => page.locator('.xterm-cursor').textContent(), PATIENCE).toBe('j');
    await page.keyboard.press('Control+k');
    await expectScreen(page, /^\$$/);

    await tryIt(page, 'file=jam');
    await enter(page, '(echo asleep; exec sleep 100)');
    await expectScreen(page, /\nasleep$/);
    await page.keyboard.press('Control+z');
    await expectScreen(page, /Stopped.*\n\$$/);
    await enter(page, 'fg');
    await expectScreen(page, /\$ fg\n.*sleep 100 \)$/);
    // bash names the job a moment before it hands over the terminal.
    const interrupt = () => page.keyboard.press('Control+c').then(() => screenOf(page));
    await expect.poll(interrupt, { ...PATIENCE, interval: 500 }).toMatch(/\n\$$/);
    await enter(page, 'jobs; echo none');
    await expectScreen(page, /echo none\nnone\n\$$/);

    await page.keyboard.press('Shift+Tab');
    expect(await page.locator(':focus').textContent()).toBe('Close');
    await page.keyboard.press('Enter');
    expect(await page.locator(':focus').textContent()).toBe('Try it');
    expect(await page.locator('.playground').count()).toBe(0);
  });

  test('stays usable under `yes`, and takes output only as text', async () => {
    const page = await open();
    await tryIt(page, 'file=jam');
    await enter(page, 'yes');
    await expectScreen(page, /^(y\n){5}/);
    await page.locator('[data-icon=theme]').click();
    await page
      .locator('.xterm-rows')
      .evaluate((rows) => new Promise((done) => requestAnimationFrame(() => done(rows.id))));
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
    await page.locator('[data-icon=theme]').click();
    await page.locator('.xterm').click();
    await page.keyboard.press('Control+c');
    await expectScreen(page, /\n\$$/);

    await page.evaluate(() => navigator.clipboard.writeText('mine'));
    const dialogs: string[] = [];
    page.once('dialog', (dialog) => dialogs.push(dialog.message()) && dialog.dismiss());
    await enter(
      page,
      String.raw`printf '\e[H\e[2J\e]52;c;ZXZpbA==\a\e]0;evil\a\e]8;;http://127.0.0.1/\a<img src=x>\e]8;;\a\n'`,
    );
    await expectScreen(page, /^<img src=x>\n\$$/);
    await page.locator('.xterm-screen').click({ position: { x: 20, y: 8 }, delay: 50 });
    expect([dialogs, await page.locator('.playground :is(img, .xterm a)').count()]).toEqual([[], 0]);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('mine');
    expect(await page.title()).not.toContain('evil');

    await enter(page, 'exit 3');
    await page.locator('.playground [role=status]', { hasText: 'has ended' }).waitFor();
  });

  test('works on a phone, in the dark', async () => {
    const page = await open({ ...PHONE, colorScheme: 'dark' });
    await tryIt(page, 'file=jam');
    await page.keyboard.type('cho one two');
    for (const key of ['Alt', 't', 'Ctrl', 'a', 'e', 'Right', 'Left', 'Enter']) {
      await (key.length > 1 && key !== 'Enter' ? click(page, key) : page.keyboard.press(key));
    }
    await expectScreen(page, /\ntwo one\n\$$/);
    await page.keyboard.type('echo $shel');
    await click(page, 'Tab');
    await expectScreen(page, /\$ echo \$shelf$/);
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(await axeViolations(page)).toEqual([]);
  });

  if (name === 'serve') {
    test('ends with its page, and so does all that it started', async () => {
      const page = await open();
      const sleep = uniqueSleep();
      await tryIt(page, 'file=jam');
      await enter(page, `trap '' HUP; setsid ${sleep} & nohup ${sleep} & ${sleep}`);
      await expect.poll(() => processesLike(sleep).length, PATIENCE).toBe(3);
      await page.goto('about:blank');
      await expect.poll(() => processesLike(sleep), PATIENCE).toEqual([]);
    });
  }
});

testInBrowser(EMULATOR_IMAGE)(
  'the emulator is downloaded once, with a progress bar, and ends with its terminal',
  async () => {
    const project = scratch(PANTRY);
    const site = await hostWithEmulator(project);
    const folder = join(project, 'out/site/assets/emulator');
    const machine = join(
      folder,
      readdirSync(folder).find((name) => name.startsWith('machine')),
    );
    const whole = readFileSync(machine);
    const page = await openPage(`${site}pantry/index.html`);
    writeFileSync(machine, whole.subarray(0, 100_000));
    await page.locator('.try').first().click();
    await page.locator('.playground[data-state=ended]', { hasText: 'could not be started' }).waitFor();

    writeFileSync(machine, whole);
    await click(page, 'Start over');
    await page.locator('progress').waitFor();
    await whenReady(page);
    expect(await page.locator('progress').evaluate(({ value, hidden }) => [value, hidden])).toEqual([1, true]);
    await click(page, 'Close');
    await expect.poll(() => page.workers(), PATIENCE).toEqual([]);

    rmSync(machine);
    await page.goto(`${site}pantry/index.html?again`);
    await tryIt(page, 'file=jam');
    await page.getByRole('link', { name: 'Packages and licences' }).click();
    await page.getByRole('cell', { name: 'coreutils', exact: true }).waitFor();
    await page.setViewportSize(PHONE.viewport);
    expect([await sidewaysOverflow(page), await axeViolations(page)]).toEqual([0, []]);
  },
);
