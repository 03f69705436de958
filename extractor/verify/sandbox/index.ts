import { mkdtempSync, realpathSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { reasonOf } from '../../files/bytes.ts';
import { TruemanError } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';
import { confineWithBwrap } from './bwrap.ts';
import { confineNothing, confineWithSeatbelt } from './in-place.ts';
import { Janitor } from './janitor.ts';
import { obstacleOn } from './obstacle.ts';
import { type Confine, type Confinement, SANDBOX_USER, type SandboxKind, SCRATCH_INSIDE } from './sandbox.ts';
import type { Files } from './scratch.ts';
import { throwIfOutOfSpace, withRoomIn } from './space.ts';
import { Toolbox } from './toolbox.ts';
import { confineWithUnshare } from './unshare.ts';
import { type Surroundings, Workspace } from './workspace.ts';

export type { Limits } from './limits.ts';
export type { SandboxKind } from './sandbox.ts';
export type { Files } from './scratch.ts';
export type { ToolLink } from './toolbox.ts';
export type { Surroundings, Workspace } from './workspace.ts';

const WAYS: Record<SandboxKind, Confine> = {
  bwrap: confineWithBwrap,
  unshare: confineWithUnshare,
  'sandbox-exec': confineWithSeatbelt,
  none: confineNothing,
};

const PREFERRED: SandboxKind[] = process.platform === 'darwin' ? ['sandbox-exec'] : ['bwrap', 'unshare'];

function makeBase(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), 'trueman-')));
  } catch (error) {
    throwIfOutOfSpace(error);
    throw new TruemanError('sandbox-failed', `cannot make a scratch folder in ${tmpdir()}: ${reasonOf(error)}`);
  }
}

function keyOf(surroundings: Surroundings): string {
  const { project, visible = [], path = [], programs = [], copies = [], env = {}, limits = {} } = surroundings;
  const { tools = [], hasOnlyTools = false, concealed = [] } = surroundings;
  return JSON.stringify([project, visible, path, programs, copies, env, limits, tools, hasOnlyTools, concealed]);
}

async function renewed(workspace: Workspace | undefined, files: Files): Promise<Workspace | undefined> {
  try {
    workspace?.folders.renew(files);
    if (workspace?.isReusable) return workspace;
  } catch {
    // A new workspace will do, or will tell what is wrong with the files.
  }
  await workspace?.dispose();
  return undefined;
}

export class Sandbox {
  readonly kind: SandboxKind;
  /** How each way failed, and the cause and remedy, when a sandbox was wanted and none works. */
  readonly unavailable?: string;
  readonly #base = makeBase();
  readonly #janitor = new Janitor(this.#base);
  readonly #toolbox = new Toolbox(this.#base);
  readonly #confinements = new Map<string, Promise<Confinement>>();
  readonly #idle = new Groups<string, Workspace>();
  #workspaces = 0;

  constructor(kind: SandboxKind, unavailable?: string) {
    this.kind = kind;
    this.unavailable = unavailable;
  }

  /**
   * Lends `work` a workspace that holds `files`, and is as good as new. A terminal needs a sandbox of its own, so work
   * that `isForTerminal` leaves those that are running to others.
   */
  async withWorkspace<Value>(
    surroundings: Surroundings,
    files: Files,
    work: (workspace: Workspace) => Promise<Value>,
    isForTerminal = false,
  ): Promise<Value> {
    const key = keyOf(surroundings);
    const kept = isForTerminal ? undefined : await renewed(this.#idle.at(key).pop(), files);
    const workspace = kept ?? (await this.#newWorkspace(surroundings, files));
    try {
      return await withRoomIn(this.#base, () => work(workspace));
    } finally {
      if (workspace.isReusable) this.#idle.add(key, workspace);
      else await workspace.dispose();
    }
  }

  async close(): Promise<void> {
    for (const workspace of [...this.#idle.values()].flat()) workspace.stop();
    for (const settled of await Promise.allSettled(this.#confinements.values())) {
      if (settled.status === 'fulfilled') settled.value.close?.();
    }
    await this.#janitor.finish();
  }

  #newWorkspace(surroundings: Surroundings, files: Files): Promise<Workspace> {
    return withRoomIn(this.#base, async () => {
      const confinement = await this.#confinementFor(surroundings);
      const scratch = join(this.#base, `${++this.#workspaces}.d`);
      const { tools = [], hasOnlyTools } = surroundings;
      const toolsFolder = tools.length > 0 || hasOnlyTools ? this.#toolbox.folderOf(tools) : undefined;
      return new Workspace(scratch, confinement, this.#janitor, surroundings, files, toolsFolder);
    });
  }

  #confinementFor({ project, visible = [], concealed = [] }: Surroundings): Promise<Confinement> {
    const shown = [...new Set(project === undefined ? visible : [project, ...visible])].sort();
    const key = JSON.stringify([shown, concealed]);
    this.#toolbox.create();
    const confinement = this.#confinements.get(key) ?? WAYS[this.kind](this.#base, shown, concealed);
    this.#confinements.set(key, confinement);
    return confinement;
  }
}

/** An installed tool may still be forbidden to make namespaces, so only a trial tells. */
async function faultOf(sandbox: Sandbox, surroundings: Surroundings): Promise<string | TruemanError | undefined> {
  try {
    const { status, stderr, exceeded } = await sandbox.withWorkspace(surroundings, {}, (workspace) =>
      workspace.run(['/bin/sh', '-c', ': > ../trial && exit 7']),
    );
    if (status === 7) return undefined;
    return stderr.toString().trim() || `${sandbox.kind} ${exceeded ?? 'ended with no message'}`;
  } catch (error) {
    if (error instanceof TruemanError) return error;
    return error instanceof Error ? error.message : String(error);
  }
}

function kindFromEnvironment(): SandboxKind | undefined {
  const name = process.env.TRUEMAN_SANDBOX;
  if (!name) return undefined;
  if (name !== 'none' && Object.hasOwn(WAYS, name)) return name as SandboxKind;
  throw new TruemanError('usage', `TRUEMAN_SANDBOX is "${name}", and must be bwrap, unshare or sandbox-exec`);
}

/** As when a manual shows trueman itself at work. The kernel often refuses one sandbox within another. */
function isInsideSandbox(): boolean {
  return hostname() === SANDBOX_USER.host && process.env.HOME === `${SCRATCH_INSIDE}/home`;
}

/** The kind asked for, or else the first that works, or else one that confines nothing and says why. */
export async function openSandbox(
  wanted: SandboxKind | undefined = kindFromEnvironment(),
  { project, visible }: Surroundings = {},
): Promise<Sandbox> {
  if (process.platform === 'win32') {
    throw new TruemanError('sandbox-failed', 'checks do not run on Windows; use WSL 2, or build with --no-verify');
  }
  if (wanted === 'none' || (wanted === undefined && isInsideSandbox())) return new Sandbox('none');
  const faults: string[] = [];
  for (const kind of wanted ? [wanted] : PREFERRED) {
    const sandbox = new Sandbox(kind);
    const fault = await faultOf(sandbox, { project, visible });
    if (fault === undefined) return sandbox;
    await sandbox.close();
    if (fault instanceof TruemanError) throw fault;
    throwIfOutOfSpace(fault);
    faults.push(fault.split('\n')[0] ?? '');
  }
  if (wanted)
    throw new TruemanError('sandbox-failed', `the ${wanted} sandbox does not work here: ${faults[0]}; ${obstacleOn()}`);
  return new Sandbox('none', `(${[...new Set(faults)].join('; ')}): ${obstacleOn()}`);
}
