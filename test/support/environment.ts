import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { afterAll, test } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CORPUS = resolve(process.env.TRUEMAN_CORPUS ?? join(ROOT, '../shared/corpus'));

function isPresent(need: string) {
  if (need === 'corpus') return existsSync(CORPUS);
  if (need.startsWith('/')) return existsSync(need);
  return spawnSync('sh', ['-c', 'command -v "$1"', 'sh', need]).status === 0;
}

/** Each need is `corpus`, an absolute path or a command. */
export function missing(...needs: string[]) {
  return needs.filter((need) => !isPresent(need));
}

/** `test`, but skipped by name when something is missing. Under TRUEMAN_TEST_STRICT the skip is a failure. */
export function testWith(...needs: string[]) {
  const absent = missing(...needs).join(', ');
  return (name: string, body: () => unknown, timeout?: number) => {
    if (!absent) test(name, body, timeout);
    else if (!process.env.TRUEMAN_TEST_STRICT) test.skip(`${name} (needs ${absent})`, body);
    else {
      test(name, () => {
        throw new Error(`needs ${absent}`);
      });
    }
  };
}

const scratchFolders: string[] = [];
afterAll(() => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A folder with these files, removed after the test file. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'trueman-test-'));
  scratchFolders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Each file under the folder, by its path from there. Latin-1 keeps every byte. */
export function contentsOf(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}
