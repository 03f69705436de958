import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { readBaseline } from '../../extractor/verify/baseline.ts';
import { REPORTERS } from '../../extractor/verify/reporters/index.ts';
import { runCli } from '../support/cli.ts';
import { testWith } from '../support/environment.ts';

const cwd = join(import.meta.dirname, 'cases/version-1');
const env = { TRUEMAN_SOURCES: cwd, TRUEMAN_OFFLINE: '1' };
const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
const stored = JSON.parse(read('report.json'));

test('manual.yaml opens with every key and no diagnostic', async () => {
  const diagnostics = new Diagnostics();
  const [manual] = await loadManuals(['manual.yaml'], { cwd, env, diagnostics });
  expect(manual.source.config).toMatchObject(parse(read('manual.yaml')));
  expect(diagnostics.all).toEqual([]);
});

test('the stored report can still be given to the reporters', () => {
  expect(JSON.parse(REPORTERS.json(stored))).toEqual(stored);
  expect(REPORTERS.pretty(stored)).toContain(`${stored.results.length} checks: `);
});

test('a baseline opens whole', () => {
  expect(readBaseline(join(cwd, 'baseline.json'))).toEqual(JSON.parse(read('baseline.json')).failures);
});

/** Versions and a compiler's words belong to the machine, and a reason may be reworded. */
function comparable(result: Record<string, string>) {
  const loose = ['reason', 'checkedOn', ...(result.actual?.includes('error:') ? ['actual'] : [])];
  return {
    ...result,
    ...Object.fromEntries(loose.filter((key) => key in result).map((key) => [key, expect.any(String)])),
  };
}

testWith(
  'cc',
  'python3',
  '/usr/include/stdio.h',
)('its checks give every field of the stored report', async () => {
  const { stdout, stderr } = await runCli(['test', 'manual.yaml', '--no-sandbox', '--reporter', 'json'], { cwd, env });
  expect(stderr).not.toContain('error:');
  expect(JSON.parse(stdout)).toMatchObject({ ...stored, results: stored.results.map(comparable) });
});
