import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { errorCode, reasonOf } from '../files/bytes.ts';
import { isFolder } from '../files/paths.ts';
import { makeFolder } from '../files/write.ts';

const PARTIAL_PREFIX = '.partial-';
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

export function cacheFolder(env: NodeJS.ProcessEnv, cwd: string): string {
  if (env.TRUEMAN_CACHE) return resolve(cwd, env.TRUEMAN_CACHE);
  const usual = join(env.HOME || homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return resolve(cwd, env.XDG_CACHE_HOME || usual, 'trueman');
}

/** The name depends on all that decides the content, so an entry never has to change. */
export function cacheEntry(cache: string, name: string, recipe: unknown): string {
  const digest = createHash('sha256').update(JSON.stringify(recipe)).digest('hex');
  return join(cache, `${name}-${digest.slice(0, 8)}`);
}

/** Removes what a killed run left. */
function sweep(cache: string): void {
  for (const name of readdirSync(cache).filter((entry) => entry.startsWith(PARTIAL_PREFIX))) {
    const changed = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > ABANDONED_AFTER_MS) rmSync(join(cache, name), { recursive: true, force: true });
  }
}

/** One rename makes an entry appear whole, so runs share a cache with no lock: the first to finish wins. */
export function storeEntry(entry: string, files: ReadonlyMap<string, Uint8Array>): void {
  const cache = dirname(entry);
  let partial: string | undefined;
  try {
    makeFolder(cache);
    sweep(cache);
    partial = mkdtempSync(join(cache, PARTIAL_PREFIX));
    const content = join(partial, 'content');
    mkdirSync(content);
    for (const [name, bytes] of files) {
      mkdirSync(dirname(join(content, name)), { recursive: true });
      writeFileSync(join(content, name), bytes);
    }
    try {
      renameSync(content, entry);
    } catch (error) {
      if (errorCode(error) !== 'ENOTEMPTY' && errorCode(error) !== 'EEXIST') throw error;
      if ([...files.keys()].every((name) => statSync(join(entry, name), { throwIfNoEntry: false }))) return;
      // Someone removed files from the entry that is there.
      renameSync(entry, join(partial, 'damaged'));
      renameSync(content, entry);
    }
  } catch (error) {
    throw new Error(`cannot write to the cache ${cache}: ${reasonOf(error)}; set TRUEMAN_CACHE to another folder`);
  } finally {
    if (partial && isFolder(partial)) rmSync(partial, { recursive: true, force: true });
  }
}
