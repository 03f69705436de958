import { realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** A name that is too long, loops or passes through a file is as good as missing. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** A test of whether a path that exists lies under one of the folders, once every symbolic link is followed. */
export function confinedTo(folders: readonly string[]): (path: string) => boolean {
  let roots: string[] | undefined;
  return (path) => {
    roots ??= folders.filter(isFolder).map((folder) => join(realpathSync.native(folder), sep));
    const real = join(realpathSync.native(path), sep);
    return roots.some((root) => real.startsWith(root));
  };
}
