import { expect, test } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { verify } from '../../extractor/verify/index.ts';
import { manualFrom } from '../support/manuals.ts';
import { fence, verifyFiles } from './run.ts';

const filesFor = (printed: string, record: string) => ({
  'manual.yaml': 'source: tea.md\n',
  'tea.md': '# Tea\n',
  'checks/a.md': `## Heat\n\n${fence(`$ echo ${printed}\n90 degrees`)}`,
  'errata.yaml': `- note: It is cooler.\n  actual: 8... degrees\n${record}`,
});

async function outcome(printed: string, record: string) {
  const { results, diagnostics } = await verifyFiles(filesFor(printed, record));
  return { ...results[0], diagnostics };
}

const RECORD = '  check: addition/a/heat\n';

test('a failure that is as recorded is an erratum', async () => {
  expect(await outcome('80 degrees', RECORD)).toMatchObject({
    status: 'erratum',
    reason: 'It is cooler.',
    actual: '80 degrees',
  });
});

test('the record fails once the check passes', async () => {
  const reason = 'the erratum at errata.yaml:1 is no longer true: the check passes';
  expect(await outcome('90 degrees', RECORD)).toMatchObject({ status: 'failed', reason });
});

test('the record does not cover another failure', async () => {
  expect(await outcome('70 degrees', RECORD)).toMatchObject({
    status: 'failed',
    reason: expect.stringContaining('in another way'),
  });
});

test('the record is not held to other versions than it names', async () => {
  expect((await outcome('90 degrees', `${RECORD}  until: 2.0\n`)).status).toBe('verified');
});

test.each([
  ['1.0', 'failed'],
  ['1.1', 'verified'],
])('only an edition that is not listed may have corrected the fault: %s', async (edition, status) => {
  const manual = await manualFrom(filesFor('90 degrees', RECORD));
  manual.source.config.upstream = { editions: [{ edition: '1.0' }] };
  const checks = collectChecks([{ ...manual, edition }], { diagnostics: new Diagnostics() });
  expect((await verify(checks, { sandbox: false })).results[0].status).toBe(status);
});

test('a record that names no check is an error', async () => {
  expect((await outcome('90 degrees', '  check: addition/a/cold\n')).diagnostics).toMatchObject([
    { code: 'check-unbound', line: 1 },
  ]);
});
