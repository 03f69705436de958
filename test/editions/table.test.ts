import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { documentedSince, editionsTable } from '../../extractor/editions/table.ts';
import { traceOf } from '../../extractor/editions/traces.ts';
import { findEntries } from '../../extractor/link/find-entry.ts';
import { linkSources } from '../../extractor/pipeline/load.ts';
import { editionsAtHand } from '../../extractor/sources/resolve.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { ROOT, testWith } from '../support/environment.ts';
import { corpusEnv, manualFrom } from '../support/manuals.ts';

for (const name of readdirSync(join(ROOT, 'manuals'))) {
  // Python's table was made from the full corpus, whose 2.7 page is a snapshot from before the one that is downloaded.
  const need = name === 'python-readline' ? 'corpus/Python-2.5/Doc/lib/libcmd.tex' : 'corpus';
  testWith(need)(`the table of ${name} is what scripts/editions-table.ts makes of the corpus`, async () => {
    const diagnostics = new Diagnostics();
    const editions = [];
    for (const source of await editionsAtHand(name, { diagnostics, cwd: ROOT, env: corpusEnv() })) {
      editions.push(...(await linkSources([source], diagnostics)));
    }
    expect(JSON.parse(readFileSync(join(ROOT, 'manuals', name, 'editions.json'), 'utf8'))).toEqual(
      editionsTable(editions),
    );
    const datedTooLate = editions
      .slice(1)
      .flatMap((manual, index) =>
        manual.entries.filter(
          (entry) =>
            documentedSince(manual, entry) === manual.edition &&
            traceOf(entry, manual, editions[index]).kind !== 'none',
        ),
      );
    expect(
      datedTooLate.map(({ kind, name }) => `${kind}:${name}`),
      'list these under `undated`',
    ).toEqual([]);
    const newest = editions[editions.length - 1];
    expect(newest.source.config.undated.filter((key) => findEntries(newest, key).length === 0)).toEqual([]);
  });
}

const withTable = (table: string, config = '') =>
  manualFrom({ 'manual.yaml': `source: a.md\n${config}`, 'a.md': '# A\n', 'editions.json': table });

test('an entry is dated by the table alone, unless the oldest edition has it or it is undated', async () => {
  const editions = [
    { edition: '1.0', adds: [] },
    { edition: '1.1', adds: ['option:-b', 'option:-c'] },
  ];
  const manual = await withTable(JSON.stringify({ formatVersion: 1, editions }), 'undated: [option:-c]\n');
  expect(['-a', '-b', '-c'].map((name) => documentedSince(manual, { kind: 'option', name }))).toEqual([
    undefined,
    '1.1',
    undefined,
  ]);
});

test.each(['{', '{"editions": 3}'])('the table %s is refused by name', async (table) => {
  const manual = await withTable(table);
  expect(() => documentedSince(manual, { kind: 'option', name: '-a' })).toThrow('not a table of editions');
});

test.each([
  ['4.4', '5.0', '5.0'],
  ['1.2', '1.2.1', '1.2.1'],
  ['spring', 'summer', 'summer'],
  ['2.5', '2.7', undefined],
  ['2.7', '3.11', undefined],
])('an entry that %s lacks and %s has is documented since %s', async (older, newer, since) => {
  const editions = [
    { edition: older, adds: [] },
    { edition: newer, adds: ['option:-b'] },
  ];
  const manual = await withTable(JSON.stringify({ formatVersion: 1, editions }));
  expect(documentedSince(manual, { kind: 'option', name: '-b' })).toBe(since);
});
