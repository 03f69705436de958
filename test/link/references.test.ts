import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { scratch, testWith } from '../support/environment.ts';
import { corpusEnv, manualFrom } from '../support/manuals.ts';

const destinations = ({ tree }) => selectAll(tree, 'reference').map(({ resolved }) => resolved);

test('references reach nodes and anchors', async () => {
  const manual = await manualFrom({
    'a.texi': '@node Top\n@top T\n@ref{Far}, @ref{a  spot}.\n@node Far\n@chapter Away\n@anchor{a spot}x\n',
  });
  expect(destinations(manual).slice(0, 2)).toMatchObject([
    { page: 'Far', title: 'Away' },
    { page: 'Far', anchor: 'a-spot' },
  ]);
});

test('another manual is our copy when it is on the site, and else its public one', async () => {
  const folder = scratch({
    'a.texi': '@node Top\n@top A\n@ref{Deep,,,b}, @ref{Some Node,,,grep}, @ref{Top,,,gcc}.\n',
    'b.texi': '@node Top\n@top B\n@node Deep\n@chapter Deep\n',
  });
  const [a] = await loadManuals([join(folder, 'a.texi'), join(folder, 'b.texi')], { diagnostics: new Diagnostics() });
  expect(destinations(a)).toMatchObject([
    { manual: 'b', page: 'Deep' },
    { url: 'https://www.gnu.org/software/grep/manual/html_node/Some-Node.html#Some-Node' },
    { url: 'https://gcc.gnu.org/onlinedocs/gcc/index.html#Top' },
  ]);
});

test('a Markdown link to a heading that is not there is reported with its line', async () => {
  const diagnostics = new Diagnostics();
  const manual = await manualFrom(
    { 'index.md': '# Tea\n\n[ok](b.md#hot-water)\n\n[gone](b.md#cold)\n', 'b.md': '# B\n\n## Hot water\n' },
    diagnostics,
  );
  expect(destinations(manual)).toMatchObject([{ page: 'b', anchor: 'hot-water' }, undefined]);
  expect(diagnostics.all).toMatchObject([{ code: 'reference-unresolved', line: 5 }]);
});

test('two manuals of one name get a folder each', async () => {
  const folder = scratch({ 'x/README.md': '# X\n', 'y/README.md': '# Y\n' });
  const manuals = await loadManuals(['x/README.md', 'y/README.md'], { diagnostics: new Diagnostics(), cwd: folder });
  expect(manuals.map(({ name }) => name)).toEqual(['README', 'README-1']);
});

for (const [bash, readline] of Object.entries({ 4.2: 6.2, 4.4: '7.0', 5.2: 8.2, 5.3: 8.3 })) {
  testWith('corpus')(`the manuals of bash ${bash} link with no diagnostic and no loose reference`, async () => {
    const diagnostics = new Diagnostics();
    const specs = [`bash@${bash}`, `readline@${readline}`, `history@${readline}`];
    const manuals = await loadManuals(specs, { diagnostics, env: corpusEnv() });
    expect(diagnostics.all).toEqual([]);
    expect(manuals.flatMap(destinations).length).toBeGreaterThan(500);
    expect(manuals.flatMap(destinations)).not.toContain(undefined);
  });
}
