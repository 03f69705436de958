import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildTheme } from '../../scripts/build-theme.ts';

export default function setup(project) {
  // Tests that run from the source use the built theme too, so it is brought up to date before each run.
  buildTheme();
  project.onTestsRerun(() => buildTheme());

  // For what several test files need and only one of them should make.
  const folder = mkdtempSync(join(tmpdir(), 'trueman-test-run-'));
  project.provide('folderOfRun', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
