import { join } from 'node:path';
import { expect } from 'vitest';
import { CORPUS, scratch, testWith } from '../../support/environment.ts';
import { byMakeinfo, byTrueman, type Conversion, TEXI2ANY } from './convert.ts';

const like = '7.2';
const READLINE = join(CORPUS, 'bash-5.2/lib/readline/doc');
const GNU = ['sed-4.9/sed', 'm4-1.4.19/m4', 'make-4.4.1/make', 'coreutils-9.1/coreutils'];
const MANUALS: Conversion[] = [
  { file: join(CORPUS, 'bash-5.2/doc/bashref.texi'), include: [READLINE] },
  { file: join(READLINE, 'rlman.texi') },
  { file: join(READLINE, 'history.texi') },
  ...[...GNU, 'texinfo-7.3/texinfo'].map((path) => ({
    file: join(CORPUS, `texinfo/${path}.texi`),
  })),
];

const nodesOf = (info: string) => info.split('\x1f').filter((part) => part.startsWith('\nFile: '));

testWith('corpus/texinfo', TEXI2ANY)(
  "99% of the corpus's nodes are byte for byte those of texi2any 7.2, and 99% of each manual's",
  () => {
    let total = 0;
    for (const manual of MANUALS) {
      const ours = nodesOf(byTrueman({ ...manual, like }).output);
      const theirs = nodesOf(byMakeinfo({ ...manual, like }).output);
      const different = theirs.filter((node, index) => node !== ours[index]).map((node) => node.split('\n')[1]);
      expect(ours).toHaveLength(theirs.length);
      expect(different.length, `${manual.file}: ${different.join('\n')}`).toBeLessThanOrEqual(theirs.length / 100);
      total += theirs.length;
    }
    expect(total).toBeGreaterThan(1100);
  },
  600_000,
);

for (const [name, target] of [
  ['indices', 'info'],
  ['references', 'info'],
  ['references', 'text'],
  ['sections', 'info'],
  ['sentences', 'info'],
  ['floats', 'info'],
  ['language', 'info'],
] as const) {
  testWith(TEXI2ANY)(`${name}.texi gives the ${target} of texi2any 7.2`, () => {
    const conversion = { file: join(import.meta.dirname, `cases/${name}.texi`), target, like } as const;
    expect(byTrueman(conversion).output).toBe(byMakeinfo(conversion).output);
  });
}

testWith(TEXI2ANY)('names with punctuation are quoted, and descriptions set, as texi2any 7.2 does', () => {
  const text = `@node Top
@top T
@cartouche Box
@xref{a.h, b: c}, @ref{One: two}, @ref{a.h}, @ref{x@comma{} y, z}.
@end cartouche
@node One: two
@nodedescription ${'Some words. '.repeat(9)}
@chapter One
@cindex term
@node a.h
@chapter Two
@node x@comma{} y
@chapter Three
@printindex cp
`;
  const conversion = { file: join(scratch({ 'a.texi': text }), 'a.texi'), like } as const;
  expect(byTrueman(conversion).output).toBe(byMakeinfo(conversion).output);
});
