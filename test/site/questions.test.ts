import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { attachEvidence } from '../../extractor/evidence/index.ts';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { readSearchData, unknownPlaces } from '../../extractor/site/search/data.ts';
import { finderOver } from '../../extractor/site/search/files.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { ROOT, testWith } from '../support/environment.ts';
import { corpusEnv, corpusManuals } from '../support/manuals.ts';

function rowsOf(name: string) {
  const lines = readFileSync(new URL(name, import.meta.url), 'utf8').split('\n');
  return lines.filter((line) => line.includes('\t')).map((line) => line.split('\t'));
}

async function expectAnswers(manuals) {
  const diagnostics = new Diagnostics();
  attachEvidence(manuals, collectChecks(manuals, { diagnostics }), { schemaVersion: 1, results: [] });
  const find = finderOver(manuals, diagnostics);
  const pageOf = ({ catalogue, row }) => manuals.find(({ name }) => name === catalogue.scope.folder).pages[row[2]].name;

  const questions = rowsOf('questions.tsv');
  const missed = [];
  for (const [question, pages] of questions) {
    const { hits } = await find(question);
    if (!hits.slice(0, 3).some((hit) => pages.split('|').includes(pageOf(hit)))) missed.push(question);
  }
  expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(questions.length / 10);

  const syntax = rowsOf('syntax.tsv');
  const firsts = await Promise.all(syntax.map(async ([query]) => [query, (await find(query)).hits[0]?.row[0]]));
  expect(firsts).toEqual(syntax);
}

testWith('corpus')('questions and syntax find their answers, from Texinfo', async () => {
  const manuals = await corpusManuals('bash@5.2', 'readline@8.2', 'history@8.2', 'python-readline@3.11');
  await expectAnswers(manuals);

  // The files of line editing and history are checked against their own manuals.
  const [bash] = manuals;
  bash.source.config.site.search = ['search.yaml'];
  for (const manual of manuals) expect(unknownPlaces(manual, readSearchData(manual, new Diagnostics()))).toEqual([]);
});

testWith('/usr/share/info/bash.info.gz')('questions and syntax find their answers, from Info', async () => {
  const env = { ...corpusEnv(), TRUEMAN_SOURCES: '' };
  const manuals = await loadManuals(['bash'], { diagnostics: new Diagnostics(), cwd: ROOT, env });
  expect(manuals[0].source.format).toBe('info');
  await expectAnswers(manuals);
});
