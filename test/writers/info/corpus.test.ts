import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CORPUS, contentsOf, testWith } from '../../support/environment.ts';
import { byMakeinfo, byTrueman, type Conversion, firstDifference, MAKEINFO } from './convert.ts';

const compared = testWith('corpus/texinfo', MAKEINFO);
const TEXINFO = join(CORPUS, 'texinfo');
const SED = join(TEXINFO, 'sed-4.9/sed.texi');

function expectSame(conversion: Conversion) {
  const { output, diagnostics } = byTrueman(conversion);
  expect(diagnostics.all).toEqual([]);
  expect(firstDifference(output, byMakeinfo(conversion).output)).toBeUndefined();
}

for (const edition of ['4.2', '4.3', '4.4', '5.0', '5.1', '5.2', '5.3']) {
  const readline = join(CORPUS, `bash-${edition}/lib/readline/doc`);
  testWith('corpus', MAKEINFO)(`the manuals of bash ${edition} give makeinfo's Info`, () => {
    expectSame({ file: join(CORPUS, `bash-${edition}/doc/bashref.texi`), include: [readline] });
    expectSame({ file: join(readline, 'rlman.texi'), include: [readline] });
    expectSame({ file: join(readline, 'history.texi'), include: [readline] });
  });
}

for (const path of ['sed-4.9/sed', 'make-4.4.1/make', 'coreutils-9.1/coreutils', 'texinfo-6.8/texinfo']) {
  compared(`${path} gives makeinfo's Info`, () => expectSame({ file: join(TEXINFO, `${path}.texi`) }));
}

compared("sed gives makeinfo's Info at another width", () => expectSame({ file: SED, fillColumn: 50 }));
compared("sed gives makeinfo's plain text", () => expectSame({ file: SED, target: 'text' }));

compared('sed is split where makeinfo splits it', () => {
  const conversion = { file: SED, splitSize: 50_000 };
  const withoutOrigin = (text: string) => text.slice(text.indexOf('\n')).replace(/(\x7f|info-\d+: )\d+$/gm, '$1');
  const ours = byTrueman(conversion).files.map(({ name, bytes }) => [
    name,
    withoutOrigin(Buffer.from(bytes).toString('latin1')),
  ]);
  const theirs = Object.entries(contentsOf(byMakeinfo(conversion).folder)).map(([name, text]) => [
    name,
    withoutOrigin(text),
  ]);
  expect(ours).toHaveLength(5);
  expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
});

testWith('corpus/texinfo')('the manual of Texinfo 7.3 converts without an error', () => {
  const { diagnostics, output } = byTrueman({ file: join(TEXINFO, 'texinfo-7.3/texinfo.texi') });
  expect(diagnostics.all.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(output.match(/^Node: /gm)?.length).toBeGreaterThan(300);
});

compared(
  "Texinfo's test inputs give makeinfo's Info, but for the differences that the docs list",
  () => {
    const folder = join(TEXINFO, 'test-inputs');
    const accepted = readdirSync(folder)
      .filter((name) => name.endsWith('.texi'))
      .map((name) => ({ name, theirs: byMakeinfo({ file: join(folder, name) }) }))
      .filter(({ theirs }) => theirs.isAccepted);
    const different = accepted.filter(({ name, theirs }) => {
      const { output, diagnostics } = byTrueman({ file: join(folder, name) });
      return diagnostics.hasErrors || output !== theirs.output;
    });
    expect(accepted).toHaveLength(55);
    expect(different.map(({ name }) => name)).toEqual(['placed_things_before_element.texi']);
  },
  300_000,
);
