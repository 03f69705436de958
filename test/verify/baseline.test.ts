import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { failuresToRecord, readBaseline, readReplacedBaseline, withBaseline } from '../../extractor/verify/baseline.ts';
import { resultOf } from '../../extractor/verify/published.ts';
import { REPORTERS } from '../../extractor/verify/reporters/index.ts';
import type { Report, Status } from '../../extractor/verify/result.ts';
import { hasFailures } from '../../extractor/verify/summary.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { fence } from './run.ts';

const node = (name: string, ...blocks: string[]) =>
  `@node ${name}\n@chapter ${name}\n${blocks.map((block) => `@example\n$ ${block}\n@end example\n`).join('')}`;

/** A run in which the examples end with these statuses, in order. One with none is left out. */
async function runOf(text: string, statuses: Array<Status | undefined>, shell = (_cwd: string) => 'bash') {
  const cwd = scratch({ 'tea.texi': `@node Top\n@top Tea\n${text}` });
  const diagnostics = new Diagnostics();
  const checks = collectChecks(await loadManuals(['tea.texi'], { cwd, diagnostics }), { diagnostics });
  const results = checks.flatMap((check, index) => {
    const status = statuses[index];
    return status ? [resultOf(check, shell(cwd), { status, reason: 'why' }, cwd)] : [];
  });
  const report: Report = { schemaVersion: 1, results };
  const scope = { manuals: ['tea'], checks, cwd };
  const against = (known: ReturnType<typeof failuresToRecord>) => withBaseline(report, known, scope);
  return { failures: failuresToRecord(report, scope), against, scope };
}

const marks = ({ results }: Report) => results.map(({ known }) => known === true);

test('only a check that ran or has left the manual is gone, and the others stay on record', async () => {
  const blocks = ['a', 'b', 'c', 'd', 'e'].map((word) => `echo ${word}\nx`);
  const { failures } = await runOf(node('One', ...blocks), Array(5).fill('failed'));
  expect(failures.map(({ id }) => id)).toEqual(failures.map(({ id }) => id).sort());
  const later = await runOf(node('One', ...blocks.slice(0, 4)), ['failed', 'verified', 'skipped', undefined]);
  const report = later.against(failures);
  const titles = (some: Array<{ title?: string }> = []) => some.map(({ title }) => title?.at(-1)).sort();
  expect([titles(report.baseline?.gone), titles(report.baseline?.unchecked)]).toEqual([
    ['b', 'e'],
    ['c', 'd'],
  ]);
  expect(titles(failuresToRecord(report, later.scope))).toEqual(['a', 'c', 'd']);
  expect(hasFailures(report)).toBe(false);
  expect(REPORTERS.pretty(report)).toMatch(/2 known failures are gone.*\n.*\n.*\n2 known failures were not checked/);
});

test('a failure stays known when its node is renamed, or a block with the same commands is put before it', async () => {
  const { failures } = await runOf(node('One', 'pwd\nx'), ['failed']);
  expect(marks((await runOf(node('Two', 'pwd\nx'), ['failed'])).against(failures))).toEqual([true]);
  const repeated = await runOf(node('One', 'pwd\ny', 'pwd\nx'), ['failed', 'failed']);
  expect(marks(repeated.against(failures))).toEqual([false, true]);
});

test('a copy of a known failure is new, even if the first is left out of the run', async () => {
  const { failures } = await runOf(node('One', 'pwd\nx'), ['failed']);
  const copied = await runOf(node('One', 'pwd\nx') + node('Two', 'pwd\nx'), [undefined, 'failed']);
  expect(hasFailures(copied.against(failures))).toBe(true);
});

test('a failure is known only on its own shell, wherever the project is checked out', async () => {
  const on = (shell: (cwd: string) => string) => runOf(node('One', 'pwd\nx'), ['failed'], shell);
  const { failures } = await on((cwd) => `${cwd}/mysh`);
  expect(marks((await on((cwd) => `${cwd}/mysh`)).against(failures))).toEqual([true]);
  const other = (await on(() => 'bash')).against(failures);
  expect(other).toMatchObject({ baseline: { gone: [], unchecked: [{ shell: './mysh' }] } });
  expect(hasFailures(other)).toBe(true);
});

test('no reporter shows a known failure as a pass, or as a new failure', async () => {
  const { failures, against } = await runOf(node('One', 'pwd\nx'), ['failed']);
  const report = against(failures);
  expect(REPORTERS.pretty(report)).toMatch(/known failure: \$ pwd\n.*0 verified, 1 failed \(1 known, 0 new\)/s);
  expect(JSON.parse(REPORTERS.json(report)).results).toMatchObject([{ status: 'failed', known: true }]);
  expect(REPORTERS.junit(report)).toMatch(
    /failures="0" errors="0" skipped="1".*<skipped message="known failure: why"/s,
  );
  expect(REPORTERS.tap(report)).toMatch(/^not ok 1 .* # TODO known failure$/m);
  expect(REPORTERS.github(report)).toMatch(/^::notice .*title=Known failure/);
});

test('a file that is missing, or is no baseline of this version, is refused', () => {
  const cwd = scratch({
    'package.json': '{"name":"tea"}',
    'next.json': '{"formatVersion":2,"failures":[]}',
    empty: '',
  });
  expect(() => readBaseline(join(cwd, 'none.json'))).toThrow('--write-baseline makes one');
  expect(() => readBaseline(join(cwd, 'next.json'))).toThrow('formatVersion');
  expect(() => readReplacedBaseline(join(cwd, 'package.json'))).toThrow('not a baseline');
  expect(readReplacedBaseline(join(cwd, 'empty'))).toEqual([]);
});

test('the command records failures, and then fails only on a new one', async () => {
  const cwd = scratch({ 'tea.md': fence('$ echo green\nblack') });
  const run = (...flags: string[]) => runCli(['test', 'tea.md', '--no-sandbox', ...flags], { cwd });
  expect(await run('--write-baseline', 'known.json')).toMatchObject({ status: 0 });
  writeFileSync(join(cwd, 'tea.md'), fence('$ echo hot\ncold') + readFileSync(join(cwd, 'tea.md'), 'utf8'));
  expect(await run('--baseline', 'known.json', '--filter', 'green', '--filter', 'hot')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('2 failed (1 known, 1 new)'),
  });
});
