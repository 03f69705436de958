import { spawnSync } from 'node:child_process';
import { test } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { type VerifySettings, verify } from '../../extractor/verify/index.ts';
import { openSandbox, type SandboxKind } from '../../extractor/verify/sandbox/index.ts';
import { manualFrom } from '../support/manuals.ts';

export const fence = (text: string, info = 'console') => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;

async function works(kind?: SandboxKind) {
  const sandbox = await openSandbox(kind).catch(() => undefined);
  await sandbox?.close();
  return sandbox !== undefined && sandbox.unavailable === undefined;
}

/** `test`, but skipped by name where this machine does not allow the sandbox, or any when none is named. */
export async function testInSandbox(kind?: SandboxKind) {
  if (process.env.TRUEMAN_TEST_STRICT || (await works(kind)))
    return (name: string, body: () => unknown) => test(name, body);
  return (name: string, body: () => unknown) => test.skip(`${name} (needs ${kind ?? 'a sandbox'})`, body);
}

/** Checks the manual made of these files. Where a sandbox does not matter there is none, so that any machine will do. */
export async function verifyFiles(files: Record<string, string | Uint8Array>, options: VerifySettings = {}) {
  const diagnostics = new Diagnostics();
  const manual = await manualFrom(files, diagnostics);
  const cwd = manual.source.configFolder ?? manual.source.folders[0];
  const report = await verify(collectChecks([manual], { diagnostics }), {
    sandbox: false,
    cwd,
    diagnostics,
    ...options,
  });
  return { ...report, statuses: report.results.map(({ status }) => status), diagnostics: diagnostics.all, manual, cwd };
}

/** A command that no other process on the machine has. */
export function uniqueSleep() {
  return `sleep ${1000 + process.pid}.${process.hrtime.bigint() % 1_000_000n}`;
}

export function processesLike(text: string) {
  const { stdout } = spawnSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' });
  return stdout.split('\n').filter((line) => line.startsWith(text));
}
