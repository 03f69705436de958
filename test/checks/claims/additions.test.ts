import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { collectChecks } from '../../../extractor/pipeline/checks.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { ROOT, testWith } from '../../support/environment.ts';
import { corpusManuals } from '../../support/manuals.ts';

const FOLDER = join(ROOT, 'manuals/bash/checks');
const WHOLLY_COVERED = [
  'builtin',
  'expansion',
  'redirection',
  'quoting',
  'pattern',
  'test-operator',
  'arithmetic-operator',
];

testWith('corpus')("bash's additions are all bound, and cover the language", async () => {
  const [manual] = await corpusManuals('bash@5.2');
  const additions = collectChecks([manual], { diagnostics: new Diagnostics() }).filter(
    ({ kind }) => kind === 'addition',
  );

  // One whose entry an edition lacks is left out without a word, which would also hide a misspelt entry.
  const bound = new Set(additions.map(({ file, line }) => `${file}:${line}`));
  const written = readdirSync(FOLDER).flatMap((name) =>
    readFileSync(join(FOLDER, name), 'utf8')
      .split('\n')
      .flatMap((line, index) =>
        /^```\w(?!.*(?:since=5\.3|editions=))/.test(line) ? [`${join(FOLDER, name)}:${index + 1}`] : [],
      ),
  );
  expect(written.length).toBeGreaterThan(400);
  expect(written.filter((place) => !bound.has(place))).toEqual([]);

  const shown = new Set(additions.map(({ entry }) => entry));
  const lacking = manual.entries.filter((entry) => WHOLLY_COVERED.includes(entry.kind) && !shown.has(entry));
  expect(lacking.map(({ name }) => name)).toEqual([]);
  const countOf = (kind: string) => [...shown].filter((entry) => entry?.kind === kind).length;
  expect(countOf('shopt-option')).toBeGreaterThanOrEqual(45);
  expect(countOf('set-option')).toBeGreaterThanOrEqual(20);
});
