import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { type VerifySettings, verify } from '../../extractor/verify/index.ts';
import { contentsOf, scratch } from '../support/environment.ts';
import { fence, testInSandbox } from './run.ts';

const testSandboxed = await testInSandbox();

function project(files: Record<string, string>) {
  const cwd = scratch({ 'package.json': '{}', ...files });
  for (const [name, text] of Object.entries(files)) if (text.startsWith('#!')) chmodSync(join(cwd, name), 0o755);
  return cwd;
}

async function resultsIn(cwd: string, options: VerifySettings = {}) {
  const diagnostics = new Diagnostics();
  const manuals = await loadManuals(['README.md'], { cwd, diagnostics });
  return (await verify(collectChecks(manuals, { diagnostics }), { cwd, ...options })).results;
}

const statusesIn = async (cwd: string, options?: VerifySettings) =>
  (await resultsIn(cwd, options)).map(({ status }) => status);

const TEA = { 'bin/tea': '#!/bin/sh\necho steeped\n' };

testSandboxed("a README's example finds the project's files, and cannot change them", async () => {
  const blocks = [
    '$ ls -A; echo empty\nempty',
    '$ ./bin/tea > cup; cat cup\nsteeped',
    '$ cat menu.txt\nblack\n$ wc -l < menu.txt\n1',
  ];
  const cwd = project({
    ...TEA,
    'menu.txt': 'green\n',
    'README.md': [...blocks, '$ rm bin/tea; echo x > menu.txt'].map((text) => fence(text)).join(''),
  });
  const before = contentsOf(cwd);
  expect(await resultsIn(cwd)).toMatchObject([
    { status: 'verified' },
    { status: 'verified' },
    { status: 'failed', actual: 'green' },
    { status: 'failed' },
  ]);
  expect(contentsOf(cwd)).toEqual(before);
});

test("with no sandbox, an example is never put among the project's files", async () => {
  const cwd = project({ ...TEA, 'README.md': fence('$ rm bin/tea') });
  expect(await statusesIn(cwd, { sandbox: false })).toEqual(['failed']);
  expect(readFileSync(join(cwd, 'bin/tea'), 'utf8')).toBe(TEA['bin/tea']);
});

testSandboxed("package.json's commands are on PATH, and so is their interpreter", async () => {
  const files = {
    'package.json': '{ "name": "@shop/tea", "bin": "cli.js" }',
    'cli.js': '#!/usr/bin/env node\nconsole.log("steeped");\n',
  };
  expect(await statusesIn(project({ ...files, 'README.md': fence('$ tea\nsteeped') }))).toEqual(['verified']);
});

testSandboxed('a package of a workspace finds the packages above it', async () => {
  const root = project({
    'node_modules/kettle/index.js': 'console.log("boiled");\n',
    'tea/package.json': '{ "bin": { "tea": "cli.js" } }',
    'tea/cli.js': '#!/usr/bin/env node\nrequire("kettle");\n',
    'tea/README.md': fence('$ tea\nboiled'),
  });
  expect(await statusesIn(join(root, 'tea'))).toEqual(['verified']);
});

testSandboxed('manual.yaml gives programs, folders on PATH, copies and variables', async () => {
  const config =
    'source: README.md\nchecks: { programs: { brew: bin/tea }, path: [bin], copy: [data/], env: { HEAT: "90" } }\n';
  const manual = fence(
    '$ brew; tea; echo $HEAT >> menu; cat menu; echo "$PROJECT"\nsteeped\nsteeped\ngreen\n90\n$PROJECT',
  );
  expect(
    await statusesIn(project({ ...TEA, 'data/menu': 'green\n', 'manual.yaml': config, 'README.md': manual })),
  ).toEqual(['verified']);
});

test("variables of manual.yaml reach the example, whatever they would do to trueman's own commands", async () => {
  const config = 'source: README.md\nchecks: { env: { PATH: /nowhere, status: mine } }\n';
  const cwd = project({ 'manual.yaml': config, 'README.md': fence('$ echo $PATH $status\n/nowhere mine') });
  expect(await statusesIn(cwd, { sandbox: false })).toEqual(['verified']);
});

test('a program that manual.yaml names and that is not there is an error', async () => {
  const cwd = project({
    'manual.yaml': 'source: README.md\nchecks: { programs: { tea: bin/tea } }\n',
    'README.md': fence('$ tea'),
  });
  await expect(resultsIn(cwd)).rejects.toMatchObject({
    diagnostic: { message: 'checks.programs: bin/tea does not exist' },
  });
});

testSandboxed("a shell of the project's own is the one that runs", async () => {
  const cwd = project({ 'my shell': '#!/bin/sh\nMINE=yes exec bash "$@"\n', 'README.md': fence('$ echo $MINE\nyes') });
  expect(await statusesIn(cwd, { shells: ['./my shell', 'MINE=yes bash', 'bash'] })).toEqual([
    'verified',
    'verified',
    'failed',
  ]);
});

test('with a memory, a check runs again only when it or its program has changed', async () => {
  const log = join(scratch(), 'log');
  const manual = (word: string) => fence(`$ echo one >> '${log}'`) + fence(`$ echo ${word} >> '${log}'`);
  const cwd = project({
    ...TEA,
    'manual.yaml': 'source: README.md\nchecks: { path: [bin] }\n',
    'README.md': manual('two'),
  });
  const options = { sandbox: false, jobs: 1, memory: new Map() };
  await resultsIn(cwd, options);
  writeFileSync(join(cwd, 'README.md'), manual('three'));
  expect(await statusesIn(cwd, options)).toEqual(['ran', 'ran']);
  writeFileSync(join(cwd, 'bin/tea'), '#!/bin/sh\n');
  await resultsIn(cwd, options);
  expect(readFileSync(log, 'utf8')).toBe('one\ntwo\nthree\none\nthree\n');
});
