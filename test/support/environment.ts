import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { test } from 'vitest';
import { CORPUS } from './corpus.ts';

export const ROOT = resolve(import.meta.dirname, '../..');
export { CORPUS };

const isOfCorpus = (need: string) => /^corpus(\/|$)/.test(need);

function isPresent(need: string) {
  if (isOfCorpus(need)) return existsSync(CORPUS + need.slice('corpus'.length));
  if (need.startsWith('/')) return existsSync(need);
  return spawnSync('sh', ['-c', 'command -v "$1"', 'sh', need]).status === 0;
}

/** Each need is `corpus`, a part that `npm run corpus` does not get such as `corpus/rst`, an absolute path or a command. */
export function missing(...needs: string[]) {
  return needs.filter((need) => !isPresent(need));
}

/** `test`, but skipped by name when something is missing. Under TRUEMAN_TEST_STRICT only the corpus may be. */
export function testWith(...needs: string[]) {
  const lacking = missing(...needs);
  const absent = lacking.join(', ');
  const { TRUEMAN_TEST_STRICT, TRUEMAN_TEST_SKIPS } = process.env;
  return (name: string, body: () => unknown, timeout?: number) => {
    if (!absent) test(name, body, timeout);
    else if (!TRUEMAN_TEST_STRICT || lacking.every(isOfCorpus)) {
      test.skip(`${name} (needs ${absent})`, body);
      if (TRUEMAN_TEST_SKIPS) appendFileSync(TRUEMAN_TEST_SKIPS, `${name} (needs ${absent})\n`);
    } else {
      test(name, () => {
        throw new Error(`needs ${absent}`);
      });
    }
  };
}

const scratchFolders: string[] = [];
let sharedEmptyFolder: string | undefined;

/** For tests that write nothing. */
export function emptyFolder() {
  sharedEmptyFolder ??= scratch();
  return sharedEmptyFolder;
}

export function removeScratchFolders() {
  sharedEmptyFolder = undefined;
  for (const folder of scratchFolders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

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
