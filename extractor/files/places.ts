/** Where a path lies on this machine: in the system, in the home, or in a project. */
import { existsSync, realpathSync } from 'node:fs';
import { homedir, tmpdir, userInfo } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { isFolder } from './paths.ts';

/** A sandbox shows only these. A read-only `/run` or `/var` would still let a program connect to their sockets. */
export const SYSTEM_PATHS =
  '/usr /bin /sbin /lib /lib32 /lib64 /libx32 /etc /opt /nix/store /gnu/store /run/current-system'
    .split(' ')
    .filter((path) => existsSync(path));

export function isWithin(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}

function accountHome(): string[] {
  try {
    return [userInfo().homedir];
  } catch {
    // A container may run under a user id that has no account.
    return [];
  }
}

export function homeFolders(): string[] {
  const homes = [homedir(), ...accountHome()].filter(isFolder).map((home) => realpathSync(home));
  return [...new Set(homes)].filter((home) => home !== sep && !SYSTEM_PATHS.includes(home));
}

export function isInHome(path: string): boolean {
  return homeFolders().some((home) => isWithin(path, home));
}

export function isSystemPath(path: string): boolean {
  return SYSTEM_PATHS.some((folder) => isWithin(path, folder)) && !isInHome(path);
}

/** Whether showing this folder would show all of the home or of the temporary folder. */
export function isTooWide(folder: string): boolean {
  const real = realpathSync(folder);
  const shared = ['/tmp', '/var/tmp', '/run', '/dev', tmpdir()].filter(isFolder).map((path) => realpathSync(path));
  return [...homeFolders(), ...shared].some((path) => isWithin(path, real));
}

const PROJECT_MARKS = ['.git', '.hg', 'package.json'];

export function isProjectRoot(folder: string): boolean {
  return PROJECT_MARKS.some((mark) => existsSync(join(folder, mark)));
}

function markedRoot(folder: string): string | undefined {
  if (isTooWide(folder)) return undefined;
  return isProjectRoot(folder) ? folder : markedRoot(dirname(folder));
}

/** The root of the repository or package that holds the folder, or else the folder. Never the whole home. */
export function projectOf(folder: string): string | undefined {
  const real = realpathSync(folder);
  return markedRoot(real) ?? (isTooWide(real) ? undefined : real);
}
