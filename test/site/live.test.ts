import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildManuals } from '../../extractor/pipeline/build.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { contentsOf, scratch } from '../support/environment.ts';
import { liveSiteOf } from '../support/live.ts';
import { potProject } from './pot.ts';

const statusesIn = (html: unknown) =>
  [...new Set([...String(html).matchAll(/data-status="([\w-]+)"/g)].map(([, status]) => status))].sort();

test('before a check has run, no page says more than that', async () => {
  const site = await liveSiteOf(await potProject());
  expect(statusesIn(await site.read('pot/Brewing.html'))).toEqual(['pending', 'set-aside', 'unchecked']);
  expect(await site.read('pot/Commands.html')).toContain('Not run yet');
  const checks = await site.read('checks.html');
  expect(checks).toMatch(/<b>0%<\/b>.*<b>0<\/b> <span class="status" data-status="verified"/s);
  expect(checks).toContain(`<b>${site.content.checks.length}</b> <span class="status" data-status="pending"`);
  expect(await site.read('pot/-/search/passages-0.json')).not.toContain('verified');
});

test('counts grow as the checks run, and the output is then that of a build', async () => {
  const cwd = await potProject();
  const site = await liveSiteOf(cwd);
  // The first page loads the theme, which may take longer than all the checks.
  await site.read('checks.html');
  const drafts: Array<Promise<unknown>> = [];
  await site.complete({ onProgress: () => drafts.push(site.read('checks.html')) });
  const verified = (await Promise.all(drafts)).map((html) =>
    Number(/<b>(\d+)<\/b> <span[^>]*"verified"/.exec(`${html}`)[1]),
  );
  expect(verified[0]).toBeLessThan(verified.at(-1));

  const out = scratch();
  await buildManuals([], { cwd, out, sandbox: false, diagnostics: new Diagnostics() });
  expect(contentsOf(join(cwd, 'out'))).toEqual(contentsOf(out));
  expect(site.progressAt('pot/Brewing.html').activity).toBeUndefined();
});

test.each(['Commands', 'Brewing'])(
  'the checks of %s go first while it is open, and work that is given up writes nothing',
  async (page) => {
    const cwd = await potProject();
    const site = await liveSiteOf(cwd);
    const path = `pot/${page}.html`;
    const { version } = site.progressAt(path);
    const stop = new AbortController();
    const onProgress = (done: number) => done >= 3 && stop.abort();
    await expect(site.complete({ signal: stop.signal, onProgress })).rejects.toThrow('aborted');
    const ran = site.content.checks.filter((check) => !site.content.awaited.has(check));
    const isShown = (check) => [check, ...(check.sentences ?? [])].some((each) => each.page?.path === page);
    expect(ran.map(isShown)).toEqual(ran.map(() => true));
    expect(site.progressAt(path).version).not.toBe(version);
    expect(statusesIn(await site.read(path))).toContain('pending');
    expect(existsSync(join(cwd, 'out'))).toBe(false);
  },
);

test('a check that has run on one shell of two is still shown as not run', async () => {
  const site = await liveSiteOf(await potProject(), { shells: ['bash', 'bash --posix'] });
  const stop = new AbortController();
  await site.complete({ signal: stop.signal, onProgress: (done) => done >= 3 && stop.abort() }).catch(() => {});
  expect(statusesIn(await site.read('pot/-/all.html'))).toEqual(['pending']);
});

test("after a save, the last reading's checks stand in with no result until the new ones are collected", async () => {
  const cwd = await potProject();
  const memory = new Map();
  const first = await liveSiteOf(cwd, { memory });
  const unrun = await first.read('pot/Brewing.html');
  await first.complete({});
  const file = join(cwd, 'checks/pot.md');
  writeFileSync(file, readFileSync(file, 'utf8').replace('## Sums', '## Totals'));

  const site = await liveSiteOf(cwd, { memory }, first);
  const articleOf = (html) => /<article.*<\/article>/s.exec(html)[0];
  expect(articleOf(await site.read('pot/Brewing.html'))).toBe(articleOf(unrun));
  await site.complete({});
  expect(await site.read('pot/Brewing.html')).toContain('Totals');
  expect(statusesIn(await site.read('pot/Brewing.html'))).not.toContain('pending');
});
