import fc from 'fast-check';
import { expect } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeMan } from '../../../extractor/writers/man/index.ts';
import { testWith } from '../../support/environment.ts';
import { manualOfBlocks, randomContent } from '../random-manuals.ts';
import { formatted, formattedTogether, groffComplaints, mandocComplaints, manPageOf, run } from './format.ts';

const test = testWith('groff', 'mandoc');
const texinfo = (body: string) => ({ 'a.texi': `@settitle Traps\n@node Top\n@top Traps\n\n${body}\n@bye\n` });
const fenced = (code: string) => `~~~~\n${code}\n~~~~\n`;

/** The text on the screen, once both formatters have passed the page in silence. */
async function shown(files: Record<string, string>) {
  const roff = await manPageOf(files);
  const { text, warnings } = formatted(roff, { typographic: true });
  expect(warnings + mandocComplaints(roff) + groffComplaints(roff, 'ps') + groffComplaints(roff, 'ascii')).toBe('');
  return text;
}

const count = (text: string, part: string) => text.split(part).length - 1;

test('a word that starts with a dot or an apostrophe survives wherever the line breaks', async () => {
  const paragraphs = Array.from(
    { length: 80 },
    (_, width) => `${'x '.repeat(width / 2)}${'y'.repeat(width % 2)} .profile 'tis End. .SH`,
  );
  const text = await shown({ 'a.md': `# T\n\n${paragraphs.join('\n\n')}\n` });
  expect(['.profile', "'tis", '.SH'].map((word) => count(text, word))).toEqual([80, 80, 80]);
});

test('a line of code, a tag or a cell that looks like a request is shown', async () => {
  const text = await shown(
    texinfo(`@example\n.so /etc/hostname\n'br x\n. ./env\n@end example\n@table @asis\n@item @r{.TH tag}\n.PP body\n@end table
@multitable @columnfractions .5 .5\n@item .TE @tab T@{\n@item _ @tab =\n@item T@} @tab ${'T@} '.repeat(60)}\n@end multitable`),
  );
  for (const line of ['.so /etc/hostname', "'br x", '. ./env', '.TH tag', '.PP body']) expect(text).toContain(line);
  expect(text).toMatch(/\.TE +T\{\n +_ +=\n/);
  expect(count(text, 'T}')).toBe(61);
});

test('backslashes are shown in prose, code, headings and tables', async () => {
  const escapes = String.raw`\fB\n(.g\*(lq\"\e\\`;
  const code = `\`${escapes}\``;
  const prose = escapes.replaceAll('\\', '\\\\').replace('*', '\\*');
  const text = await shown({
    'a.md': `# T\n\n## ${code}\n\n${prose} ${code}\n\n${fenced(`${escapes}\nends \\\nnext`)}\n| a |\n|---|\n| ${code} |\n`,
  });
  expect(count(text, escapes)).toBe(5);
  expect(text).toMatch(/ends \\\n +next/);
});

test('options, quotes, backquotes, tildes and carets paste as typed', async () => {
  const command = `x --dry-run 'a' "b" \`c\` ~/d ^e`;
  const text = await shown(
    texinfo(
      `@code{${command}}\n\n@samp{${command}}\n@example\n${command}\n@end example\n@table @option\n@item ${command}\ny\n@end table`,
    ),
  );
  expect(count(text, command)).toBe(4);
});

test('an option that is not marked as code pastes too', async () => {
  expect(await shown({ 'a.md': '# T\n\nGive --dry-run or -n, in ~/a-b.\n' })).toContain(
    'Give --dry-run or -n, in ~/a-b.',
  );
  expect(await shown(texinfo('Give --dry-run for pages 1--2.'))).toContain('Give --dry-run for pages 1–2.');
});

test('text that is not ASCII is shown, from a page that is', async () => {
  const words = 'naïve Straße Ελλάς Привет 日本語 → ≠ 🙂';
  const files = { 'a.md': `# T\n\n${words}\n\n${fenced(words)}\n${'語'.repeat(200)}\n` };
  const text = (await shown(files)).normalize('NFC');
  expect([count(text, words), count(text, '語')]).toEqual([2, 202]);
  expect(await manPageOf(files)).toMatch(/^[\n -~]*$/);
});

test('a device that has only ASCII gets plain spellings, however an accent is encoded', async () => {
  const roff = await manPageOf({ 'a.md': '# T\n\ncaf\u00e9 cafe\u0301 5 € → 日\n' });
  expect(run('groff', ['-man', '-Tascii', '-P-cbou'], roff).stdout).toContain('cafe cafe 5 EUR -> <U+65E5>');
});

test('control characters never reach the terminal', async () => {
  expect(await shown({ 'a.md': `# T\n\n${fenced('a\u001b[2Jb\u0007\u009b')}` })).toContain('a^[[2Jb^G\ufffd');
});

test('a list inside a table keeps its items apart', async () => {
  const list = '@itemize\n@item one\n@item two\n@enumerate\n@item deep\n@end enumerate\n@end itemize';
  const files = texinfo(
    `@multitable @columnfractions .3 .7\n@headitem Key @tab Does\n@item k @tab\n${list}\n@item l @tab last\n@end multitable`,
  );
  expect(await shown(files)).toMatch(/Key +Does\n +─+\n +k +• one\n +• two\n +1\. deep\n +l +last/);
  expect(await manPageOf(files)).toMatch(/^'\\" t\n[\s\S]*\n\.TS\n/);
});

test('text after a list inside an item returns to the indent of the item', async () => {
  const text = await shown(
    texinfo(
      '@table @code\n@item -k\nbefore\n@itemize\n@item inner\n@end itemize\nafter\n@item -l\nlast\n@end table\nout',
    ),
  );
  expect(text).toContain(
    '       -k     before\n\n              •  inner\n\n              after\n\n       -l     last\n\n       out\n',
  );
});

test('a table too wide for the page becomes a list of its rows', async () => {
  const row = (word: string) => `|${Array.from({ length: 9 }, (_, index) => `${word}_of_column_${index}|`).join('')}\n`;
  const text = await shown({ 'a.md': `# T\n\n${row('title')}|${'-|'.repeat(9)}\n${row('value')}` });
  expect(text).toContain('title_of_column_8: value_of_column_8');
});

test('the lines of a listing stay together beside a cell that is filled', async () => {
  const listing = '@example\nfirst\nsecond\n@end example';
  const text = await shown(
    texinfo(`@multitable @columnfractions .5 .5\n@item ${'word '.repeat(40)}\n@tab\n${listing}\n@end multitable`),
  );
  expect(text).toMatch(/word +first\n.*word +second\n/);
  expect(count(text, 'word')).toBe(40);
});

test('a long table has no gap where a page would end', async () => {
  const text = await shown({ 'a.md': `# T\n\n|a|b|\n|-|-|\n${`|key|${'word '.repeat(50)}|\n`.repeat(60)}` });
  expect(text.slice(text.indexOf('key'), text.lastIndexOf('word'))).not.toContain('\n\n');
});

test('a title with quotes stays one argument', async () => {
  const text = await shown({
    'a.md': `# The "big" \\\\ one\n\nText.\n\n## Say "hi" twice\n\n### "Lower" one\n\nMore.\n`,
  });
  expect(text).toMatch(/A\(1\) +The "big" \\ one +A\(1\)/);
  expect(text).toContain('\nSAY "HI" TWICE\n   "Lower" one\n');
});

test('a very long word and very deep nesting still fit the line', async () => {
  const nested = Array.from({ length: 40 }, (_, depth) => `${'  '.repeat(depth)}- level${depth}`).join('\n');
  const text = await shown({
    'a.md': `# T\n\n<https://example.org/${'path/'.repeat(40)}> ${'W'.repeat(30)}${'a'.repeat(300)}\n\n${nested}\n`,
  });
  expect(text.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(text).toContain('level39');
});

test('any tree gives a page that passes both formatters and loses no word', () => {
  const samples = fc.sample(randomContent, { seed: 7, numRuns: 150 });
  const pages = samples.map(({ children }) => writeMan(manualOfBlocks(children), { diagnostics: new Diagnostics() }));
  const { texts, complaints } = formattedTogether(pages);
  expect(complaints).toBe('');
  for (const [index, { words }] of samples.entries()) {
    expect(
      words.filter((word) => !texts[index].includes(word)),
      pages[index],
    ).toEqual([]);
  }
});
