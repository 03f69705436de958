import { cpSync, mkdirSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { hostPath, STANDARD_PATH } from './find-program.ts';
import type { Janitor } from './janitor.ts';
import { type Limits, type RunOptions, type RunResult, runLaunch, type Started, startLaunch } from './run.ts';
import { type Confinement, type Launch, SANDBOX_USER, SCRATCH_INSIDE } from './sandbox.ts';
import { isSystemPath, isWithin } from './view.ts';

/** What a manual's checks find around them. All paths are absolute. */
export interface Surroundings {
  /** Read-only, and named by `$PROJECT`. */
  project?: string;
  /** More to show, read-only. */
  visible?: string[];
  /** Folders to put first on `PATH`. */
  path?: string[];
  /** Commands to put on `PATH`, each with its file. */
  programs?: Array<{ name: string; file: string }>;
  /** What to copy into the working folder. */
  copies?: Array<{ from: string; to: string }>;
  env?: Record<string, string>;
  limits?: Partial<Limits>;
}

/** Paths from the working folder (`../home/.inputrc` is in the home), each with its content. */
export type Files = Record<string, string | Uint8Array>;

/** Folders of the user's `PATH` count only where the sandbox shows them. */
export function systemPath(): string[] {
  return [...new Set([...hostPath().filter(isSystemPath), ...STANDARD_PATH])];
}

/** A scratch working folder and home, in which any number of programs can be run. */
export class Workspace {
  /** The scratch folder as programs see it. It holds `work`, `home` and `tmp`. */
  readonly inside: string;
  readonly #scratch: string;
  readonly #confinement: Confinement;
  readonly #janitor: Janitor;
  readonly #surroundings: Surroundings;
  readonly #env: Record<string, string>;
  #renewals = 0;

  constructor(scratch: string, confinement: Confinement, janitor: Janitor, surroundings: Surroundings, files: Files) {
    this.#scratch = scratch;
    this.#confinement = confinement;
    this.#janitor = janitor;
    this.#surroundings = surroundings;
    this.inside = confinement.pathInside(scratch);
    this.#fill(scratch, files);
    mkdirSync(join(scratch, 'tmp'), { recursive: true });
    const { project, path = [], programs = [], env } = surroundings;
    this.#env = {
      PATH: [...(programs.length > 0 ? [join(this.inside, 'bin')] : []), ...path].join(':'),
      HOME: join(this.inside, 'home'),
      TMPDIR: this.inside === scratch ? join(scratch, 'tmp') : '/tmp',
      USER: SANDBOX_USER.name,
      LOGNAME: SANDBOX_USER.name,
      LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
      TZ: 'UTC',
      TERM: 'dumb',
      ...(project === undefined ? {} : { PROJECT: project }),
      ...env,
    };
  }

  /** For a caller that spawns the program itself, as on a terminal. */
  launch(argv: readonly string[], env: Record<string, string> = {}): Launch {
    return this.#confinement.launch(this.#scratch, argv, { ...this.#env, ...env });
  }

  run(argv: readonly string[], options: RunOptions = {}): Promise<RunResult> {
    const limits = { ...this.#surroundings.limits, ...options.limits };
    return runLaunch(this.launch(argv, options.env), this.#janitor, { ...options, limits });
  }

  /** Starts a program that the caller talks to. */
  start(argv: readonly string[]): Started {
    return startLaunch(this.launch(argv), this.#janitor, 'pipe');
  }

  /**
   * Puts new folders in place of all but `tmp`. They are made and removed out of the sandbox's sight, and only renamed
   * within it, so that no link made there can lead a write elsewhere. Throws if a program has locked a folder.
   */
  renew(files: Files): void {
    const aside = join(`${this.#scratch}.aside`, String(++this.#renewals));
    const fresh = `${aside}.new`;
    mkdirSync(aside, { recursive: true });
    this.#fill(fresh, files);
    for (const [from, to] of [
      [this.#scratch, aside],
      [fresh, this.#scratch],
    ] as const) {
      for (const name of readdirSync(from).filter((each) => each !== 'tmp'))
        renameSync(join(from, name), join(to, name));
    }
  }

  /** Puts fixed names in place of this machine's paths, since output is compared and published. */
  anonymise(text: string): string {
    const { project } = this.#surroundings;
    const withoutScratch = text.replaceAll(this.#scratch, SCRATCH_INSIDE);
    if (project === undefined) return withoutScratch;
    const literally = project.replace(/[^\w/]/g, '\\$&');
    return withoutScratch.replace(new RegExp(`(?<![\\w.-])${literally}(?![\\w-])`, 'g'), '$$PROJECT');
  }

  /** What cannot be removed now, such as a folder without permissions, goes at the end of the run. */
  async dispose(): Promise<void> {
    await rm(this.#scratch, { recursive: true, force: true }).catch(() => {});
    if (this.#renewals > 0) await rm(`${this.#scratch}.aside`, { recursive: true, force: true }).catch(() => {});
  }

  #fill(scratch: string, files: Files): void {
    const { programs = [], copies = [] } = this.#surroundings;
    const work = join(scratch, 'work');
    for (const folder of ['', 'work', 'home']) mkdirSync(join(scratch, folder));
    // Before the copies, whose symbolic links could lead a write out of the scratch folder.
    for (const [name, content] of Object.entries(files)) {
      const path = join(work, name);
      if (!isWithin(path, scratch)) throw new Error(`${name} lies outside the scratch folder`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { mode: typeof content === 'string' && content.startsWith('#!') ? 0o755 : 0o644 });
    }
    if (programs.length > 0) mkdirSync(join(scratch, 'bin'), { recursive: true });
    for (const { name, file } of programs) symlinkSync(file, join(scratch, 'bin', name));
    for (const { from, to } of copies) {
      cpSync(from, join(work, to), { recursive: true, force: false, verbatimSymlinks: true });
    }
  }
}
