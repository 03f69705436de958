import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import type { ManualFiles } from '../readers/context.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';

/** Gives a reader the files under `folders` and no others, wherever a symbolic link points. */
export function manualFiles(folders: readonly string[], _diagnostics: Diagnostics): ManualFiles {
  const roots = folders.filter((folder) => existsSync(folder)).map((folder) => join(realpathSync(folder), sep));
  return {
    find(name, from) {
      const candidates = isAbsolute(name) ? [name] : [dirname(from), ...folders].map((folder) => join(folder, name));
      const path = candidates.find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
      if (path !== undefined && !roots.some((root) => realpathSync(path).startsWith(root))) {
        throw new TruemanError('file-outside', `${name} lies outside the manual's folders`, undefined, 1);
      }
      return path;
    },
    readText: (path) => readFileSync(path, 'utf8'),
  };
}
