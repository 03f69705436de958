import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, constants as zlib } from 'node:zlib';
import { expect, test } from 'vitest';
import { parseInventory } from '../../extractor/link/inventory/read.ts';
import { writeInventory } from '../../extractor/link/inventory/write.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { LIMITS } from '../../extractor/tree/limits.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { scratch, testWith } from '../support/environment.ts';
import { corpusManuals, manualFrom } from '../support/manuals.ts';

const HEADER =
  '# Sphinx inventory version 2\n# Project: Far\n# Version: 1\n# The remainder is compressed using zlib.\n';
const CONFIG = 'inventories:\n  - { name: far, file: far.inv, url: "https://far.example/v1" }\n';

function inventory(body: string | Buffer) {
  return Buffer.concat([Buffer.from(HEADER), deflateSync(body, { level: zlib.Z_BEST_SPEED })]);
}

const FAR = inventory(`far.go py:function 1 api.html#$ -
own py:function 1 api.html#$ -
two words std:term -1 terms.html#term-two-words -
start std:label -1 intro.html#start Getting 2 started
intro std:doc -1 intro.html Introduction
not a line
trick py:data 1 javascript:alert(1) -
`);

test.each([
  [':func:`far.go`', { url: 'https://far.example/v1/api.html#far.go' }],
  ['.. currentmodule:: far\n\n:func:`go`', { url: 'https://far.example/v1/api.html#far.go' }],
  [':class:`far.go`', undefined],
  ['.. function:: own()\n\n:func:`own`', { page: 'index', anchor: 'own' }],
  ['.. function:: own()\n\n:func:`far:own`', { url: 'https://far.example/v1/api.html#own' }],
  [':term:`Two Words`', { url: 'https://far.example/v1/terms.html#term-two-words' }],
  [':ref:`start`', { url: 'https://far.example/v1/intro.html#start', title: 'Getting 2 started' }],
  [':doc:`far:intro`', { url: 'https://far.example/v1/intro.html', title: 'Introduction' }],
  [':doc:`intro`', undefined],
  [':data:`trick`', { url: 'https://far.example/v1/javascript:alert(1)' }],
])('with an inventory, %j leads to %j', async (text, resolved) => {
  const { tree } = await manualFrom({ 'manual.yaml': CONFIG, 'far.inv': FAR, 'index.rst': text });
  expect(selectAll(tree, 'reference').map((reference) => reference.resolved)).toMatchObject([resolved]);
});

test.each([
  ['is missing', () => undefined, 'inventory-invalid', 'no such file'],
  ['is a web page', () => '<!doctype html>', 'inventory-invalid', 'not an objects.inv'],
  ['is of version 1', () => '# Sphinx inventory version 1\n', 'inventory-invalid', 'version 1'],
  ['is cut short', () => FAR.subarray(0, -20), 'inventory-invalid', 'damaged'],
  ['is too large', () => inventory(Buffer.alloc(LIMITS.fileBytes + 1)), 'limit-exceeded', '64 MiB'],
])('an inventory that %s is reported with its file', async (_, make, code, message) => {
  const [diagnostics, bytes] = [new Diagnostics(), make()];
  await manualFrom({ 'manual.yaml': CONFIG, 'index.rst': 'Text.', ...(bytes && { 'far.inv': bytes }) }, diagnostics);
  expect(diagnostics.all).toMatchObject([
    { code, file: expect.stringMatching(/far\.inv$/), message: expect.stringContaining(message) },
  ]);
});

test('an inventory holds the objects, labels and pages of a manual, whatever their characters', async () => {
  const manual = await manualFrom({
    'index.rst': '.. _a b:\n\nTea\n===\n\n.. module:: tea\n.. function:: brew()\n.. program:: tea\n.. option:: -s\n',
    'ça va$.rst': 'Ça va\n=====\n',
  });
  const objects = parseInventory(Buffer.from(writeInventory(manual)), 'https://t.example');
  expect(objects.map(({ type, name, destination: { url, title } }) => [type, name, url.slice(18), title])).toEqual([
    ['std:label', 'a b', 'index.html#a-b', 'Tea'],
    ['py:module', 'tea', 'index.html#module-tea', 'tea'],
    ['py:function', 'tea.brew', 'index.html#tea.brew', 'tea.brew'],
    ['std:cmdoption', 'tea.-s', 'index.html#cmdoption-tea-s', 'tea -s'],
    ['std:doc', 'index', 'index.html', 'Tea'],
    ['std:doc', 'ça va$', '%C3%A7a%20va%24.html', 'Ça va'],
  ]);
});

test("a Texinfo definition has the type of Sphinx's that its category names", async () => {
  const lines = { deftypefn: '{Library Function} int a ()', deffn: 'Macro b', deftp: '{Data Type} c', defvr: 'Flag d' };
  const manual = await manualFrom({
    'manual.yaml': 'source: a.texi\ndomain: c\n',
    'a.texi': Object.entries(lines)
      .map(([command, line]) => `@${command} ${line}\n@end ${command}\n`)
      .join(''),
  });
  const objects = parseInventory(Buffer.from(writeInventory(manual)), 'https://t.example');
  expect(objects.map(({ type }) => type)).toEqual(['c:function', 'c:macro', 'c:type', 'c:member', 'std:doc']);
});

const SPHINX_LINKS = {
  ':ref:`bash:builtin-read`': 'bash/Bash-Builtins.html#builtin-read',
  ':builtin:`cd`': 'bash/Bourne-Shell-Builtins.html#builtin-cd',
  ':option:`read -n`': 'bash/Bash-Builtins.html#option-read--n',
  ':option:`read -N`': 'bash/Bash-Builtins.html#option-read--N',
  ':envvar:`HISTSIZE`': 'bash/Bash-Variables.html#variable-HISTSIZE',
  ':ref:`bash:Shell Parameter Expansion`': 'bash/Shell-Parameter-Expansion.html',
  ':doc:`bash:Pipelines`': 'bash/Pipelines.html',
  ':c:func:`rl_bind_key`': 'readline/Binding-Keys.html#c-function-rl_bind_key',
  ':c:var:`rl_point`': 'readline/Readline-Variables.html#c-variable-rl_point',
};

testWith('corpus', 'sphinx-build')('a Sphinx project links to a bash builtin through our inventory', async () => {
  const manuals = await corpusManuals('bash@5.2', 'readline@8.2');
  const folder = scratch({
    ...Object.fromEntries(manuals.map((manual) => [`${manual.name}.inv`, writeInventory(manual)])),
    'conf.py': `extensions = ["sphinx.ext.intersphinx"]
intersphinx_mapping = {name: (f"https://site.example/{name}/", f"{name}.inv") for name in ["bash", "readline"]}
def setup(app): app.add_crossref_type("builtin", "builtin")
`,
    'index.rst': `Links\n=====\n\n${Object.keys(SPHINX_LINKS).join('\n')}\n`,
  });
  const { status, stderr } = spawnSync('sphinx-build', ['-qnW', '-b', 'xml', folder, join(folder, 'out')], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const page = readFileSync(join(folder, 'out/index.xml'), 'utf8');
  const addresses = [...page.matchAll(/refuri="https:\/\/site\.example\/(.*?)"/g)].map(([, address]) => address);
  expect(addresses).toEqual(Object.values(SPHINX_LINKS));
});
