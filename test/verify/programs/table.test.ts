import { expect, onTestFinished, test } from 'vitest';
import { RUNNERS } from '../../../extractor/verify/programs/index.ts';
import { runForOutput } from '../../../extractor/verify/programs/program.ts';
import type { Runner } from '../../../extractor/verify/programs/runner.ts';
import { fence, verifyFiles } from '../run.ts';

/** A block is some lines, a rule, and the same lines in order. */
const sorter: Runner<{ input: string; output: string }> = {
  languages: ['sorted'],
  plan({ text }) {
    const [input = '', output] = text.split('\n---\n');
    return output === undefined ? { type: 'skip', reason: 'it shows no order' } : { input, output };
  },
  tool: async () => ({ subject: { name: 'sorter', version: '1.0' } }),
  run: (bench, task) => runForOutput(bench, ['sort'], task),
};

test('one entry in the table adds a runner', async () => {
  const blocks = [fence('b\na\n---\na\nb', 'sorted'), fence('b\na\n---\nb\na', 'sorted'), fence('b', 'sorted')];
  const files = { 'a.md': blocks.join('') };
  expect((await verifyFiles(files)).statuses).toEqual(['skipped', 'skipped', 'skipped']);

  RUNNERS.sorter = sorter;
  onTestFinished(() => void delete RUNNERS.sorter);
  expect((await verifyFiles(files)).results).toMatchObject([
    { status: 'verified', checkedOn: 'sorter 1.0', testsShell: false },
    { status: 'failed', expected: 'b\na\n', actual: 'a\nb\n' },
    { status: 'skipped', reason: 'it shows no order' },
  ]);
});
