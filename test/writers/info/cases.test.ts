import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch, testWith } from '../../support/environment.ts';
import { byMakeinfo, byTrueman, MAKEINFO } from './convert.ts';

const CASES = join(import.meta.dirname, 'cases');
const NAMES = readdirSync(CASES).filter((name) => name.endsWith('.texi'));
const withMakeinfo = testWith(MAKEINFO);

/** Control characters in caret notation, as the expected files have them. */
function visible(output: string) {
  const text = Buffer.from(output, 'latin1').toString();
  return text.replace(/(?![\t\n])\p{Cc}/gu, (control) => `^${String.fromCharCode(control.charCodeAt(0) ^ 0x40)}`);
}

function withFirstLine(line: string, name: string) {
  const file = join(scratch({ [name]: `${line}\n${readFileSync(join(CASES, name), 'utf8')}` }), name);
  return { file, include: [CASES] };
}

describe.each(NAMES)('%s', (name) => {
  const file = join(CASES, name);
  const expected = () => readFileSync(`${file}.expected.txt`, 'utf8');

  test('gives the expected Info', () => {
    const { output, diagnostics } = byTrueman({ file });
    expect(diagnostics.hasErrors).toBe(false);
    expect(visible(output)).toBe(expected());
  });

  withMakeinfo('expects what makeinfo gives', () => {
    expect(visible(byMakeinfo({ file }).output)).toBe(expected());
  });
});

for (const name of ['blocks.texi', 'indices.texi', 'macros.texi', 'references.texi', 'sections.texi']) {
  withMakeinfo(`${name} gives makeinfo's plain text at another width`, () => {
    const conversion = { file: join(CASES, name), target: 'text', fillColumn: 60 } as const;
    expect(byTrueman(conversion).output).toBe(byMakeinfo(conversion).output);
  });
}

for (const [line, name] of [
  ['@documentencoding UTF-8', 'glyphs.texi'],
  ['@documentencoding ISO-8859-1', 'glyphs.texi'],
  ['@documentencoding ISO-8859-2', 'glyphs.texi'],
  ['@documentencoding US-ASCII', 'glyphs.texi'],
  ['@documentencoding UTF-8', 'fonts.texi'],
  ['@documentencoding UTF-8', 'sentences.texi'],
  ['@footnotestyle separate', 'indices.texi'],
]) {
  withMakeinfo(`${name} after ${line} gives makeinfo's Info`, () => {
    const conversion = withFirstLine(line, name);
    expect(byTrueman(conversion).output).toBe(byMakeinfo(conversion).output);
  });
}

test('a setting that stands before the copyright notice holds for the text after it', () => {
  const text = '@paragraphindent 1\n@copying\nFree.\n@end copying\n@node Top\nOne.\n\nTwo.\n';
  expect(byTrueman({ file: join(scratch({ 'a.texi': text }), 'a.texi') }).output).toContain('One.\n\n Two.');
});

test('text that the declared encoding cannot hold is written in UTF-8, with a warning', () => {
  const file = join(scratch({ 'a.texi': '@documentencoding ISO-8859-1\n@node Top\nTea: 茶\n' }), 'a.texi');
  const { output, diagnostics } = byTrueman({ file });
  expect(visible(output)).toMatch(/Tea: 茶\n.*coding: utf-8/s);
  expect(diagnostics.all.map(({ code }) => code)).toEqual(['info-encoding']);
});
