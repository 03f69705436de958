import { constants, lstatSync, readdirSync, readlinkSync, realpathSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isFolder } from '../../files/paths.ts';
import { homeFolders, isSystemPath, isWithin, SYSTEM_PATHS } from '../../files/places.ts';
import { isAllowed } from './find-program.ts';
import { SANDBOX_USER, SCRATCH_INSIDE, TOOLS_INSIDE } from './sandbox.ts';
import { TOOLS_FOLDER } from './toolbox.ts';

export const DEVICES = ['null', 'zero', 'full', 'random', 'urandom', 'tty'].map((name) => `/dev/${name}`);

/** One step in laying out what a sandboxed program sees. */
export type Mount =
  | { kind: 'bind'; path: string; source: string }
  | { kind: 'link'; path: string; source: string }
  | { kind: 'empty'; path: string };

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
export function viewOf(base: string, visible: readonly string[], concealed: readonly string[] = []): Mount[] {
  const system = SYSTEM_PATHS.map((path): Mount => {
    const isLink = lstatSync(path).isSymbolicLink();
    return isLink ? { kind: 'link', path, source: readlinkSync(path) } : { kind: 'bind', path, source: path };
  });
  const shown = [...new Set(visible)]
    .filter((path) => !isSystemPath(path) || concealed.some((folder) => isWithin(path, folder)))
    .filter((path, _, all) => !all.some((other) => other !== path && isWithin(path, other)));
  const hidden = [...homeFolders(), base, ...concealed].filter((path) =>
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
