import { expect, test } from 'vitest';
import { fence, verifyFiles } from './run.ts';

async function outcome(printed: string, record: string) {
  const { results, diagnostics } = await verifyFiles({
    'manual.yaml': 'source: tea.md\n',
    'tea.md': '# Tea\n',
    'checks/a.md': `## Heat\n\n${fence(`$ echo ${printed}\n90 degrees`)}`,
    'errata.yaml': `- note: It is cooler.\n  actual: 8... degrees\n${record}`,
  });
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

test('a record that names no check is an error', async () => {
  expect((await outcome('90 degrees', '  check: addition/a/cold\n')).diagnostics).toMatchObject([
    { code: 'check-unbound', line: 1 },
  ]);
});
