/** The emulated machine's file system, and the program that its kernel starts. */
import { posix } from 'node:path';
import { SANDBOX_USER, SCRATCH_INSIDE, TOOLS_INSIDE } from '../../verify/sandbox/sandbox.ts';
import { FILE_TYPES, type Member } from './packages.ts';

const { name, id, host } = SANDBOX_USER;

/** What only the boot needs. */
export const BOOT_PROGRAMS = ['/usr/bin/busybox', '/usr/sbin/ldconfig'];

/**
 * The image is saved when this has said "ready" on the second serial port. By then the shell on the first port has
 * dropped its privileges and waits for a script, since every program that starts after the click delays the prompt.
 */
const INIT = `#!/bin/bash -e
export PATH=/usr/bin:/usr/sbin
ldconfig
busybox mount -t proc -o hidepid=invisible proc /proc
busybox mount -t devtmpfs dev /dev
busybox hostname ${host}
busybox ip link set lo up
rm ${BOOT_PROGRAMS.join(' ')}
ln -s /proc/self/fd /dev/fd
ln -s /proc/self/fd/0 /dev/stdin
ln -s /proc/self/fd/1 /dev/stdout
ln -s /proc/self/fd/2 /dev/stderr
ln -s /tmp /dev/shm
mkdir -p ${SCRATCH_INSIDE}/{work,home,tmp} ${TOOLS_INSIDE} /tmp
chown -R ${id}:${id} ${SCRATCH_INSIDE} ${TOOLS_INSIDE} /tmp /dev/ttyS0
chmod 755 /
mkfifo -m 644 /dev/start
exec 3<> /dev/ttyS1 < /dev/ttyS0
stty raw -echo <&3
stty 38400 iutf8
{
  echo ready >&3
  read -r time script <&3
  date -s "@$time" > /dev/null
  printf '%s\\n' "$script"
} > /dev/start &
set +e
setsid --ctty --wait chroot --userspec=${id}:${id} / bash -c '. /dev/start' <> /dev/ttyS0 >&0 2>&0 3>&-
echo "exit $?" >&3
exec sleep infinity
`;

const file = (text: string, mode = 0o644): Member => ({ mode: FILE_TYPES.regular | mode, content: Buffer.from(text) });
const link = (target: string): Member => ({ mode: FILE_TYPES.link | 0o777, content: Buffer.from(target) });
const FOLDER: Member = { mode: FILE_TYPES.folder | 0o755, content: Buffer.alloc(0) };

/** What installing the packages would have made, and the sandbox's accounts. */
export const OWN_FILES: Record<string, Member> = {
  init: file(INIT, 0o755),
  proc: FOLDER,
  bin: link('usr/bin'),
  lib: link('usr/lib'),
  sbin: link('usr/sbin'),
  'usr/bin/awk': link('mawk'),
  'etc/passwd': file(
    `root:x:0:0::/root:/bin/sh\n${name}:x:${id}:${id}::${SCRATCH_INSIDE}/home:/bin/sh\nnobody:x:65534:65534::/:/bin/false\n`,
  ),
  'etc/group': file(`root:x:0:\n${name}:x:${id}:\nnogroup:x:65534:\n`),
  'etc/hostname': file(`${host}\n`),
  'etc/hosts': file(`127.0.0.1 localhost\n`),
};

const padding = (length: number): Buffer => Buffer.alloc(-length & 3);

function cpioMember(path: string, { mode, content }: Member): Buffer[] {
  const nameBytes = Buffer.from(`${path}\0`);
  const fields = [0, mode, 0, 0, 1, 0, content.length, 0, 0, 0, 0, nameBytes.length, 0];
  const header = Buffer.from(`070701${fields.map((field) => field.toString(16).padStart(8, '0')).join('')}`);
  return [header, nameBytes, padding(header.length + nameBytes.length), content, padding(content.length)];
}

/** A cpio archive in the "newc" format, which the kernel unpacks as its root. Root owns all, whoever makes it. */
export function initramfsOf(files: Iterable<[string, Member]>): Buffer {
  const members = new Map<string, Member>();
  const add = (path: string, member: Member): void => {
    const parent = posix.dirname(path);
    if (parent !== '.' && !members.has(parent)) add(parent, FOLDER);
    members.set(path, member);
  };
  for (const [path, member] of files) add(path, member);
  members.set('TRAILER!!!', { ...FOLDER, mode: 0 });
  return Buffer.concat([...members].flatMap(([path, member]) => cpioMember(path, member)));
}
