import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { collectExamples } from '../../extractor/checks/examples.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { RUNNERS } from '../../extractor/verify/programs/index.ts';
import { runCli } from '../support/cli.ts';
import { CORPUS, ROOT, scratch, testWith } from '../support/environment.ts';
import { corpusManuals } from '../support/manuals.ts';

const testWithCorpus = testWith('corpus');

testWithCorpus('examples.yaml binds in the oldest and the newest edition', async () => {
  for (const edition of ['4.2', '5.3']) {
    const diagnostics = new Diagnostics();
    const [manual] = await corpusManuals(`bash@${edition}`);
    expect(collectExamples(manual, { runners: RUNNERS, diagnostics }).length).toBeGreaterThan(100);
    expect(diagnostics.all).toEqual([]);
  }
});

testWithCorpus('edition 5.2 has eight transcripts to run, and a reason for each block that is not run', async () => {
  const [manual] = await corpusManuals('bash@5.2');
  const checks = collectExamples(manual, { runners: RUNNERS, diagnostics: new Diagnostics() });
  const transcripts = checks.filter(({ task, title }) => task.type === 'transcript' && /^\w*\$ /.test(title));
  expect(transcripts.map(({ page }) => page?.name)).toEqual([
    'Brace Expansion',
    ...Array(7).fill('Shell Parameter Expansion'),
  ]);
  expect(transcripts.every(({ isVouchedFor }) => isVouchedFor)).toBe(true);
  expect(checks.filter(({ task }) => task.type === 'skip' && !task.reason)).toEqual([]);
});

/** A copy of each edition in which brace expansion is shown to print something else, and the lines that were changed. */
function misprinted() {
  const folder = scratch();
  const lines = ['4.2', '4.3', '4.4', '5.0', '5.1', '5.2', '5.3'].map((edition) => {
    cpSync(join(CORPUS, `bash-${edition}`), join(folder, `bash-${edition}`), { recursive: true });
    const file = join(folder, `bash-${edition}/doc/bashref.texi`);
    const text = readFileSync(file, 'latin1').split('\n');
    const index = text.findIndex((line) => line.startsWith('bash$ echo')) + 1;
    writeFileSync(file, text.with(index, 'misprint').join('\n'), 'latin1');
    return `bash-${edition}/doc/bashref.texi:${index + 1}:`;
  });
  return { env: { TRUEMAN_SOURCES: folder }, place: new RegExp(lines.join('|')) };
}

testWithCorpus(
  'one wrong line in the manual fails `trueman test` and these tests, with file, line and a diff',
  async () => {
    const { env, place } = misprinted();
    const command = await runCli(['test', 'bash', '--no-sandbox', '--filter', 'misprint'], { env });
    const vitest = spawnSync(
      process.execPath,
      [
        join(ROOT, 'node_modules/vitest/vitest.mjs'),
        'run',
        'test/manuals/bundled',
        '-t',
        'example/Brace-Expansion.*echo',
      ],
      { cwd: ROOT, env: { ...process.env, ...env, NO_COLOR: '1', GITHUB_ACTIONS: '' }, encoding: 'utf8' },
    );
    for (const { status, stdout, stderr } of [command, vitest]) {
      expect(stdout + stderr).toMatch(place);
      expect(stdout + stderr).toMatch(/-misprint\n *\+\w+ \w+ \w+\n/);
      expect(status).toBe(1);
    }
  },
  300_000,
);
