/** Makes the emulator's image, or finds it in the cache. */
import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { reasonOf } from '../../files/bytes.ts';
import { packagePath } from '../../files/package-root.ts';
import { cacheEntry, cacheFolder, storeEntry } from '../../sources/cache.ts';
import { isOffline } from '../../sources/remote.ts';
import { TruemanError } from '../../tree/diagnostics.ts';
import { bootedState, KERNEL_OPTIONS } from './boot.ts';
import { HARDWARE } from './machine.ts';
import { type DebianPackage, DISTRIBUTION, downloadPackages, type Member, WANTED } from './packages.ts';
import { BOOT_PROGRAMS, initramfsOf, OWN_FILES } from './root.ts';

const SAVED_FILE = 'machine.gz';
const CONTENTS_FILE = 'contents.json';
const LICENCES_FOLDER = 'usr/share/common-licenses/';

/** What a site needs to know of the image. */
export interface ImageContents {
  packages: Array<Omit<DebianPackage, 'files'>>;
  /** The texts that the packages' copyright files refer to, by name. */
  licences: Record<string, string>;
  /** Every file of the running machine. */
  paths: string[];
  stateAt: number;
  digest: string;
}

export interface Image extends ImageContents {
  /** The bytes of a `SavedMachine`, compressed with gzip. */
  saved: Buffer;
}

export interface ImageOptions {
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  log?: (line: string) => void;
}

export const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex').slice(0, 16);

/** A file that `npm run bundle` has put in `dist/emulator`. */
export const bundled = (name: string): Buffer => readFileSync(packagePath('dist/emulator', name));

/** The packages' versions are left out, so that a build with the image in its cache needs no network. */
export function imageFolder({ env = process.env, cwd = process.cwd() }: ImageOptions = {}): string {
  const recipe = [DISTRIBUTION, WANTED, OWN_FILES, KERNEL_OPTIONS, HARDWARE, digestOf(bundled('v86.wasm'))];
  return cacheEntry(cacheFolder(env, cwd), 'emulator', recipe);
}

function readImage(folder: string): Image | undefined {
  try {
    const contents: ImageContents = JSON.parse(readFileSync(join(folder, CONTENTS_FILE), 'utf8'));
    const saved = readFileSync(join(folder, SAVED_FILE));
    return digestOf(saved) === contents.digest ? { ...contents, saved } : undefined;
  } catch {
    return undefined;
  }
}

async function makeImage(packages: DebianPackage[]): Promise<Image> {
  const files = new Map([...packages.flatMap((each) => [...each.files]), ...Object.entries(OWN_FILES)]);
  const takeOut = (start: string): Array<[string, Member]> =>
    [...files].filter(([path]) => path.startsWith(start) && files.delete(path));
  const [kernel, bios] = ['boot/', 'usr/share/seabios/'].map((start) => takeOut(start)[0]?.[1].content);
  if (!kernel || !bios) throw new Error('the packages hold no kernel or no BIOS');
  // A name such as GPL is a link to the latest version.
  const licences = takeOut(LICENCES_FOLDER).map(([path, { content }]) => [path.split('/').at(-1), String(content)]);
  const texts: Record<string, string> = Object.fromEntries(licences);
  const wasm = bundled('v86.wasm');
  const state = await bootedState(new Uint8Array(wasm), { bios, kernel, initramfs: initramfsOf(files) });
  const saved = gzipSync(Buffer.concat([wasm, new Uint8Array(state)]));
  return {
    packages: packages.map(({ fields, copyright }) => ({ fields, copyright })),
    licences: Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, texts[text] ?? text])),
    paths: [...files.keys()].map((path) => `/${path}`).filter((path) => !BOOT_PROGRAMS.includes(path)),
    stateAt: wasm.length,
    digest: digestOf(saved),
    saved,
  };
}

function failure(reason: string, advice: string): TruemanError {
  return new TruemanError('emulator-unavailable', `the emulator's image cannot be made: ${reason}; ${advice}`);
}

const ELSEWHERE = `run "trueman fetch --emulator" on ${DISTRIBUTION.name}, such as in a container, and use its cache with TRUEMAN_CACHE`;

export async function emulatorImage(options: ImageOptions = {}): Promise<Image> {
  const { env = process.env, log = () => {} } = options;
  const folder = imageFolder(options);
  const cached = readImage(folder);
  if (cached) return cached;
  if (isOffline(env))
    throw failure('it is not in the cache, and TRUEMAN_OFFLINE is set', `unset that, or ${ELSEWHERE}`);
  const packages = await downloadPackages(env, log).catch((error) => {
    const needs = `it takes a network and apt with the sources of ${DISTRIBUTION.name}, since Ubuntu and later Debians have no i386 kernel`;
    const isUnknown = reasonOf(error).includes('APT::Default-Release');
    throw failure(
      isUnknown ? `apt got no package lists of ${DISTRIBUTION.name}` : reasonOf(error),
      `${needs}. Otherwise ${ELSEWHERE}`,
    );
  });
  log('booting the emulator, once; this takes about half a minute');
  try {
    const { saved, ...contents } = await makeImage(packages);
    // Another run may have been quicker. Whatever else is there has been damaged.
    if (!readImage(folder)) rmSync(folder, { recursive: true, force: true });
    const json = Buffer.from(JSON.stringify(contents));
    storeEntry(folder, new Map(Object.entries({ [SAVED_FILE]: saved, [CONTENTS_FILE]: json })));
    return { ...contents, saved };
  } catch (error) {
    throw failure(reasonOf(error), 'nothing was cached, so the next run tries again');
  }
}
