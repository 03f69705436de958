import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { Bulk } from '../files/bulk.ts';
import { mebibytes, reasonOf } from '../files/bytes.ts';
import { readTextFile } from '../files/decode.ts';
import { confinedTo, isFile, isFolder } from '../files/paths.ts';
import type { ManualFiles } from '../readers/context.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';

import { LIMITS } from '../tree/limits.ts';

/** Why a file that exists may not be copied into the site. Hidden files, such as `.env`, often hold secrets. */
export function whyNotPublished(file: string, folders: readonly string[]): string | undefined {
  if (!confinedTo(folders)(file))
    return "lies outside the manual's folders; add its folder under `include` in manual.yaml";
  const real = realpathSync.native(file);
  const isInView = (folder: string): boolean =>
    !relative(realpathSync.native(folder), real)
      .split(sep)
      .some((name) => name.startsWith('.'));
  if (!folders.filter(isFolder).some(isInView)) return 'is hidden, or in a hidden folder, so it is not published';
  if (statSync(real).size > LIMITS.fileBytes) return `is larger than ${mebibytes(LIMITS.fileBytes)}`;
  try {
    accessSync(real, constants.R_OK);
    return undefined;
  } catch (error) {
    return `cannot be read: ${reasonOf(error)}`;
  }
}

/** Gives a reader the files under `folders` and no others, wherever a symbolic link points. */
export function manualFiles(folders: readonly string[], diagnostics: Diagnostics, bulk = new Bulk()): ManualFiles {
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
      return bulk.admit(readTextFile(path, { diagnostics, encoding }), path);
    },
  };
}
