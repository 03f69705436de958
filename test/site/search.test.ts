import { expect, test } from 'vitest';
import { attachEvidence } from '../../extractor/evidence/index.ts';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { finderOver } from '../../extractor/site/search/files.ts';
import { exampleLabel, examplesOf } from '../../extractor/site/search/finder.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { manualFrom } from '../support/manuals.ts';
import { TEA_SHOP } from './tea-shop.ts';

async function searcher(files = TEA_SHOP, status?: string, diagnostics = new Diagnostics()) {
  const manual = await manualFrom(files);
  const checks = collectChecks([manual], { diagnostics });
  const results = status ? checks.map((check) => ({ ...check, status, shell: 'sh', checkedOn: 'sh 1' })) : [];
  attachEvidence([manual], checks, { schemaVersion: 1, results });
  return finderOver([manual], diagnostics);
}

test.each([
  ['the text, by its stems', 'steeping a leaf', 'brew'],
  ["an addition's title", 'serve guests', 'pour'],
  ["an addition's prose", 'saucer', 'pour'],
  ['an everyday phrase', 'how do I make a cuppa', 'brew'],
  ['a synonym', 'mug', 'pour'],
  ['a rule of syntax', '@3', 'pour'],
  ['swapped letters', 'sacuer', 'pour'],
  ['a half-typed word', 'sauc', 'pour'],
  ['a word without its accent', 'creme', 'pour'],
  ['a script that has no spaces', '緑茶', 'brew'],
])('finds by %s', async (_, query, name) => {
  expect((await (await searcher())(query)).hits[0].row[0]).toBe(name);
});

test.each(['constructor', '__proto__', '((((', 'the', 'zzzzqq'])('%s finds nothing', async (query) => {
  expect((await (await searcher())(query)).hits).toEqual([]);
});

test.each([
  [undefined, ['Example, not run']],
  ['verified', ['Example, verified on sh 1']],
  ['failed', []],
  ['erratum', []],
  ['skipped', []],
])('an example whose status is %s is offered as %j', async (status, labels) => {
  const { hits } = await (await searcher(TEA_SHOP, status))('pour');
  expect((await examplesOf(hits[0])).map(exampleLabel)).toEqual(labels);
});

test("an example's exit status is given in words", async () => {
  const failing = TEA_SHOP['checks/pour.md'].replace('\npoured', '\npoured\n$ false\n[1]');
  const { hits } = await (await searcher({ ...TEA_SHOP, 'checks/pour.md': failing }))('pour');
  expect((await examplesOf(hits[0]))[0].text).toContain('$ false\n(exit status 1)');
});

test('a secondary manual comes last, unless the query names it', async () => {
  const tool = await manualFrom({
    'manual.yaml': 'name: tool\nsource: tool.md\nsite: { secondary: true }\n',
    'tool.md': '# Tool\n\n## Cup\n\nA cup of the tool.\n',
  });
  const find = finderOver([tool, await manualFrom(TEA_SHOP)], new Diagnostics());
  const manualsFor = async (query) => (await find(query)).hits.map(({ catalogue }) => catalogue.scope.folder);
  expect(await manualsFor('cup')).toEqual(['tea', 'tool']);
  expect((await manualsFor('tool cup'))[0]).toBe('tool');
});

test('a place that the manual lacks is reported with its line', async () => {
  const diagnostics = new Diagnostics();
  await searcher({ ...TEA_SHOP, 'search.yaml': 'phrases:\n  brew: a\n  stew: b\n' }, undefined, diagnostics);
  expect(diagnostics.all).toMatchObject([{ code: 'search-place-unknown', line: 3 }]);
});
