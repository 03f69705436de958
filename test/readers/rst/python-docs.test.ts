import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { type RstConfig, rstSchema } from '../../../extractor/config/rst.ts';
import { readRstFolder } from '../../../extractor/readers/rst/index.ts';
import type { Root } from '../../../extractor/tree/nodes.ts';
import { isCode } from '../../../extractor/tree/text.ts';
import { selectAll, walk } from '../../../extractor/tree/walk.ts';
import { testWith } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';

const SOURCES = '/usr/share/doc/python3.11/html/_sources';
const RAW_IN_PROSE = /:[\w:]+:`|``|`_|\.\. [\w:-]+::|\*\*\w+\*\*|(?<!\S)\|\w+\|(?!\w)|\]_(?!\w)|::$/m;
const RAW_IN_CODE = /^ *\.\. [\w:-]+::|:[a-z]+:`/m;

function readPython(rst?: RstConfig) {
  const context = readContext(SOURCES, { rst });
  const documents = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.rst.txt'))
    .map((path) => ({ name: path.replace(/\.rst\.txt$/, ''), file: join(SOURCES, path) }))
    .map((document) => ({ ...document, text: readFileSync(document.file, 'utf8') }));
  const tree = readRstFolder(documents, context);
  return { tree, codes: [...new Set(context.diagnostics.all.map(({ code }) => code))].sort() };
}

function rawMarkupIn(tree: Root) {
  const found: string[] = [];
  walk(tree, (node) => {
    if (node.type === 'text' && RAW_IN_PROSE.test(node.value)) found.push(node.value);
    if (node.type === 'code' && RAW_IN_CODE.test(node.value)) found.push(node.value);
    return isCode(node) ? 'skip' : undefined;
  });
  return found;
}

const withPython = testWith(SOURCES);

withPython("Python's manual reads with its manual.yaml, but for the included files that the package lacks", () => {
  const config = parse(readFileSync(join(import.meta.dirname, 'cpython/manual.yaml'), 'utf8'));
  const { tree, codes } = readPython(rstSchema.parse(config.rst));
  const documents = selectAll(tree, 'document');
  expect(documents).toHaveLength(497);
  expect(documents[0].name).toBe('contents');
  expect(documents.find(({ name }) => name === 'library/readline')?.parent).toBe('library/text');
  expect(codes).toEqual(['rst-include']);
  expect(rawMarkupIn(tree)).toEqual([]);
});

withPython("Python's manual shows no raw markup with no configuration either", () => {
  const { tree, codes } = readPython();
  expect(codes).toEqual(['rst-include', 'rst-unknown-directive', 'rst-unknown-role', 'rst-unset-substitution']);
  expect(rawMarkupIn(tree)).toEqual([]);
  expect(selectAll(tree, 'signature').map(({ id }) => id)).toContain('asyncio.sleep');
});
