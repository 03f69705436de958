import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { formatDiagnostic } from '../../extractor/tree/diagnostics.ts';
import { describeFailures } from '../../extractor/verify/index.ts';
import { REPORTERS } from '../../extractor/verify/reporters/index.ts';
import type { Report } from '../../extractor/verify/result.ts';
import { runCli } from '../support/cli.ts';
import { scratch, testWith } from '../support/environment.ts';
import { fence } from '../verify/run.ts';

/** The lines that GitHub's runner would obey. */
function commandsIn(log: string) {
  return log.split(/[\r\n]/).filter((line) => /^::.*::/.test(line.trimStart()) || line.includes('##['));
}

const TEXT = 'a ##[error]b\n::error::c\n \u00a0::add-mask::d\n###[group]e';
const RESULT = { id: TEXT, title: TEXT, reason: TEXT, file: '::error::.md', line: 1, manual: 'tea', shell: 'bash' };
const REPORT: Report = {
  schemaVersion: 1,
  results: (['failed', 'skipped', 'ran'] as const).map((status) => ({
    ...RESULT,
    kind: 'example',
    evidence: 'behaviour',
    status,
    expected: `${TEXT}\nx`,
    actual: `${TEXT}\ny`,
  })),
};

test.each(['pretty', 'json', 'junit', 'tap'])('the %s reporter gives no command', (name) => {
  expect(commandsIn(REPORTERS[name](REPORT, { verbose: true }))).toEqual([]);
});

test('the github reporter gives only its own', () => {
  const log = REPORTERS.github(REPORT);
  expect(commandsIn(log)).toEqual([expect.stringMatching(/^::error file=/)]);
  expect(log).not.toContain('##[');
});

test("a build's failures and diagnostics give none", () => {
  const diagnostic = formatDiagnostic({ code: 'usage', severity: 'error', message: TEXT });
  expect(commandsIn(`${describeFailures(REPORT)}\n${diagnostic}`)).toEqual([]);
});

test("JSON and TAP's YAML keep their meaning", () => {
  expect(JSON.parse(REPORTERS.json(REPORT))).toEqual(REPORT);
  expect(parse(/^ {2}---\n(.*?)^ {2}\.\.\.$/ms.exec(REPORTERS.tap(REPORT))[1]).message).toBe(TEXT);
});

testWith('python3')('XML keeps its meaning', () => {
  const program = 'import sys, xml.etree.ElementTree as E; print(E.parse(sys.stdin.buffer).findtext(".//system-out"))';
  const { stdout } = spawnSync('python3', ['-Xutf8', '-c', program], { input: REPORTERS.junit(REPORT) });
  expect(stdout.toString()).toBe(`ran: ${TEXT}\n`);
});

test('--update gives none', async () => {
  const cwd = scratch({ 'tea.md': fence("$ echo '##[error]a'\nblack") });
  const { stdout, stderr } = await runCli(['test', 'tea.md', '--update', '--no-sandbox'], { cwd });
  expect(stderr).toContain(String.raw`+##\x5berror]a`);
  expect(commandsIn(stdout + stderr)).toEqual([]);
});

test('an annotation has its path from the workspace, which may be named through a link', async () => {
  const root = scratch({ 'real/docs/tea.md': fence('$ echo green\nblack') });
  symlinkSync('real', join(root, 'link'));
  const options = { cwd: join(root, 'link/docs'), env: { GITHUB_WORKSPACE: join(root, 'link') } };
  const { stdout } = await runCli(['test', 'tea.md', '--reporter', 'github', '--no-sandbox'], options);
  expect(stdout).toMatch(/^::error file=docs\/tea\.md,line=3,/);
});
