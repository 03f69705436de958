import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { faultsOfLinks, idsAndLinks } from '../site/html.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { corpusEnv, corpusManuals } from '../support/manuals.ts';
import { axeViolations, PHONE, searchResults, sharedSite, sidewaysOverflow, testInBrowser } from './browser.ts';

const MANUALS = ['bash@5.2', 'readline@8.2', 'history@8.2', 'python-readline@3.11'];

const test = testInBrowser('corpus');
const { ready, open } = sharedSite('/manuals/', async (base) => {
  const out = scratch();
  const built = await runCli(['build', ...MANUALS, '--no-verify', '--no-editions', '--base', base, '--out', out], {
    env: corpusEnv(),
  });
  expect(built.status, built.stderr).toBe(0);
  return join(out, 'site');
});

/** The query, the entry that it should find first, and that entry's page. */
const QUERIES = [
  ['$?', '$?', 'bash/Special-Parameters'],
  ['$@', '$@', 'bash/Special-Parameters'],
  ['${var:-word}', '${parameter:-word}', 'bash/Shell-Parameter-Expansion'],
  ['${var:-x}', '${parameter:-word}', 'bash/Shell-Parameter-Expansion'],
  [':-', '${parameter:-word}', 'bash/Shell-Parameter-Expansion'],
  ['##', '${parameter##word}', 'bash/Shell-Parameter-Expansion'],
  ['<<<', '<<<', 'bash/Redirections'],
  ['2>&1', '>&', 'bash/Redirections'],
  ['[[', '[[', 'bash/Conditional-Constructs'],
  ['=~', '=~', 'bash/Conditional-Constructs'],
  ['!!', '!!', 'bash/Event-Designators'],
  ['!$', '$', 'bash/Word-Designators'],
  ['C-r', 'reverse-search-history', 'bash/Commands-For-History'],
  ['ctrl-r', 'reverse-search-history', 'bash/Commands-For-History'],
  ['read -r', 'read -r', 'bash/Bash-Builtins'],
  ['set -e', 'set -e', 'bash/The-Set-Builtin'],
  ['pipefail', 'pipefail', 'bash/The-Set-Builtin'],
  ['PS1', 'PS1', 'bash/Bourne-Shell-Variables'],
  ['rl_bind_key', 'rl_bind_key', 'readline/Binding-Keys'],
  ['rematch', 'BASH_REMATCH', 'bash/Bash-Variables'],
];

const STUDIED = [
  'index.html',
  'bash/Shell-Parameter-Expansion.html',
  'bash/Bash-Builtins.html',
  'readline/Binding-Keys.html',
  'python-readline/library/readline.html',
];

/** Types each query in the search field, and gives the name and address of its first result. */
async function firstResults(queries: string[]) {
  const page = await open('search.html?q=read');
  await searchResults(page);
  return page.evaluate(async (all) => {
    const input = document.querySelector('.search input');
    const found = [];
    for (const query of all) {
      const changed = new Promise((resolve) => {
        const observer = new MutationObserver(() => resolve(observer.disconnect()));
        observer.observe(document.querySelector('[role=listbox]'), { childList: true });
      });
      input.value = query;
      input.dispatchEvent(new Event('input'));
      await changed;
      const first = document.querySelector('.result');
      found.push({ name: first?.firstChild.textContent, href: decodeURIComponent(first?.href) });
    }
    return found;
  }, queries);
}

test('symbols, keys and parts of names find their entries first', async () => {
  const found = await firstResults(QUERIES.map(([query]) => query));
  const pageOf = (href: string) => /\/manuals\/(.*)\.html#./.exec(href)?.[1];
  expect(found.map(({ name, href }, index) => [QUERIES[index][0], name, pageOf(href)])).toEqual(QUERIES);
});

test('the name of every builtin, variable, shopt option, readline command and C function finds it first', async () => {
  const entries = (await corpusManuals(...MANUALS))
    .flatMap((manual) => manual.entries)
    .filter(({ kind }) => /^(builtin|(\w+-)?variable|shopt-option|readline-command|c-function)$/.test(kind));
  const names = [...new Set(entries.map(({ name }) => name))];
  const places = new Set(
    entries.map(({ name, manual, page, anchor }) => `${name} /manuals/${manual}/${page}.html#${anchor}`),
  );
  const found = await firstResults(names);
  expect(names.length).toBeGreaterThan(600);
  expect(
    names.filter((name, index) => !places.has(`${name} ${found[index].href.replace(/^http:\/\/[^/]+/, '')}`)),
  ).toEqual([]);
});

test('no link or anchor is broken', async () => {
  const { faults, followed } = faultsOfLinks((await ready()).folder, '/manuals/');
  expect(faults).toEqual([]);
  expect(followed).toBeGreaterThan(10_000);
});

test("makeinfo's page names and anchors are kept", async () => {
  const { ids } = idsAndLinks(readFileSync(join((await ready()).folder, 'bash/Special-Parameters.html'), 'utf8'));
  expect(ids).toEqual(expect.arrayContaining(['Special-Parameters', 'index-_0024_003f', 'index-_0024_0023']));
});

test('real pages fit a screen of 360 px, and have nothing for axe to find', async () => {
  for (const [index, path] of STUDIED.entries()) {
    const page = await open(path, { ...PHONE, colorScheme: index % 2 ? 'dark' : 'light' });
    expect(await sidewaysOverflow(page), path).toBe(0);
    expect(await axeViolations(page)).toEqual([]);
  }
});

test('a page loads at most 3 KB of gzipped script before search opens', async () => {
  const page = await open('bash/Bash-Builtins.html');
  const scripts = await page.evaluate(() => {
    const fetched = performance.getEntriesByType('resource').filter(({ name }) => !/\.(css|woff2|svg)$/.test(name));
    const inline = [...document.scripts].map(({ text }) => text);
    return Promise.all([...inline, ...fetched.map(async ({ name }) => (await fetch(name)).text())]);
  });
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeGreaterThan(1000);
  expect(bytes).toBeLessThanOrEqual(3000);
});
