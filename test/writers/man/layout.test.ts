import { expect, test } from 'vitest';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeMan, writeManPages } from '../../../extractor/writers/man/index.ts';
import { manualFrom } from '../../support/manuals.ts';
import { section, sectionsOf } from './format.ts';

const TEXINFO = `@copying
Copyright 2020 the pot.
@end copying
@node Top
@top Tea
@node Brewing
@chapter Brewing
Brews (@pxref{Flags}, and @ref{Building}).
@node Flags
@section Command Flags
Takes flags.
@subsection Short Ones
One letter.
@node Lore
@section Lore
An old tale.
@node Pots
@section Pots
Any pot.
@node Building
@chapter Building
Run make.
@node Terms
@appendix Free Tea Licence
Share it.
`;

async function pagesOf(file: string, text: string, man: string) {
  const manual = await manualFrom({ 'manual.yaml': `name: tea\nsource: ${file}\nman:\n${man}`, [file]: text });
  const diagnostics = new Diagnostics();
  const pages = Object.fromEntries(
    writeManPages([manual], { diagnostics }).map((page) => [page.path, `${page.content}`]),
  );
  return { manual, pages, problems: diagnostics.all.map(({ message }) => message) };
}

const SECTIONS = `  sections:
    - { title: Options, from: [Flags] }
    - { title: Usage, from: [Brewing], without: [Lore] }
    - { title: Files, text: "Reads \`tearc\`.", items: { ~/.tearc: .Your settings. } }
`;

test('sections choose, order and rename the parts, and references use the new titles', async () => {
  const { pages, problems } = await pagesOf('tea.texi', TEXINFO, SECTIONS);
  const page = pages['man1/tea.1'];
  expect([sectionsOf(page), problems]).toEqual([['NAME', 'OPTIONS', 'USAGE', 'FILES', 'COPYRIGHT', 'SEE ALSO'], []]);
  expect(section(page, 'OPTIONS')).toBe('Takes flags.\n.SS "Short Ones"\nOne letter.\n');
  expect(section(page, 'USAGE')?.replaceAll('\n', ' ')).toBe(
    String.raw`Brews (see \fIOPTIONS\fP, and \fIBuilding\fP in \fBtea\-appendix\fP(7)). .SS Pots Any pot. `,
  );
  expect(section(page, 'FILES')).toContain('.TP\n\\fB\\(ti/.tearc\\fP\n\\&.Your settings.');
});

test('what no page holds is in an appendix, to which the notice points for the licence', async () => {
  const { pages, manual } = await pagesOf('tea.texi', TEXINFO, SECTIONS);
  expect(sectionsOf(pages['man7/tea-appendix.7']).slice(1, -2)).toEqual(['LORE', 'BUILDING', 'FREE TEA LICENCE']);
  expect(section(pages['man1/tea.1'], 'COPYRIGHT')).toMatch(
    /added\sunder\sFILES.*2020 the pot.*Free Tea Licence.*tea\\-appendix/s,
  );
  expect(writeMan(manual, { diagnostics: new Diagnostics() })).toContain('Share it.');
});

test('the parts of one file are its headings, and a name that finds none is reported', async () => {
  const text = '# Tea\n\n## Install\n\nGet it.\n\n## Flags\n\nSome.\n\n### Short\n\nOne.\n';
  const rules = `  sections: [{ title: OPTIONS, from: [Flags] }, { title: BUGS, from: [Faults] }]
  pages: [{ name: tea-setup, sections: [{ title: DESCRIPTION, from: [Install] }] }]\n`;
  const { pages, problems } = await pagesOf('tea.md', text, rules);
  expect(Object.keys(pages)).toEqual(['man1/tea.1', 'man1/tea-setup.1']);
  expect(section(pages['man1/tea.1'], 'OPTIONS')).toBe('Some.\n.SS Short\nOne.\n');
  expect(section(pages['man1/tea-setup.1'], 'DESCRIPTION')).toBe('Get it.\n');
  expect(problems).toEqual(['man.sections finds no node, document or heading "Faults"']);
});
