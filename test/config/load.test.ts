import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultConfig } from '../../extractor/config/defaults.ts';
import { readYaml } from '../../extractor/config/load.ts';
import { manualSchema } from '../../extractor/sources/project.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { scratch } from '../support/environment.ts';

function load(content: string | Uint8Array, diagnostics = new Diagnostics()) {
  return readYaml(join(scratch({ 'manual.yaml': content }), 'manual.yaml'), manualSchema, diagnostics).value;
}

function problemsOf(text: string) {
  const diagnostics = new Diagnostics();
  try {
    load(text, diagnostics);
  } catch (error) {
    diagnostics.add(error.diagnostic);
  }
  return diagnostics.all.map(({ line, message }) => `${line}: ${message}`);
}

test.each([
  ['name: a\nsorce: a.texi\n', '2: unknown key "sorce"; did you mean "source"?'],
  ['entries:\n  - kind: a\n    page: [b]\n', '3: unknown key "page"; did you mean "pages"?'],
  ['man:\n  Section: 1\n', '2: unknown key "Section"; did you mean "section"?'],
  ['entries:\n  - pages: [b]\n', '2: entries[0].kind is missing'],
  ['\ninclude: lib\n', '2: include: expected array, received string'],
  ["entries: [{ kind: a, match: '(' }]\n", '1: entries[0].match: not a valid regular expression'],
  ['name: ../up\n', '1: name: use letters, digits, ".", "_", "+" and "-"'],
  ['formatVersion: 2\n', '1: formatVersion: expected 1'],
  ['name: a\nname: b\n', '2: Map keys must be unique'],
  ['name: a\ntitle:\n', '2: title has no value'],
  ['name: a\ntitle:\u00a0b\n', '2: this is a no-break space; YAML needs a plain one here'],
  ['include:\n\u00a0 - b\n', '2: this is a no-break space; YAML needs a plain one here'],
  ['```yaml\nname: a\n```\n', "1: the file starts with Markdown's code fence; remove it and the closing one"],
  ['- a\n', '1: the file: expected object, received array'],
])('%j is refused with its line', (text, problem) => {
  expect(problemsOf(text)).toEqual([problem]);
});

test('all problems are reported in one run', () => {
  expect(problemsOf('titel: a\nincludes: []\n')).toHaveLength(2);
});

test('aliases that multiply without end are refused', () => {
  const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
  expect(problemsOf(`a0: &a0 [x]\n${levels.join('\n')}\n`).join()).toMatch(/alias/i);
});

test('a version typed as a number keeps its digits', () => {
  const { upstream } = load('upstream:\n  editions: [{ edition: 3.10, release: r }]\n');
  expect(upstream.editions[0].edition).toBe('3.10');
});

const CLEAN = 'name: tea\ntitle: Thé\ninclude:\n  - lib\n';
test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['Latin-1', Buffer.from(CLEAN, 'latin1')],
  ['trailing spaces and no final newline', CLEAN.replaceAll('\n', '  \n').trimEnd()],
])('saved with %s, it reads as the clean file does', (_, content) => {
  expect(load(content)).toEqual(load(CLEAN));
});

test('indenting with tabs is named as the cause', () => {
  expect(problemsOf('include:\n\t- lib\n').join()).toMatch(/^2: Tabs/);
});

test('the defaults that are written out are those of the schema', () => {
  expect(defaultConfig()).toEqual(manualSchema.parse({}));
});
