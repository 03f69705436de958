import { expect, test } from 'vitest';
import { collectChecks } from '../../../extractor/pipeline/checks.ts';
import { loadManuals } from '../../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { verify } from '../../../extractor/verify/index.ts';
import { rule, TEA, teaWith } from '../../checks/claims/tea.ts';
import { scratch } from '../../support/environment.ts';

const EDITIONS = ['1.0', '2.0', '3.0'];
const TABLE = {
  formatVersion: 1,
  editions: EDITIONS.map((edition) => ({ edition, adds: edition === '3.0' ? ['command:stir'] : [] })),
};

/** What becomes of two claims of edition 3.0 that fail: one about an old command, and one about a new one. */
async function failing(version: string, stable: boolean, more: object = { 'editions.json': JSON.stringify(TABLE) }) {
  const claims = {
    program: { name: 'tea', version: { run: `echo ${version}` } },
    lists: { commands: { run: 'echo spill', documented: 'command' } },
    ...rule({ except: ['pour'], run: 'false', stable }),
  };
  const editions = EDITIONS.map((edition) => ({ edition, release: `tea-${edition}` }));
  const cwd = scratch({ ...teaWith(claims, { upstream: { editions } }), ...more });
  const env = { TRUEMAN_SOURCES: scratch({ 'tea-3.0/tea.texi': TEA }), TRUEMAN_OFFLINE: '1', TRUEMAN_CACHE: scratch() };
  const diagnostics = new Diagnostics();
  const checks = collectChecks(await loadManuals([cwd], { diagnostics, cwd, env }), { diagnostics });
  const { results, omissions } = await verify(
    checks.filter(({ kind }) => kind === 'claim'),
    { sandbox: false },
  );
  return { outcomes: results.map(({ status, reason }) => (status === 'skipped' ? reason : status)), omissions };
}

const differs = (version: string) => `the manual describes version 3.0, and tea ${version} differs`;
const needs = (since: string, version: string) => `needs tea ${since} or later, and this is ${version}`;

test.each([
  ['3.0.7', false, ['failed', 'failed']],
  ['another program', false, ['failed', 'failed']],
  ['3.1', true, ['failed', 'failed']],
  ['3.1', false, [differs('3.1'), differs('3.1')]],
  ['2.0', true, ['failed', needs('3.0', '2.0')]],
  ['2.0', false, [differs('2.0'), needs('3.0', '2.0')]],
  ['0.9', true, [needs('1.0', '0.9'), needs('3.0', '0.9')]],
])('on %s, with stable %s', async (version, stable, expected) => {
  const { outcomes, omissions } = await failing(version, stable);
  expect(outcomes).toEqual(expected);
  expect(omissions).toHaveLength(version === '3.0.7' ? 1 : 0);
});

test('with no table of editions, nothing is known of an older version', async () => {
  expect((await failing('2.0', true, {})).outcomes).toEqual([needs('3.0', '2.0'), needs('3.0', '2.0')]);
});
