import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isForEdition } from '../../extractor/checks/data-files.ts';
import type { Manual } from '../../extractor/link/manual.ts';
import { editionsAtHand, fetchSources, resolveSources } from '../../extractor/sources/resolve.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { infoFile, machineFor, RELEASE, serving, TEXINFO, upstreamProject } from './fixtures.ts';

const unpacked = (...editions: string[]) =>
  scratch(Object.fromEntries(editions.map((edition) => [`tool-${edition}/doc/tool.texi`, TEXINFO])));
const installed = (edition: string) => scratch({ 'tool.info.gz': gzipSync(infoFile(edition)) });

test('the first step that serves is taken, and named', async () => {
  const { resolve, lines } = upstreamProject();
  const INFOPATH = installed('2.0');
  const TRUEMAN_MIRROR = (await serving(RELEASE)).url;
  const TRUEMAN_SOURCES = [scratch(), unpacked('2.0')].join(delimiter);
  const kinds = [];
  for (const env of [{}, { TRUEMAN_MIRROR }, { TRUEMAN_MIRROR }, { TRUEMAN_MIRROR, TRUEMAN_SOURCES }]) {
    kinds.push((await resolve({ INFOPATH, ...env })).origin.kind);
  }
  expect(kinds).toEqual(['installed', 'download', 'cache', 'sources']);
  expect(lines.flatMap((line) => /^tool 2\.0: from (.*?) \(/.exec(line)?.[1] ?? [])).toEqual([
    'the installed copy',
    'a download',
    'the cache',
    'TRUEMAN_SOURCES',
  ]);
});

test('a wrong sum is reported, and the next step serves', async () => {
  const { resolve, codes } = upstreamProject();
  const source = await resolve({ TRUEMAN_MIRROR: (await serving('other')).url, INFOPATH: installed('2.0') });
  expect([source.origin.kind, ...codes()]).toEqual(['installed', 'checksum-mismatch']);
});

test('`fetch` fails on a wrong sum though another copy serves', async () => {
  const { cwd, optionsWith } = upstreamProject();
  const { env } = optionsWith({
    TRUEMAN_MIRROR: scratch({ 'tool-2.0.tar.gz': 'other' }),
    INFOPATH: installed('2.0'),
    TRUEMAN_OFFLINE: '',
  });
  const { status, stderr } = await runCli(['fetch', 'tool@2.0'], { cwd, env: { ...env, PATH: process.env.PATH } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('[checksum-mismatch]')]);
});

test.each([
  ['4.4.20', '1.0'],
  ['3.2.57', '1.0'],
  ['5.1.16', '2.0'],
  ['6.0', '2.0'],
  [undefined, '2.0'],
])('the shell %s gets edition %s', async (shell, edition) => {
  const source = await upstreamProject().resolve({ TRUEMAN_SOURCES: unpacked('1.0', '2.0') }, 'tool', shell);
  expect(source.edition).toBe(edition);
});

const checkout = (folder: string, edition: string) => ({
  [`${folder}/doc/bashref.texi`]: TEXINFO,
  [`${folder}/doc/version.texi`]: `@set EDITION ${edition}\n`,
});

test('a source tree is known by the edition that it states, and not by its name', async () => {
  const folder = scratch({ ...checkout('work', '5.1'), ...checkout('bash-5.2', '5.0') });
  const { resolve } = machineFor(folder, 'bash');
  const main = (name: string) => join(folder, name, 'doc/bashref.texi');
  expect(await resolve({ TRUEMAN_SOURCES: folder }, 'bash', '5.2')).toMatchObject({
    edition: '5.1',
    path: main('work'),
  });
  expect((await resolve({ TRUEMAN_SOURCES: folder }, 'bash@5.0')).path).toBe(main('bash-5.2'));
  expect((await resolve({ TRUEMAN_SOURCES: join(folder, 'work') })).edition).toBe('5.1');
  expect((await resolve({}, './work')).edition).toBe('5.1');
});

test('an edition that is not listed keeps its number, and gets the checks of the nearest', async () => {
  const folder = scratch(checkout('next', '6.0-alpha'));
  const { resolve, lines } = machineFor(folder, 'bash');
  for (const spec of ['bash', 'bash@6.0', './next']) {
    const source = await resolve({ TRUEMAN_SOURCES: folder }, spec);
    const manual = { source, edition: source.edition } as Manual;
    expect(['5.2', '5.3'].filter((edition) => isForEdition({ editions: [edition] }, manual))).toEqual(['5.3']);
    expect(lines.pop()).toMatch(/^bash 6\.0: from .*, checked as 5\.3,/);
  }
  await expect(resolve({ TRUEMAN_SOURCES: folder }, 'bash@5.3')).rejects.toThrow('no source for bash 5.3');
});

test('another edition stands in for the default, and never for one that was named', async () => {
  const { resolve } = upstreamProject();
  const env = { INFOPATH: installed('1.0') };
  expect((await resolve(env)).edition).toBe('1.0');
  await expect(resolve(env, 'tool@2.0')).rejects.toThrow('the installed copy is 1.0');
  await expect(resolve(env, 'tool@9')).rejects.toThrow('tool has no edition 9; it has 1.0, 2.0');
});

test('a damaged installed copy is reported and passed over', async () => {
  const { resolve, codes } = upstreamProject();
  const damaged = scratch({ 'tool.info.gz': gzipSync(infoFile('2.0')).subarray(0, 30) });
  const source = await resolve({ INFOPATH: [damaged, installed('2.0')].join(delimiter) });
  expect([source.edition, ...codes()]).toEqual(['2.0', 'source-left-out']);
});

test('the editions at hand are listed without a download', async () => {
  const { url, requests } = await serving(RELEASE);
  const env = { TRUEMAN_MIRROR: url, TRUEMAN_SOURCES: unpacked('1.0'), INFOPATH: installed('2.0') };
  const sources = await editionsAtHand('tool', upstreamProject().optionsWith(env));
  expect(sources.map(({ edition, format }) => `${edition} ${format}`)).toEqual(['1.0 texinfo', '2.0 info']);
  expect(requests).toEqual([]);
});

test('fetching all editions goes on after one that cannot be had', async () => {
  const { optionsWith, codes } = upstreamProject();
  const options = optionsWith({ TRUEMAN_MIRROR: (await serving(RELEASE)).url });
  const sources = await fetchSources([], { ...options, allEditions: true });
  expect(sources.map(({ edition }) => edition)).toEqual(['2.0']);
  expect(codes()).toContain('source-unavailable');
});

test("with no source at all, trueman's own manual is left, and each of the others says how to get it", async () => {
  const { optionsWith, diagnostics } = machineFor(scratch(), '');
  const sources = await resolveSources([], optionsWith({ TRUEMAN_OFFLINE: '1' }));
  expect(sources.map(({ configFolder }) => configFolder)).toEqual([join(import.meta.dirname, '../../docs')]);
  const leftOut = diagnostics.all.map(({ message }) => /^no source for (\S+).* To get it, /.exec(message)?.[1]);
  expect(leftOut).toEqual(['bash', 'history', 'python-readline', 'readline']);
});
