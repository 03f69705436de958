import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder } from '../../files/paths.ts';
import { isSystemPath } from '../../files/places.ts';
import { hostPath, STANDARD_PATH } from './find-program.ts';
import type { Janitor } from './janitor.ts';
import { LAUNCHER_ARGV, Launcher, type RunOptions, type RunResult } from './launcher.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import { type Confinement, type Launch, SANDBOX_USER, SCRATCH_INSIDE, TOOLS_INSIDE } from './sandbox.ts';
import { type Files, type Fittings, ScratchFolders } from './scratch.ts';
import { TOOLS_FOLDER, type ToolLink } from './toolbox.ts';

/** What a manual's checks find around them. All paths are absolute. */
export interface Surroundings extends Fittings {
  /** Read-only, and named by `$PROJECT`. */
  project?: string;
  /** More to show, read-only. */
  visible?: string[];
  /** Folders that lie among the system's, and are to look empty but for what `visible` names. */
  concealed?: string[];
  /** Folders to put first on `PATH`. */
  path?: string[];
  /** Programs to put on `PATH` after those folders. */
  tools?: ToolLink[];
  /** The system's folders are left off `PATH`. */
  hasOnlyTools?: boolean;
  env?: Record<string, string>;
  limits?: Partial<Limits>;
}

/** A profile of Nix, such as `~/.nix-profile/bin`, is a link into the system's store. */
function asSystemFolder(folder: string): string[] {
  if (isSystemPath(folder)) return [folder];
  return isFolder(folder) ? [realpathSync(folder)].filter(isSystemPath) : [];
}

const systemPaths = new Map<string | undefined, string[]>();

/** Folders of the user's `PATH` count only where the sandbox shows them. */
export function systemPath(): string[] {
  const { PATH } = process.env;
  const folders = systemPaths.get(PATH) ?? [...new Set([...hostPath().flatMap(asSystemFolder), ...STANDARD_PATH])];
  systemPaths.set(PATH, folders);
  return folders;
}

/** Folders that were replaced stay on the disk until the workspace is removed. */
const MOST_RENEWALS = 50;

/** A scratch working folder and home, in which any number of programs can be run. */
export class Workspace {
  /** The scratch folder as programs see it. It holds `work`, `home` and `tmp`. */
  readonly inside: string;
  /** `PATH` with the system's folders, for a program that needs others of its own, as a compiler does. */
  readonly wholePath: string;
  readonly folders: ScratchFolders;
  readonly #scratch: string;
  readonly #toolbox: string;
  readonly #confinement: Confinement;
  readonly #janitor: Janitor;
  readonly #surroundings: Surroundings;
  readonly #env: Record<string, string>;
  #launcher?: Launcher;
  /** A program may have left something that new folders would not undo. */
  #isSpent = false;

  constructor(
    scratch: string,
    confinement: Confinement,
    janitor: Janitor,
    surroundings: Surroundings,
    files: Files,
    toolsFolder?: string,
  ) {
    this.#scratch = scratch;
    this.#confinement = confinement;
    this.#janitor = janitor;
    this.#surroundings = surroundings;
    this.inside = confinement.pathInside(scratch);
    this.#toolbox = join(dirname(scratch), TOOLS_FOLDER);
    const { project, visible = [], path = [], programs = [], hasOnlyTools, env } = surroundings;
    this.folders = new ScratchFolders(scratch, surroundings, files, project ? [project, ...visible] : visible);
    const ownPath = [
      ...(programs.length > 0 ? [join(this.inside, 'bin')] : []),
      ...path,
      ...(toolsFolder ? [join(this.inside === scratch ? this.#toolbox : TOOLS_INSIDE, toolsFolder)] : []),
    ];
    this.wholePath = env?.PATH ?? [...ownPath, ...systemPath()].join(':');
    this.#env = {
      PATH: hasOnlyTools ? ownPath.join(':') : this.wholePath,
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

  /** Whether it can serve another check once its folders are renewed. */
  get isReusable(): boolean {
    return !this.#isSpent && this.#launcher?.isReusable === true && this.folders.renewals < MOST_RENEWALS;
  }

  /** For a caller that spawns the program itself, as on a terminal. */
  launch(argv: readonly string[], env: Record<string, string> = {}): Launch {
    this.#isSpent = true;
    return this.#confinement.launch(this.#scratch, argv, { ...this.#env, ...env });
  }

  /** Runs one program at a time. Nothing that it has started outlives it. */
  async run(argv: readonly string[], options: RunOptions = {}): Promise<RunResult> {
    const launcher = this.#launcher?.isReusable ? this.#launcher : this.#startLauncher();
    const result = await launcher.run(argv, options, {
      ...DEFAULT_LIMITS,
      ...this.#surroundings.limits,
      ...options.limits,
    });
    if (!launcher.isReusable) launcher.stop();
    return result;
  }

  stop(): void {
    this.#launcher?.stop();
  }

  async dispose(): Promise<void> {
    this.stop();
    await this.folders.remove();
  }

  #startLauncher(): Launcher {
    this.#isSpent ||= this.#launcher !== undefined;
    const launch = this.#confinement.launch(this.#scratch, [...LAUNCHER_ARGV, this.wholePath], this.#env);
    this.#launcher = new Launcher(launch, join(this.inside, 'work'), this.#confinement.isIsolated, this.#janitor);
    return this.#launcher;
  }

  /** Puts fixed names in place of this machine's paths, since output is compared and published. */
  anonymise(text: string): string {
    const { project } = this.#surroundings;
    const withoutScratch = text.replaceAll(this.#scratch, SCRATCH_INSIDE).replaceAll(this.#toolbox, TOOLS_INSIDE);
    if (project === undefined || !withoutScratch.includes(project)) return withoutScratch;
    const literally = project.replace(/[^\w/]/g, '\\$&');
    return withoutScratch.replace(new RegExp(`(?<![\\w.-])${literally}(?![\\w-])`, 'g'), '$$PROJECT');
  }
}
