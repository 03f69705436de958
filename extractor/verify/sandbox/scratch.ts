import {
  cpSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  readdirSync,
  renameSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isWithin } from '../../files/places.ts';

/** Paths from the working folder (`../home/.inputrc` is in the home), each with its content. */
export type Files = Record<string, string | Uint8Array>;

/** A command, and the file that it starts. */
export interface Program {
  name: string;
  file: string;
}

/** What every scratch folder of a manual is given. */
export interface Fittings {
  /** Commands to put on `PATH`, each with its file. */
  programs?: Program[];
  /** What to copy into the working folder. */
  copies?: Array<{ from: string; to: string }>;
}

const RENEWED = ['work', 'home'];
const IN_TMP = /^\/(?:tmp|dev\/shm)\/([^/]+)/;
const BESIDE_THE_FOLDERS = /^\.\.\/\w+$/;

function modeFor(content: Files[string]): number {
  return typeof content === 'string' && content.startsWith('#!') ? 0o755 : 0o644;
}

/** The folder on this machine that holds a check's `work`, `home` and `tmp`. */
export class ScratchFolders {
  /** How often the folders have been replaced. */
  renewals = 0;
  readonly #root: string;
  readonly #fittings: Required<Fittings>;
  readonly #lastingState: string;
  /** What a sandbox makes in `tmp`, to mount on. */
  readonly #mountPoints: string[];
  /** The state of `work` and `home`, if they were handed over empty. */
  #whenEmpty?: string;

  /** `shown` has the paths that the sandbox shows besides the system. */
  constructor(root: string, { programs = [], copies = [] }: Fittings, files: Files, shown: readonly string[]) {
    this.#root = root;
    this.#fittings = { programs, copies };
    this.#mountPoints = shown.flatMap((path) => IN_TMP.exec(path)?.[1] ?? []);
    this.#fill(root, files);
    this.#lastingState = this.#stateOfLasting();
    this.#handOver(files);
  }

  /** Makes the folders as good as new between checks. Throws if one changed or locked what cannot be replaced. */
  renew(files: Files): void {
    if (this.#stateOfLasting() !== this.#lastingState) throw new Error('a lasting folder has been changed');
    const others = readdirSync(this.#root, { withFileTypes: true }).filter(({ name }) => name !== 'tmp');
    const loose = others.filter((entry) => !entry.isDirectory());
    const hasOwnFolders = others.length - loose.length === RENEWED.length;
    if (hasOwnFolders && this.#needsOnlyEmpty(files) && this.#isUntouched() && this.#straysInTmp().length === 0) {
      for (const { name } of loose) unlinkSync(`${this.#root}/${name}`);
      for (const [name, content] of Object.entries(files)) {
        writeFileSync(this.#root + name.slice('..'.length), content, { flag: 'wx', mode: modeFor(content) });
      }
    } else this.#replace(files);
    this.#handOver(files);
  }

  /** What cannot be removed now, such as a folder without permissions, goes at the end of the run. */
  async remove(): Promise<void> {
    await rm(this.#root, { recursive: true, force: true }).catch(() => {});
    if (this.renewals > 0) await rm(`${this.#root}.aside`, { recursive: true, force: true }).catch(() => {});
  }

  /** Folders are made and removed out of the sandbox's sight, so that no link made there can lead a write elsewhere. */
  #replace(files: Files): void {
    const aside = join(`${this.#root}.aside`, String(++this.renewals));
    const fresh = `${aside}.new`;
    mkdirSync(join(aside, 'tmp'), { recursive: true });
    this.#fill(fresh, files);
    for (const [from, to] of [
      [this.#root, aside],
      [fresh, this.#root],
    ] as const) {
      for (const name of [...readdirSync(from).filter((each) => each !== 'tmp'), ...this.#straysInTmp(from)]) {
        renameSync(join(from, name), join(to, name));
      }
    }
  }

  /** `tmp` itself is mounted in the sandbox, and cannot be replaced. */
  #straysInTmp(root = this.#root): string[] {
    return readdirSync(`${root}/tmp`).flatMap((name) => (this.#mountPoints.includes(name) ? [] : `tmp/${name}`));
  }

  #stateOfLasting(): string {
    const tmp = lstatSync(`${this.#root}/tmp`);
    return `${lstatSync(this.#root).mode} ${tmp.ino} ${tmp.mode} ${tmp.size}`;
  }

  #needsOnlyEmpty(files: Files): boolean {
    const { programs, copies } = this.#fittings;
    return programs.length + copies.length === 0 && Object.keys(files).every((name) => BESIDE_THE_FOLDERS.test(name));
  }

  /** The folders are a second old for every check, and so older than any file that it makes. */
  #handOver(files: Files): void {
    const time = Date.now() / 1000 - 1;
    for (const name of ['', 'tmp', ...RENEWED]) lutimesSync(join(this.#root, name), time, time);
    this.#whenEmpty = this.#needsOnlyEmpty(files) ? this.#state() : undefined;
  }

  #state(): string {
    return RENEWED.map((name) => {
      const stats = lstatSync(`${this.#root}/${name}`, { throwIfNoEntry: false });
      return stats && `${stats.ino} ${stats.mode} ${stats.mtimeMs} ${stats.ctimeMs}`;
    }).join();
  }

  /** Times alone would miss a file that was made within one tick of the clock. */
  #isUntouched(): boolean {
    return this.#state() === this.#whenEmpty && RENEWED.every((name) => !readdirSync(`${this.#root}/${name}`).length);
  }

  #fill(root: string, files: Files): void {
    const { programs, copies } = this.#fittings;
    const work = join(root, 'work');
    for (const folder of ['', 'tmp', ...RENEWED]) mkdirSync(join(root, folder));
    // Before the copies, whose symbolic links could lead a write out of the scratch folder.
    for (const [name, content] of Object.entries(files)) {
      const path = join(work, name);
      if (!isWithin(path, root)) throw new Error(`${name} lies outside the scratch folder`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { mode: modeFor(content) });
    }
    if (programs.length > 0) mkdirSync(join(root, 'bin'), { recursive: true });
    for (const { name, file } of programs) symlinkSync(file, join(root, 'bin', name));
    for (const { from, to } of copies) {
      cpSync(from, join(work, to), { recursive: true, force: false, verbatimSymlinks: true });
    }
  }
}
