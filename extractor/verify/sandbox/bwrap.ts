import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { basename, join } from 'node:path';
import { requireProgram, STANDARD_PATH } from './find-program.ts';
import { type Confine, SANDBOX_USER, SCRATCH_INSIDE } from './sandbox.ts';
import { DEVICES, type Mount, viewOf } from './view.ts';

const ISOLATION = [
  ...['--unshare-all', '--unshare-user', '--die-with-parent', '--cap-drop', 'ALL'],
  ...['--uid', SANDBOX_USER.id, '--gid', SANDBOX_USER.id, '--hostname', SANDBOX_USER.host],
  ...['--proc', '/proc', '--dev', '/dev'],
];

function argumentsFor(mount: Mount): string[] {
  if (mount.kind === 'empty') return ['--tmpfs', mount.path];
  return [mount.kind === 'link' ? '--symlink' : '--ro-bind', mount.source, mount.path];
}

/** Root owns the machine's device files and the kernel's settings, and so could change them with no capability. */
function guardsAgainstRoot(base: string): string[] {
  if (process.getuid?.() !== 0) return [];
  const folder = mkdtempSync(join(base, 'dev-'));
  const script = 'cp -a "$@" . && : > null';
  const env = { PATH: STANDARD_PATH.join(':') };
  const areCopied = spawnSync('/bin/sh', ['-c', script, 'sh', ...DEVICES], { cwd: folder, env }).status === 0;
  const devices = areCopied ? DEVICES.flatMap((path) => ['--dev-bind', join(folder, basename(path)), path]) : [];
  return [...devices, '--ro-bind', '/proc/sys', '/proc/sys'];
}

export const confineWithBwrap: Confine = async (base, visible, concealed) => {
  const file = requireProgram('bwrap');
  const mounts = viewOf(base, visible, concealed);
  const emptied = mounts.filter(({ kind }) => kind === 'empty').map(({ path }) => path);
  const view = [
    ...guardsAgainstRoot(base),
    ...mounts.flatMap(argumentsFor),
    ...[...emptied, '/dev', '/'].flatMap((path) => ['--remount-ro', path]),
  ];
  return {
    isIsolated: true,
    pathInside: () => SCRATCH_INSIDE,
    launch: (scratch, argv, env) => ({
      file,
      args: [
        ...ISOLATION,
        ...['--bind', scratch, SCRATCH_INSIDE, '--bind', join(scratch, 'tmp'), '/tmp'],
        ...['--bind', join(scratch, 'tmp'), '/dev/shm'],
        ...view,
        // Variables such as LD_PRELOAD must not act on bubblewrap itself.
        ...Object.entries(env).flatMap(([name, value]) => ['--setenv', name, value]),
        ...['--chdir', `${SCRATCH_INSIDE}/work`, '--', ...argv],
      ],
      env: {},
      cwd: '/',
    }),
  };
};
