import { dirname, isAbsolute, join } from 'node:path';
import { readTextFile } from '../files/decode.ts';
import { confinedTo, isFile } from '../files/paths.ts';
import type { ManualFiles } from '../readers/context.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';

/** Gives a reader the files under `folders` and no others, wherever a symbolic link points. */
export function manualFiles(folders: readonly string[], diagnostics: Diagnostics): ManualFiles {
  const isInside = confinedTo(folders);
  const outside = (name: string): TruemanError =>
    new TruemanError(
      'file-outside',
      `${name} lies outside the manual's folders; add its folder with -I, or under \`include\` in manual.yaml`,
      undefined,
      1,
    );
  return {
    find(name, from) {
      const candidates = isAbsolute(name) ? [name] : [dirname(from), ...folders].map((folder) => join(folder, name));
      const present = candidates.filter(isFile);
      const path = present.find(isInside);
      if (path === undefined && present.length > 0) throw outside(name);
      return path;
    },
    readText(path, encoding) {
      if (isFile(path) && !isInside(path)) throw outside(path);
      return readTextFile(path, { diagnostics, encoding });
    },
  };
}
