import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { isFile, isFolder } from '../../files/paths.ts';

export const STANDARD_PATH = [
  ...['/usr/local/bin', '/usr/bin', '/bin', '/usr/local/sbin', '/usr/sbin', '/sbin'],
  // NixOS and Guix have next to nothing in the folders above.
  ...['/run/current-system/sw/bin', '/run/current-system/profile/bin'].filter(isFolder),
];

export function hostPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter(Boolean);
}

export function isAllowed(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

/** As a shell would find it. */
export function findProgram(name: string, folders: readonly string[] = hostPath()): string | undefined {
  const candidates = name.includes('/') ? [resolve(name)] : folders.map((folder) => resolve(folder, name));
  return candidates.find((path) => isFile(path) && isAllowed(path, constants.X_OK));
}

export function requireProgram(name: string, folders?: readonly string[]): string {
  const path = findProgram(name, folders);
  if (path === undefined) throw new Error(`${name} is not installed`);
  return path;
}
