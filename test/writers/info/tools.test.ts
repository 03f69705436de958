import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { type InfoFile, writeInfo } from '../../../extractor/writers/info/index.ts';
import { CORPUS, scratch, testWith } from '../../support/environment.ts';
import { manualFrom } from '../../support/manuals.ts';
import { byTrueman } from './convert.ts';

const CASES = join(import.meta.dirname, 'cases');

function saved(files: InfoFile[]) {
  return join(scratch(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))), files[0].name);
}

function info(path: string, ...args: string[]) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  return execFileSync('info', ['-f', path, '-o', '-', ...args], { encoding: 'utf8', env, maxBuffer: 1 << 26 });
}

/** The entries that match, with their nodes. Without `--all`, a search needs a terminal. */
function searched(path: string, text: string) {
  return info(path, '--all', `--index-search=${text}`);
}

function walked(path: string) {
  return [...info(path, '--subnodes').matchAll(/^File: out\.info, {2}Node: ([^,\n]+)/gm)].map(([, name]) => name);
}

async function fromRst(text: string) {
  const { tree } = await manualFrom({ 'tea.rst': text });
  return saved(writeInfo(tree, { diagnostics: new Diagnostics(), fileName: 'out.info', inputName: 'tea.rst' }));
}

const RST = `Tea\n===\n\n${['a, b', 'Same', 'Same', 'c: d.'].map((title) => `${title}\n-----\n\n`).join('')}.. function:: boil()\n.. function:: pour()\n`;

for (const splitSize of [undefined, 30_000]) {
  testWith('corpus', 'info')(`info walks and searches the readline manual${splitSize ? ', split' : ''}`, () => {
    const { files, output } = byTrueman({ file: join(CORPUS, 'bash-5.2/lib/readline/doc/rlman.texi'), splitSize });
    const path = saved(files);
    expect(files.length > 1).toBe(splitSize !== undefined);
    expect(new Set(walked(path))).toEqual(new Set([...output.matchAll(/^Node: (.+)\x7f/gm)].map(([, name]) => name)));
    expect(searched(path, 'rl_bind_key')).toMatch(/^\* rl_bind_key: +Binding Keys\./m);
  });
}

testWith('info')('info finds an index entry in its node', () => {
  const path = saved(byTrueman({ file: join(CASES, 'indices.texi') }).files);
  expect(searched(path, 'long node')).toMatch(/^\* long node: +A node with a rather long name indeed\./m);
});

testWith('info')('info walks and searches a manual made from reST', async () => {
  const path = await fromRst(RST);
  expect(walked(path)).toEqual(['Top', 'a b', 'Same', 'Same <2>', 'c d', 'Index']);
  expect(searched(path, 'pour')).toMatch(/^\* pour: +c d\./m);
});

testWith('install-info')('install-info lists a manual by its own entry, or by one made from its title', async () => {
  const directory = join(scratch(), 'dir');
  for (const path of [saved(byTrueman({ file: join(CASES, 'sections.texi') }).files), await fromRst(RST)]) {
    execFileSync('install-info', [path, directory]);
  }
  const listing = readFileSync(directory, 'utf8');
  expect(listing).toMatch(/^Text _tools_\n\* More: \(sections\)One\.\n\* Sections: \(sections\)\. +What it - does\.$/m);
  expect(listing).toMatch(/^Miscellaneous\n\* out: \(out\)\. +Tea$/m);
});
