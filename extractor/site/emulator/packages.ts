/** Which of Debian's packages the image is made from, and which of their files go into it. */
import { posix } from 'node:path';
import { Parser, type ReadEntry } from 'tar';
import { AptClient, type PackageFile } from '../../sources/apt.ts';

/** The last release of Debian with a kernel for i386, which is all that v86 emulates. */
export const DISTRIBUTION = { name: 'Debian 12', release: 'bookworm', architecture: 'i386' } as const;

/** It only depends on the package of the current kernel, whose name changes with each update. */
const KERNEL = 'linux-image-686';

const PROGRAMS = 'usr/bin/[^/]+';
const LIBRARIES = String.raw`usr/lib/i386-linux-gnu/[^/]+\.so\.[\d.]+`;
const libraries = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, LIBRARIES]));

/** A pattern for the paths that are taken from each package, as they are once `/bin` and `/lib` are in `/usr`. */
export const WANTED: Record<string, string> = {
  [KERNEL]: 'boot/vmlinuz-.+',
  seabios: String.raw`usr/share/seabios/bios\.bin`,
  busybox: 'usr/bin/busybox',
  bash: String.raw`usr/bin/r?bash|etc/bash\.bashrc`,
  dash: PROGRAMS,
  coreutils: `${PROGRAMS}|usr/sbin/chroot`,
  diffutils: 'usr/bin/(cmp|diff)',
  findutils: PROGRAMS,
  grep: PROGRAMS,
  sed: PROGRAMS,
  mawk: PROGRAMS,
  procps: 'usr/bin/(kill|ps)',
  'util-linux': 'usr/bin/(prlimit|setsid)',
  'libc-bin': 'usr/bin/(getconf|getent|locale)|usr/sbin/ldconfig|usr/lib/locale/.+',
  'ncurses-base': 'usr/lib/terminfo/.+',
  'base-files': 'usr/share/common-licenses/.+',
  libc6: String.raw`usr/lib/(i386-linux-gnu/)?(ld-linux|libc|libm|libresolv)\.so\.\d`,
  ...libraries('libacl1 libattr1 libgmp10 libpcre2-8-0 libselinux1 libsmartcols1 libtinfo6'),
  ...libraries('libproc2-0 libsystemd0 libcap2 libgcrypt20 libgpg-error0 liblz4-1 liblzma5 libzstd1'),
};

/** A regular file, or a symbolic link whose content is its target. The mode has the type's bits. */
export interface Member {
  mode: number;
  content: Buffer;
}

export const FILE_TYPES = { folder: 0o040000, regular: 0o100000, link: 0o120000 } as const;

export interface DebianPackage {
  /** Those of its control file, such as `Version`. */
  fields: Record<string, string>;
  copyright: string;
  files: Map<string, Member>;
}

async function membersOf(file: PackageFile, pattern: RegExp): Promise<Map<string, Member>> {
  const members = new Map<string, Member>();
  const onReadEntry = (entry: ReadEntry): void => {
    const path = posix.normalize(entry.path).replace(/^(?=(?:s?bin|lib)\/)/, 'usr/');
    const chunks: Buffer[] = [];
    const isWanted = pattern.test(path);
    if (isWanted && entry.type === 'SymbolicLink') {
      members.set(path, { mode: FILE_TYPES.link | 0o777, content: Buffer.from(entry.linkpath ?? '') });
    } else if (isWanted && entry.type === 'File') {
      const mode = FILE_TYPES.regular | ((entry.mode ?? 0) & 0o755);
      entry.on('end', () => members.set(path, { mode, content: Buffer.concat(chunks) }));
      entry.on('data', (chunk) => chunks.push(chunk));
    }
    entry.resume();
  };
  new Parser({ onReadEntry }).end(await file.contents());
  return members;
}

async function unpack(file: PackageFile, wanted: string | undefined): Promise<DebianPackage> {
  const fields = await file.fields();
  const notice = `usr/share/doc/${fields.Package}/copyright`;
  const files = await membersOf(file, new RegExp(`^(?:${wanted}|${notice.replace(/[.+]/g, '\\$&')})$`));
  const copyright = files.get(notice)?.content.toString();
  files.delete(notice);
  if (!copyright || files.size === 0) throw new Error(`the package ${fields.Package} lacks files that it should have`);
  return { fields, copyright, files };
}

export async function downloadPackages(env: NodeJS.ProcessEnv, log: (line: string) => void): Promise<DebianPackage[]> {
  const apt = new AptClient(env, log, DISTRIBUTION);
  try {
    const [pointer] = await apt.download([KERNEL]);
    const kernel = (await pointer?.fields())?.Depends?.split(' ')[0] ?? KERNEL;
    const names = Object.keys(WANTED);
    const files = await apt.download(names.map((name) => (name === KERNEL ? kernel : name)));
    const packages = [];
    for (const [index, file] of files.entries()) packages.push(await unpack(file, WANTED[names[index] ?? '']));
    return packages;
  } finally {
    apt.close();
  }
}
