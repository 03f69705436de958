import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeManPages } from '../../../extractor/writers/man/index.ts';
import { scratch, testWith } from '../../support/environment.ts';
import { manualFrom } from '../../support/manuals.ts';
import { formatted, mandocComplaints, manPageOf, run, section, sectionsOf } from './format.ts';

const BODY = '# NAME\n\nbrew - make tea\n\n# DESCRIPTION\n\nSteeps.\n';
const RST = '======\n brew\n======\n\n----------\n make tea\n----------\n\n';
const RST_BODY = '\nDESCRIPTION\n===========\n\nSteeps.\n';
const FULL = '"BREW" 8 2021-05-04 "Brew 1.0" "Tea Manual"';
const BARE = '"BREW" 8 2020-09-13 "brew"';

test.each([
  ["the file's name", 'brew.8.md', BODY, BARE],
  ["pandoc's title block", 'a.md', `% BREW(8) Brew 1.0 | Tea Manual\n%\n% May 4, 2021\n\n${BODY}`, FULL],
  ['a title block with no empty line after it', 'a.md', `% brew 8\n${BODY.replace('# NAME', 'NAME\n====')}`, BARE],
  [
    'front matter',
    'a.md',
    `---\ntitle: BREW\nsection: 8\nheader: Tea Manual\nfooter: Brew 1.0\ndate: 2021-05-04\n---\n${BODY}`,
    FULL,
  ],
  ["go-md2man's title", 'a.md', `brew 8 "4 May 2021" "Brew 1.0" "Tea Manual"\n=====\n\n${BODY}`, FULL],
  ["ronn's title", 'a.ronn', 'brew(8) -- make tea\n=====\n\n## DESCRIPTION\n\nSteeps.\n', BARE],
  [
    "rst2man's fields",
    'a.rst',
    `${RST}:Date: 2021-05-04\n:Version: 1.0\n:Manual section: 8\n:Manual group: Tea Manual\n${RST_BODY}`,
    FULL.replace('Brew', 'brew'),
  ],
  ["a subtitle and the file's name", 'brew.8.rst', RST + RST_BODY, BARE],
])('the header comes from %s', async (_, file, text, header) => {
  const page = await manPageOf({ [file]: text });
  expect(/^\.TH (.*)/m.exec(page)?.[1]).toBe(header);
  expect(page.slice(page.indexOf('.SH'))).toBe('.SH NAME\nbrew \\- make tea\n.SH DESCRIPTION\nSteeps.\n');
});

test.each([
  ['python3.9.md', '# Python 3\n\n* Note:\n  text\n'],
  ['notes.md', '---\ntitle: Some Notes\nsection: 8\n---\n# Chapter 2\n'],
  ['notes.rst', RST + RST_BODY],
])('%s is not taken for a man page', async (file, text) => {
  expect((await manualFrom({ [file]: text })).tree.meta.manPage).toBeUndefined();
});

test('authors, a copyright and every name on the NAME line are kept', async () => {
  const markdown = await manPageOf({ 'a.md': `% BREW(8)\n% Ann; Bo\n\n${BODY.replace('brew', 'brew, steep')}` });
  expect([section(markdown, 'NAME'), section(markdown, 'AUTHORS')]).toEqual([
    'brew, steep \\- make tea\n',
    'Ann\n.br\nBo\n',
  ]);
  const rst = await manPageOf({
    'a.rst': `${RST}:Author: Ann\n:Copyright: Free\n:Contact: Bo\n:Manual section: 8\n${RST_BODY}`,
  });
  expect(sectionsOf(rst)).toEqual(['NAME', 'DESCRIPTION', 'COPYRIGHT', 'AUTHORS']);
  expect(section(rst, 'DESCRIPTION')).toMatch(/Contact.*Bo.*Steeps/s);
});

test.each([
  ['a definition list', '`-t` *time*\n:   Steeps.\n\n    Waits.\n'],
  ["go-md2man's definition list", '**-t** *time*\n: Steeps.\n\n  Waits.\n'],
  ['an indented description', '**-t** *time*\n  Steeps.\n\n  Waits.\n'],
  ['indented paragraphs', '**-t** *time*\n\n  Steeps.\n\n  Waits.\n'],
  ["ronn's list", '  * `-t` <time>:\n    Steeps.\n\n    Waits.\n'],
])('%s becomes a tagged paragraph', async (_, options) => {
  const page = await manPageOf({ 'brew.1.md': `${BODY}\n# OPTIONS\n\n${options}\nThe end.\n` });
  expect(section(page, 'OPTIONS')).toBe('.TP\n\\fB\\-t\\fP \\fItime\\fP\nSteeps.\n.IP\nWaits.\n.PP\nThe end.\n');
});

test('a name in angle brackets is a placeholder, even where HTML has such an element', async () => {
  const page = await manPageOf({ 'brew.ronn': '## FILES\n\n  * <dir>:\n    Holds <leaf_file>, <b>all</b> of it.\n' });
  expect(section(page, 'FILES')).toBe('.TP\n\\fIdir\\fP\nHolds \\fIleaf_file\\fP, \\fBall\\fP of it.\n');
});

test("ronn's later items may be one line, and its links lead to sections", async () => {
  const page = await manPageOf({
    'brew.ronn': '## FILES\n\n* `a`:\n  One.\n* `b`: See [BUGS][].\n\n## BUGS\n\nNone.\n',
  });
  expect(section(page, 'FILES')).toBe('.TP\n\\fBa\\fP\nOne.\n.TP\n\\fBb\\fP\nSee BUGS.\n');
});

test("ronn's links to other man pages are their text", async () => {
  const page = await manPageOf({ 'brew.ronn': '## FILES\n\n[`tearc`][tearc(5)], [pots][pot(1)] and [cup(1)][].\n' });
  expect(section(page, 'FILES')).toMatch(/^\\fBtearc\\fP, pots and (?:\\fB)?cup(?:\\fP)?\(1\)\.\n$/);
});

test('each source of a man page in a folder gets its page', async () => {
  const manual = await manualFrom({
    'index.md': '# Tea\n',
    'brew.8.md': BODY,
    'tearc.5.md': '% TEA(5)\n\nSettings.\n',
  });
  const pages = writeManPages([manual], { diagnostics: new Diagnostics() });
  expect(pages.slice(1).map(({ path }) => path)).toEqual(['man8/brew.8', 'man5/tearc.5']);
  expect(sectionsOf(`${pages[1].content}`)).toEqual(['NAME', 'DESCRIPTION', 'SEE ALSO']);
});

testWith(
  'lexgrog',
  'groff',
  'mandoc',
)('whatis and the formatters all read a NAME line that is not ASCII', async () => {
  const page = await manPageOf({ 'thé.1.md': '# NAME\n\nthé - Größe 茶\n\n# BUGS\n\nNone.\n' });
  const file = join(scratch({ 'page.1': page }), 'page.1');
  expect(run('lexgrog', [file], '', { LC_ALL: 'C.UTF-8' }).stdout).toBe(`${file}: "thé - Größe 茶"\n`);
  const { text, warnings } = formatted(page);
  expect([text.normalize().match(/thé - Größe 茶/g)?.length, warnings + mandocComplaints(page)]).toEqual([1, '']);
});
