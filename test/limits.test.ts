import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSource } from '../extractor/pipeline/read.ts';
import { Diagnostics, TruemanError } from '../extractor/tree/diagnostics.ts';
import { LIMITS } from '../extractor/tree/limits.ts';
import { selectAll } from '../extractor/tree/walk.ts';
import { scratch } from './support/environment.ts';

const FORMATS = { rst: 'rst', md: 'markdown', texi: 'texinfo' };

/** Reads the first file. */
async function read(files: Record<string, string>) {
  const folder = scratch(files);
  const [name] = Object.keys(files);
  const diagnostics = new Diagnostics();
  const source = { format: FORMATS[name.split('.')[1]], path: join(folder, name), folders: [folder] };
  const tree = await readSource(source, 'html', diagnostics).catch((error) => {
    if (!(error instanceof TruemanError)) throw error;
    diagnostics.add(error.diagnostic);
  });
  const problems = diagnostics.all.map(({ file, line, code }) => `${file.slice(folder.length + 1)}:${line} ${code}`);
  return { problems, message: diagnostics.all[0]?.message, cells: tree ? selectAll(tree, 'tableCell').length : 0 };
}

const ROWS = LIMITS.tableCells / 1000 + 1;
const CSV = `${'a,'.repeat(999)}a\n`;
const SIMPLE = `${'=  '.repeat(999)}=\n`;
const GRID = `${'+-'.repeat(1000)}+\n`;

test.each([
  ['CSV', () => ({ 'a.rst': `.. csv-table::\n\n${`   ${CSV}`.repeat(ROWS)}` })],
  ['CSV in a file', () => ({ 'a.rst': '.. csv-table::\n   :file: b.csv\n', 'b.csv': CSV.repeat(ROWS) })],
  ['CSV in MyST', () => ({ 'a.md': `\`\`\`{csv-table}\n${CSV.repeat(ROWS / 10 + 1)}\`\`\`\n` })],
  ['simple', () => ({ 'a.rst': `${SIMPLE}${'a\n'.repeat(ROWS)}${SIMPLE}` })],
  ['grid', () => ({ 'a.rst': GRID + `${'|a'.repeat(1000)}|\n${GRID}`.repeat(ROWS) })],
  ['list', () => ({ 'a.rst': `.. list-table::\n\n${`   * - a\n${'     - a\n'.repeat(999)}`.repeat(ROWS)}` })],
  ['ragged list', () => ({ 'a.rst': `.. list-table::\n\n${'   * - a\n'.repeat(ROWS)}${'     - a\n'.repeat(999)}` })],
])('a table past the limit on cells is refused: %s', async (_, make) => {
  const { problems, ...rest } = await read(make());
  expect(problems).toContainEqual(expect.stringMatching(/^a\.\w+:1 limit-exceeded$/));
  expect(rest.cells).toBe(0);
});

test('delimiters in quotes are no cells', async () => {
  const files = { 'a.rst': '.. csv-table::\n   :file: b.csv\n', 'b.csv': `a,"${'a,'.repeat(LIMITS.tableCells)}"\n` };
  expect(await read(files)).toMatchObject({ problems: [], cells: 2 });
});

test.each([
  ['lines', { 'a.rst': '\n'.repeat(LIMITS.bulk.lines + 5) }, `a.rst:${LIMITS.bulk.lines + 1}`],
  ['marks', { 'a.texi': `\n${'@b{}'.repeat(LIMITS.bulk.marks / 3 + 1)}` }, 'a.texi:2'],
  ['lines', { 'a.texi': '@verbatiminclude b\n'.repeat(3), b: '\n'.repeat(LIMITS.bulk.lines / 2) }, 'a.texi:2'],
])('too many %s are refused before they are read', async (what, files, place) => {
  expect(await read(files)).toMatchObject({
    problems: [`${place} limit-exceeded`],
    message: expect.stringContaining(what),
  });
});

test('the commands that macros add are bounded, whatever room there is for their characters', async () => {
  const macro = `@macro m\n@c ${'@@'.repeat(LIMITS.bulk.marks / 20)}\n@end macro\n`;
  expect(await read({ 'a.texi': macro + '@m{}\n'.repeat(12) })).toMatchObject({
    problems: ['a.texi:13 limit-exceeded'],
    message: expect.stringContaining('commands and lines'),
  });
});

test('a line block that is too deep is refused, and not flattened in silence', async () => {
  const lines = Array.from({ length: LIMITS.nesting + 2 }, (_, level) => `| ${' '.repeat(level)}a\n`);
  expect((await read({ 'a.rst': lines.join('') })).problems).toEqual(['a.rst:1 limit-exceeded']);
});

test("the marks in a page's directives count toward the page's limit, which is reported once", async () => {
  const note = `\`\`\`{note}\n${'&'.repeat(LIMITS.markdown.block.marks - 10)}\n\`\`\`\n\n`;
  expect((await read({ 'a.md': note.repeat(8) })).problems).toEqual(['a.md:22 limit-exceeded']);
});

test('substitutions past the limit on lines are refused where they stand, before any is expanded', async () => {
  const uses = `${'{{ a }} '.repeat(100)}\n\n`.repeat(LIMITS.markdown.file.lines / 100);
  const { problems } = await read({ 'a.md': `---\nsubstitutions:\n  a: x\n---\n${uses}` });
  expect(problems).toEqual(['a.md:3925 limit-exceeded']);
});

test('fences that touch each other are no paragraph', async () => {
  const { problems } = await read({ 'a.md': '```\na\n```\n'.repeat(LIMITS.paragraphDelimiters / 2) });
  expect(problems).toEqual([]);
});
