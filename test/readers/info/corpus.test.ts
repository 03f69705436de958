import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readTextFile } from '../../../extractor/files/decode.ts';
import { readTexinfo } from '../../../extractor/readers/texinfo/index.ts';
import { CORPUS, testWith } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';
import { byMakeinfo, byTrueman, type Conversion, MAKEINFO } from '../../writers/info/convert.ts';
import { nodesOf, pairedWords, strayQuotes, unlikeBlocks, type Word, wordCount } from './likeness.ts';
import { read } from './read.ts';

const compared = testWith('corpus', MAKEINFO);

function infoByMakeinfo(conversion: Conversion) {
  const { folder, isAccepted } = byMakeinfo(conversion);
  expect(isAccepted).toBe(true);
  return readFileSync(join(folder, 'out.info'), 'utf8');
}

function bothReadings(conversion: Conversion, info = infoByMakeinfo(conversion)) {
  const context = readContext(conversion.file, { include: conversion.include, target: 'info' });
  const texinfo = readTexinfo(readTextFile(conversion.file, context), context);
  return [nodesOf(texinfo), nodesOf(read(info).tree)] as const;
}

/**
 * No word loses its capitals but `placeholders`. Each of those is one that the author wrote in capitals, in a place
 * such as `--hide=PATTERN`, so that its Info is the same as that of any other placeholder.
 */
function expectCapitalsKept([texinfo, info]: ReturnType<typeof bothReadings>, placeholders: string[]) {
  const pairs = pairedWords(texinfo, info);
  expect(pairs.length).toBeGreaterThan(0.97 * wordCount(texinfo));
  const lowered = pairs.filter(({ expected, actual }) => !/\p{Ll}/u.test(expected.text) && /\p{Ll}/u.test(actual.text));
  // The cells of a table may come in another order, which pairs a plain `A` with a plain `a`.
  const isMispaired = ({ text, style, block }: Word) =>
    text.length === 1 && style !== 'variable' && /cell|example/.test(block);
  const wrong = lowered.filter(({ expected, actual }) => !placeholders.includes(expected.text) && !isMispaired(actual));
  expect(wrong.map(({ page, expected }) => `${expected.text} in ${page}`)).toEqual([]);
}

for (const edition of ['4.2', '4.3', '4.4', '5.0', '5.1', '5.2', '5.3']) {
  const readline = join(CORPUS, `bash-${edition}/lib/readline/doc`);
  const manuals = [
    ['bash', join(CORPUS, `bash-${edition}/doc/bashref.texi`), ['NAME', 'PREFIX']],
    ['readline', join(readline, 'rlman.texi'), []],
    ['history', join(readline, 'history.texi'), []],
  ] as const;
  for (const [name, file, placeholders] of manuals) {
    compared(`the Info of ${name} in bash ${edition} keeps its capitals, quotes and blocks`, () => {
      const readings = bothReadings({ file, include: [readline] });
      const [texinfo, info] = readings;
      expectCapitalsKept(readings, [...placeholders]);
      expect(strayQuotes(texinfo, info)).toEqual([]);
      expect(unlikeBlocks(texinfo, info)).toEqual([]);
      expect(unlikeBlocks(info, texinfo)).toEqual([]);
    });
  }
}

const PLACEHOLDERS_IN_CAPITALS = {
  'sed-4.9/sed': ['N', 'OPTIONS', 'PATTERN', 'SCRIPT', 'SUFFIX'],
  'make-4.4.1/make': [],
  'coreutils-9.1/coreutils': ['FIELD', 'FORMAT', 'LIST', 'PATTERN', 'PROGRAM', 'SIG', 'UNITS', 'VALUE'],
  'm4-1.4.19/m4': [],
  'texinfo-6.8/texinfo': ['CC'],
};

for (const [path, placeholders] of Object.entries(PLACEHOLDERS_IN_CAPITALS)) {
  compared(`the Info of ${path} keeps its capitals`, () => {
    expectCapitalsKept(bothReadings({ file: join(CORPUS, `texinfo/${path}.texi`) }), placeholders);
  });
}

// makeinfo 6.8 cannot read this manual, so its Info is our own.
testWith('corpus')('the Info of texinfo-7.3/texinfo keeps its capitals', () => {
  const conversion = { file: join(CORPUS, 'texinfo/texinfo-7.3/texinfo.texi') };
  const info = Buffer.from(byTrueman(conversion).files[0].bytes).toString();
  expectCapitalsKept(bothReadings(conversion, info), ['CC']);
});
