import { constants, existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir, userInfo } from 'node:os';
import { join, sep } from 'node:path';
import { isFolder } from '../../files/paths.ts';
import { isAllowed } from './find-program.ts';
import { SANDBOX_USER, SCRATCH_INSIDE, TOOLS_INSIDE } from './sandbox.ts';
import { TOOLS_FOLDER } from './toolbox.ts';

/** Only what is listed is there: a read-only `/run` or `/var` would still let a program connect to their sockets. */
const SYSTEM_PATHS = '/usr /bin /sbin /lib /lib32 /lib64 /libx32 /etc /opt /nix/store /gnu/store /run/current-system'
  .split(' ')
  .filter((path) => existsSync(path));

export const DEVICES = ['null', 'zero', 'full', 'random', 'urandom', 'tty'].map((name) => `/dev/${name}`);

/** One step in laying out what a sandboxed program sees. */
export type Mount =
  | { kind: 'bind'; path: string; source: string }
  | { kind: 'link'; path: string; source: string }
  | { kind: 'empty'; path: string };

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

/** What this user may read and others may not. Root owns `/etc/shadow`, and needs no capability to read it. */
function privateFilesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isSymbolicLink()) return [];
    const path = folder + sep + entry.name;
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    if ((stats.mode & constants.S_IROTH) === 0) {
      return (stats.size > 0 || entry.isDirectory()) && isAllowed(path, constants.R_OK) ? [path] : [];
    }
    return entry.isDirectory() && isAllowed(path, constants.R_OK | constants.X_OK) ? privateFilesUnder(path) : [];
  });
}

function standIns(base: string): Mount[] {
  const { name, id, host } = SANDBOX_USER;
  const bind = (path: string, file: string, content: string): Mount[] => {
    writeFileSync(join(base, file), content);
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === false
      ? [{ kind: 'bind', path, source: join(base, file) }]
      : [];
  };
  const accounts = `root:x:0:0::/root:/bin/sh\n${name}:x:${id}:${id}::${SCRATCH_INSIDE}/home:/bin/sh\n`;
  return [
    ...bind('/etc/passwd', 'passwd', `${accounts}nobody:x:65534:65534::/:/bin/false\n`),
    ...bind('/etc/group', 'group', `root:x:0:\n${name}:x:${id}:\nnogroup:x:65534:\n`),
    ...bind('/etc/hostname', 'hostname', `${host}\n`),
    ...privateFilesUnder('/etc').flatMap((path): Mount[] =>
      isFolder(path) ? [{ kind: 'empty', path }] : bind(path, 'nothing', ''),
    ),
  ];
}

/** The read-only part of the sandbox's file system, parents before their children. */
export function viewOf(base: string, visible: readonly string[]): Mount[] {
  const system = SYSTEM_PATHS.map((path): Mount => {
    const isLink = lstatSync(path).isSymbolicLink();
    return isLink ? { kind: 'link', path, source: readlinkSync(path) } : { kind: 'bind', path, source: path };
  });
  const shown = [...new Set(visible)]
    .filter((path) => !isSystemPath(path))
    .filter((path, _, all) => !all.some((other) => other !== path && isWithin(path, other)));
  const hidden = [...homeFolders(), base].filter((path) =>
    [...SYSTEM_PATHS, ...shown].some((folder) => isWithin(path, folder)),
  );
  return [
    ...system,
    ...standIns(base),
    { kind: 'bind', path: TOOLS_INSIDE, source: join(base, TOOLS_FOLDER) } satisfies Mount,
    ...hidden.map((path): Mount => ({ kind: 'empty', path })),
    ...shown.map((path): Mount => ({ kind: 'bind', path, source: realpathSync(path) })),
  ].sort((one, other) => one.path.length - other.path.length);
}
