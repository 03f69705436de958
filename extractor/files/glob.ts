import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { isFile, isFolder } from './paths.ts';

/** Sorted. The glob is from `folder`. */
export function filesMatching(glob: string, folder: string): string[] {
  const { base, glob: pattern } = picomatch.scan(glob);
  const root = resolve(folder, base);
  if (pattern === '') return isFile(root) ? [root] : [];
  if (!isFolder(root)) return [];
  const isMatch = picomatch(pattern, { nocase: true });
  const names = readdirSync(root, { recursive: /\/|\*\*/.test(pattern), encoding: 'utf8' });
  return names
    .filter((name) => isMatch(name))
    .sort()
    .map((name) => join(root, name));
}
