/**
 * A holder process lays out the read-only file system once. Each program joins its namespaces, gets new ones for
 * mounts, processes and the network, mounts its scratch folder, and enters one more user namespace, which locks the
 * mounts and leaves it no capability.
 */
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFolder } from '../../files/paths.ts';
import { isWithin } from '../../files/places.ts';
import { quoteWords } from '../shell-words.ts';
import { hostPath, requireProgram, STANDARD_PATH } from './find-program.ts';
import { type Confine, SANDBOX_USER, SCRATCH_INSIDE } from './sandbox.ts';
import { DEVICES, type Mount, viewOf } from './view.ts';

/** What each program's mounts are made from. The last of those mounts covers it. */
const STAGE = '/.stage';

/** Root may write these with no capability. */
const KERNEL_SETTINGS = ['/proc/sys', '/proc/sysrq-trigger', '/proc/irq', '/proc/bus'];

const DEVICE_LINKS = Object.entries({
  fd: '/proc/self/fd',
  stdin: '/proc/self/fd/0',
  stdout: '/proc/self/fd/1',
  stderr: '/proc/self/fd/2',
  ptmx: 'pts/ptmx',
  shm: '/tmp',
}).map(([name, source]): Mount => ({ kind: 'link', path: `/dev/${name}`, source }));

const DROP_PRIVILEGES = [
  `unshare --map-user=${SANDBOX_USER.id} --map-group=${SANDBOX_USER.id} --keep-caps`,
  'setpriv --no-new-privs --bounding-set=-all --inh-caps=-all --ambient-caps=-all',
].join(' ');

/** The shell stays as process 1, which signals from inside do not reach, so that the program is an ordinary one. */
const ENTER = `mount -n -a -T "$0" && cd ${SCRATCH_INSIDE}/work && ${DROP_PRIVILEGES} env -i "$@"; exit`;

function mountPoints(): string[] {
  const lines = readFileSync('/proc/self/mountinfo', 'utf8').trimEnd().split('\n');
  const decode = (field: string): string =>
    field.replace(/\\(\d{3})/g, (_, octal: string) => String.fromCharCode(Number.parseInt(octal, 8)));
  return [...new Set(lines.map((line) => decode(line.split(' ')[4] ?? '')))];
}

function commandsFor(mount: Mount, root: string, points: string[]): string[] {
  const target = join(root, mount.path);
  if (mount.kind === 'empty') return [quoteWords(['mount', '-n', '-t', 'tmpfs', 'tmpfs', target])];
  const { source } = mount;
  const folder = mount.kind === 'bind' && isFolder(source) ? target : dirname(target);
  const makeFolder = `[ -d ${quoteWords([folder])} ] || mkdir -p ${quoteWords([folder])}`;
  if (mount.kind === 'link') return [makeFolder, quoteWords(['ln', '-s', source, target])];
  const inner = points.filter((point) => point !== source && isWithin(point, source) && existsSync(point));
  return [
    makeFolder,
    `[ -e ${quoteWords([target])} ] || : > ${quoteWords([target])}`,
    quoteWords(['mount', '-n', '--rbind', source, target]),
    ...[source, ...inner].map((point) => makeReadOnly(target + point.slice(source.length))),
  ];
}

function makeReadOnly(path: string): string {
  return quoteWords(['mount', '-n', '-o', 'remount,bind,ro', path]);
}

function holderScript(base: string, root: string, mounts: Mount[]): string {
  const points = mountPoints();
  const folders = ['proc', 'tmp', 'dev/pts', SCRATCH_INSIDE, `${STAGE}/base`, `${STAGE}/empty`, `${STAGE}/old`];
  return [
    'set -e',
    quoteWords(['mount', '-n', '-t', 'tmpfs', '-o', 'mode=755', 'tmpfs', root]),
    quoteWords(['mkdir', '-p', ...folders.map((folder) => join(root, folder))]),
    quoteWords(['mount', '-n', '--bind', base, join(root, STAGE, 'base')]),
    // The kernel mounts a new /proc only where one is in sight.
    quoteWords(['mount', '-n', '--rbind', '/proc', join(root, 'proc')]),
    ...mounts.flatMap((mount) => commandsFor(mount, root, points)),
    ...mounts.filter(({ kind }) => kind === 'empty').map(({ path }) => makeReadOnly(join(root, path))),
    `hostname ${SANDBOX_USER.host} 2> /dev/null || :`,
    quoteWords(['cd', root]),
    `pivot_root . .${STAGE}/old`,
    `umount -n -l ${STAGE}/old`,
    makeReadOnly('/'),
    'echo ready',
    'read -r _',
  ].join('\n');
}

function whenReady(holder: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let complaint = '';
    holder.stderr?.on('data', (chunk) => {
      complaint += chunk;
    });
    holder.stdout?.once('data', () => resolve());
    holder.once('error', reject).once('close', () => reject(new Error(complaint.trim() || 'it stopped at once')));
  });
}

function tableLine(source: string, target: string, type: string, options: string): string {
  const encode = (path: string): string =>
    path.replace(/[ \t\n\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return `${encode(source)} ${encode(target)} ${type} ${options} 0 0\n`;
}

/** `underTmp` are the paths that the program's own `/tmp` would cover. */
function mountTable(scratch: string, underTmp: string[]): string {
  const staged = join(STAGE, 'base', basename(scratch));
  return [
    tableLine(staged, SCRATCH_INSIDE, 'none', 'bind'),
    tableLine(join(staged, 'tmp'), '/tmp', 'none', 'bind'),
    ...underTmp.map((path) => tableLine(join(STAGE, path), path, 'none', 'rbind')),
    ...KERNEL_SETTINGS.filter((path) => existsSync(path)).map((path) => tableLine(path, path, 'none', 'bind,ro')),
    tableLine('devpts', '/dev/pts', 'devpts', 'newinstance,ptmxmode=0666'),
    tableLine(`${STAGE}/empty`, STAGE, 'none', 'bind'),
  ].join('');
}

function makeMountPoint(path: string, forFolder: boolean): void {
  mkdirSync(forFolder ? path : dirname(path), { recursive: true });
  if (!forFolder) writeFileSync(path, '');
}

export const confineWithUnshare: Confine = async (base, visible, concealed) => {
  const unshare = requireProgram('unshare');
  const nsenter = requireProgram('nsenter', [...hostPath(), ...STANDARD_PATH]);
  const env = { PATH: [...STANDARD_PATH, dirname(unshare)].join(':') };
  const view = viewOf(base, visible, concealed);
  const isUnderTmp = ({ path }: Mount): boolean => isWithin(path, '/tmp');
  const underTmp = view.filter((mount) => mount.kind === 'bind' && isUnderTmp(mount)).map(({ path }) => path);
  const mounts = [
    ...view.map((mount) => (isUnderTmp(mount) ? { ...mount, path: join(STAGE, mount.path) } : mount)),
    ...DEVICES.filter((path) => existsSync(path)).map((path): Mount => ({ kind: 'bind', path, source: path })),
    ...DEVICE_LINKS,
  ];
  const script = holderScript(base, mkdtempSync(join(base, 'root-')), mounts);
  const holder = spawn(unshare, ['-Urmu', '/bin/sh', '-c', script], { env, detached: true });
  await whenReady(holder);
  return {
    isIsolated: true,
    pathInside: () => SCRATCH_INSIDE,
    launch(scratch, argv, variables) {
      // Only before the first program has run: it may leave links in the scratch folder that lead out of it.
      if (!existsSync(`${scratch}.fstab`)) {
        for (const path of underTmp) makeMountPoint(join(scratch, path), isFolder(path));
        writeFileSync(`${scratch}.fstab`, mountTable(scratch, underTmp));
      }
      const args = [
        ...['--preserve-credentials', '-U', '-m', '-u', '-t', String(holder.pid)],
        ...['unshare', '--mount-proc', '-n', '-i', '-p', '--fork', '--kill-child'],
        ...['/bin/sh', '-c', ENTER, join(STAGE, 'base', `${basename(scratch)}.fstab`)],
        ...Object.entries(variables).map(([name, value]) => `${name}=${value}`),
        ...argv,
      ];
      return { file: nsenter, args, env, cwd: '/' };
    },
    close: () => holder.kill('SIGKILL'),
  };
};
