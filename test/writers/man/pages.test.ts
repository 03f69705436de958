import { utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Check } from '../../../extractor/checks/check.ts';
import { attachEvidence } from '../../../extractor/evidence/index.ts';
import { findEntries, findPage } from '../../../extractor/link/find-entry.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import type { Result, Status } from '../../../extractor/verify/result.ts';
import { writeMan, writeManPages } from '../../../extractor/writers/man/index.ts';
import { manualFrom } from '../../support/manuals.ts';
import { manPageOf, section, sectionsOf } from './format.ts';

const TEXT = `@settitle Tea Manual
@copying
About tea.

Copyright 2020 the pot.
@end copying
@node Top
@top Tea Manual
@node Commands
@chapter Commands
@table @code
@item brew
@example
brew [-s] [-t @var{minutes}]
    @var{leaf} @dots{}
brew -l
@end example
Brews.@footnote{Slowly.} Then @code{pour}, as @ref{Settings} allows.
@table @code
@item -s
Strong.
@end table
@item pour
@itemx [
Pours the tea into cups. Mind the lid.@footnote{It slips.}
@item ../up
Leaves.
@end table
@node Settings
@chapter Settings
Kept in a file.
@node Keys
@section Keys
One a line.
@node Heating
@chapter Heating
@deftypefun {char *} tea_heat (int degrees, struct pot *pot)
Heats.
@end deftypefun
@deftypevar int tea_degrees
How hot.
@end deftypevar
@bye
`;

const CONFIG = `name: tea
source: tea.texi
description: make tea
domain: c
entries:
  - { kind: command, pages: [Commands] }
  - { kind: option, within: command, name: '{parent} {0}' }
man:
  headers: [tea.h]
  library: tea
  synopsis: tea [-v] COMMAND...
  pages:
    - { each: [command], name: 'tea-{name}', summaries: { brew: steep leaves }, seeAlso: [kettle(8)] }
    - { grouped: [c-function, c-variable], section: 3, summaries: { Heating: heat water } }
    - { from: [Settings], name: tearc, section: 5, summary: settings for tea }
`;

async function publish(extra: Record<string, string> = {}, statuses: Record<string, Status> = {}) {
  const diagnostics = new Diagnostics();
  const manual = await manualFrom({ 'tea.texi': TEXT, 'manual.yaml': CONFIG, ...extra });
  const checks = Object.keys(statuses).map((id): Check => {
    const addition = { explanation: [], language: 'console', text: `$ brew ${id}` };
    return {
      id,
      manual: 'tea',
      kind: 'addition',
      title: `Title ${id}`,
      entry: findEntries(manual, 'brew -s')[0],
      page: structuredClone(findPage(manual, id)),
      file: 'a.md',
      line: 1,
      addition,
    };
  });
  const results = checks.map(({ id, manual, kind, title, file, line }): Result => {
    return {
      id,
      manual,
      kind,
      title,
      file,
      line,
      entry: 'brew -s',
      shell: 'sh',
      checkedOn: 'tea 1.0',
      status: statuses[id],
      erratum: 'It is `weak`.',
    };
  });
  attachEvidence([manual], checks, { schemaVersion: 1, results });
  const files = writeManPages([manual], { diagnostics });
  return { pages: Object.fromEntries(files.map(({ path, content }) => [path, content])), diagnostics };
}

describe('the pages that manual.yaml asks for', () => {
  test('have safe names, and aliases for the other entries that they hold', async () => {
    const { pages, diagnostics } = await publish();
    expect(Object.keys(pages).sort()).toEqual([
      'man1/tea-brew.1',
      'man1/tea-dot-dot-slash-up.1',
      'man1/tea-lbracket.1',
      'man1/tea-pour.1',
      'man1/tea.1',
      'man3/tea_degrees.3',
      'man3/tea_heat.3',
      'man5/tearc.5',
    ]);
    expect(pages['man1/tea-lbracket.1']).toBe('.so man1/tea-pour.1\n');
    expect(pages['man3/tea_degrees.3']).toBe('.so man3/tea_heat.3\n');
    expect(diagnostics.all).toEqual([]);
  });

  test("take a command's synopsis from its opening listing, and only its own footnotes", async () => {
    const page = (await publish()).pages['man1/tea-brew.1'];
    expect(section(page, 'NAME')).toBe('tea-brew \\- steep leaves\n');
    expect(section(page, 'SYNOPSIS')).toBe(
      '.SY brew\n[\\fB\\-s\\fP] [\\fB\\-t\\fP\\~\\fIminutes\\fP] \\fIleaf\\fP ...\n.SY brew\n\\fB\\-l\\fP\n.YS\n',
    );
    expect(section(page, 'DESCRIPTION')).toContain('.TP\n\\fB\\-s\\fP\nStrong.');
    expect(section(page, 'NOTES')).toBe('.IP [1] 5\nSlowly.\n');
    expect(section(page, 'COPYRIGHT')).toBe(
      'This page is taken from \\fITea Manual\\fP.\n.PP\nCopyright 2020 the pot.\n',
    );
  });

  test('list what they refer to and name, by section', async () => {
    const page = (await publish()).pages['man1/tea-brew.1'];
    expect(section(page, 'DESCRIPTION')).toContain('\\fISettings\\fP in \\fBtearc\\fP(5)');
    expect(section(page, 'SEE ALSO')?.replace(/\\f.|\\/g, '')).toBe('tea(1), tea-pour(1), tearc(5), kettle(8)\n');
  });

  test('are summed up by their first sentence when no summary is given', async () => {
    expect(section((await publish()).pages['man1/tea-pour.1'], 'NAME')).toBe(
      'tea-pour, tea-lbracket \\- pours the tea into cups\n',
    );
  });

  test('declare C functions and variables as a header does', async () => {
    const page = (await publish()).pages['man3/tea_heat.3'];
    expect(sectionsOf(page)).toEqual(['NAME', 'LIBRARY', 'SYNOPSIS', 'DESCRIPTION', 'COPYRIGHT', 'SEE ALSO']);
    expect(
      section(page, 'SYNOPSIS')
        ?.split('\n')
        .filter((line) => line.startsWith('\\')),
    ).toEqual([
      '\\fB#include <tea.h>\\fP',
      '\\fBchar *tea_heat(int \\fP\\fIdegrees\\fP\\fB, struct pot *\\fP\\fIpot\\fP\\fB);\\fP',
      '\\fBextern int tea_degrees;\\fP',
    ]);
  });

  test("make sections of a part's subsections", async () => {
    expect(sectionsOf((await publish()).pages['man5/tearc.5'])).toEqual([
      'NAME',
      'DESCRIPTION',
      'KEYS',
      'COPYRIGHT',
      'SEE ALSO',
    ]);
  });

  test('show only verified examples, and errata, in the order of man-pages(7)', async () => {
    const editions = [
      { edition: '1', adds: [] },
      { edition: '2', adds: ['option:brew -s'] },
    ];
    const table = { 'editions.json': JSON.stringify({ formatVersion: 1, editions }) };
    const { pages } = await publish(table, {
      good: 'verified',
      bad: 'failed',
      unsure: 'ran',
      idle: 'skipped',
      wrong: 'erratum',
    });
    const page = pages['man1/tea-brew.1'];
    expect(sectionsOf(page).slice(3)).toEqual(['HISTORY', 'NOTES', 'CAVEATS', 'EXAMPLES', 'COPYRIGHT', 'SEE ALSO']);
    expect(section(page, 'EXAMPLES')?.match(/\$ .*|verified on .*/g)).toEqual(['verified on tea 1.0.', '$ brew good']);
    expect(section(page, 'CAVEATS')).toContain('It is \\fBweak\\fP.');
    expect(section(page, 'HISTORY')).toBe('.TP\nDocumented since tea 2\n\\fBbrew \\-s\\fP\n');
    expect(sectionsOf(pages['man1/tea.1'])).not.toContain('EXAMPLES');
  });

  test('come from the first of two editions, and the second has its whole page', async () => {
    const diagnostics = new Diagnostics();
    const manual = await manualFrom({ 'tea.texi': TEXT, 'manual.yaml': CONFIG });
    const paths = writeManPages([manual, { ...manual, name: 'tea-2' }], { diagnostics }).map(({ path }) => path);
    expect(paths.sort()).toEqual([...Object.keys((await publish()).pages), 'man1/tea-2.1'].sort());
    expect(diagnostics.all).toEqual([]);
  });

  test("have examples in the manual's order, under the titles of their nodes", async () => {
    const { pages } = await publish({}, { Heating: 'verified', Commands: 'verified' });
    expect(section(pages['man1/tea-brew.1'], 'EXAMPLES')?.match(/^\.SS .*/gm)).toEqual(['.SS Commands', '.SS Heating']);
  });

  test('name the entry of an example, where they hold many', async () => {
    const { pages } = await publish({ 'manual.yaml': CONFIG.replace(/.*each: .*\n/, '') }, { good: 'verified' });
    expect(section(pages['man1/tea.1'], 'EXAMPLES')).toContain('\\fBbrew \\-s\\fP: \\fBTitle good\\fP');
  });

  test('keep the words of a link to another page, and say where it leads', async () => {
    const config = 'name: a\nman: { pages: [{ from: [use], name: use }] }\n';
    const manual = await manualFrom({
      'manual.yaml': config,
      'index.md': '# Pots\n',
      'use.md': '# Use\n\nA [lid](index.md) fits.\n',
    });
    const [, { content }] = writeManPages([manual], { diagnostics: new Diagnostics() });
    expect(section(content, 'DESCRIPTION')).toBe('A lid (see \\fIPots\\fP in \\fBa\\fP(1)) fits.\n');
  });

  test.each([
    ['{ each: [nothing] }', 'man.pages[3] finds no entry of kind "nothing"'],
    ['{ from: [Nowhere], name: x }', 'man.pages[3] finds no node or document "Nowhere"'],
    ['{ each: [command], summaries: { stir: x } }', 'man.pages[3] finds no "stir" to give a summary to'],
    ['{ from: [Keys], name: tea }', 'two man pages are named tea(1)'],
  ])('report the rule %s', async (rule, message) => {
    const { diagnostics } = await publish({ 'manual.yaml': `${CONFIG}    - ${rule}\n` });
    expect(diagnostics.all).toMatchObject([
      { message: expect.stringContaining(message), file: expect.stringMatching(/manual\.yaml$/) },
    ]);
  });
});

describe("a page's date", () => {
  async function dateOf(updated: string, SOURCE_DATE_EPOCH?: string, diagnostics = new Diagnostics()) {
    const manual = await manualFrom({ 'a.texi': `${updated && `@set UPDATED ${updated}\n`}@node Top\n@top A\n` });
    utimesSync(manual.source.path, 1e9, 1e9);
    return /^\.TH \S+ 1 (\S+)/m.exec(writeMan(manual, { diagnostics, env: { SOURCE_DATE_EPOCH } }))?.[1];
  }

  test.each([
    ['7 March 2019', '86400', '2019-03-07'],
    ['March 7, 2019', undefined, '2019-03-07'],
    ['Thu Mar 7 11:13:51 EDT 2019', undefined, '2019-03-07'],
    ['March 2019', undefined, '2019-03-01'],
    ['2019-03-07', undefined, '2019-03-07'],
    ['soon', '86400', '1970-01-02'],
    ['', '0', '1970-01-01'],
    ['', undefined, '2001-09-09'],
  ])('for "%s" and the epoch %s is %s', async (updated, epoch, date) => {
    expect(await dateOf(updated, epoch)).toBe(date);
  });

  test('is not taken from a malformed epoch, which is reported', async () => {
    const diagnostics = new Diagnostics();
    expect(await dateOf('', 'yesterday', diagnostics)).toBe('2001-09-09');
    expect(diagnostics.all).toMatchObject([{ code: 'man-date-invalid' }]);
  });
});

describe('the page for a whole manual', () => {
  test('keeps the NAME of a source that was written as a man page', async () => {
    const page = await manPageOf({ 'a.md': '# A(1)\n\n## NAME\n\na - do it\n\n## DESCRIPTION\n\nText.\n' });
    expect([sectionsOf(page), section(page, 'NAME')]).toEqual([['NAME', 'DESCRIPTION'], 'a \\- do it\n']);
  });

  test('sets the SYNOPSIS of such a source as it does any other', async () => {
    const page = await manPageOf({ 'a.md': '# a(1)\n\n## Synopsis\n\n```\na  add [-v] FILE\n```\n' });
    expect(section(page, 'SYNOPSIS')).toBe('.SY a\n\\fBadd\\fP [\\fB\\-v\\fP] \\fIFILE\\fP\n.YS\n');
  });

  test('leaves out a rule under a heading, and ends a bare note of history', async () => {
    const page = await manPageOf({ 'a.rst': 'A\n=\n\n.. index:: a\n\n----\n\nOne.\n\n----\n\n.. versionadded:: 2\n' });
    expect(section(page, 'DESCRIPTION')).toBe('One.\n.PP\n* * *\n.PP\n\\fINew in version 2.\\fP\n');
  });

  test("takes the site's notice where the source has none", async () => {
    const page = await manPageOf({ 'manual.yaml': 'source: a.md\nsite: { notice: Free to all. }\n', 'a.md': '# A\n' });
    expect(section(page, 'COPYRIGHT')).toBe('Free to all.\n');
  });

  test('gives an address after the whole word that is linked', async () => {
    expect(section(await manPageOf({ 'a.md': '# A\n\nTwo [pot](https://a.test)s.\n' }), 'DESCRIPTION')).toBe(
      'Two pots <https://a.test>.\n',
    );
  });

  test('has a NAME even when the source is empty', async () => {
    expect(section(await manPageOf({ 'a.md': '' }), 'NAME')).toBe('a \\- a\n');
  });

  test("makes a section of each of a folder's documents", async () => {
    const page = await manPageOf({ 'index.md': '# Top\n\nText.\n', 'use.md': '# Use\n\n## Daily\n\nText.\n' });
    expect(page).toContain('.SH USE\n.SS Daily\nText.');
  });

  test('never passes raw roff on, and says so', async () => {
    const diagnostics = new Diagnostics();
    const page = await manPageOf({ 'a.rst': 'Text.\n\n.. raw:: manpage\n\n   .so /etc/hostname\n' }, diagnostics);
    expect(page).not.toContain('hostname');
    expect(diagnostics.all).toMatchObject([{ code: 'raw-left-out', line: 3 }]);
  });
});
