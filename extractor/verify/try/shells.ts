/** Starts readers' shells by their recipes, in the checks' sandbox. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import pLimit from 'p-limit';
import type { RunnableCheck } from '../../checks/check.ts';
import { describeSubject, outOfRange } from '../../checks/version.ts';
import type { Manual } from '../../link/manual.ts';
import { memoised } from '../../tree/memoised.ts';
import type { RunContext } from '../context.ts';
import { Contexts } from '../contexts.ts';
import { isOwnShell, runJob } from '../dispatch.ts';
import { unmetNeed } from '../needs.ts';
import { SKIP_STATUS } from '../probes/answer.ts';
import { runnerOf } from '../programs/index.ts';
import { terminalObstacle } from '../programs/on-terminal.ts';
import { interactiveArgv } from '../programs/shell-terminal.ts';
import { openSandbox, type Sandbox } from '../sandbox/index.ts';
import type { Launch } from '../sandbox/sandbox.ts';
import { type ManualSurroundings, manualSurroundings } from '../surroundings.ts';
import { commandsIn, wordsIn } from '../tools.ts';
import { narrowForReader } from './reader-view.ts';
import { type Recipe, recipeOf } from './recipe.ts';

/** A shell that is ready to be started on a terminal. */
export interface PreparedShell {
  launch: Launch;
  recipe: Recipe;
  /** Such as "bash 5.2.15". */
  name: string;
}

export interface ShellSettings {
  /** As `--shell` takes it. By default each manual has its own. */
  shell?: string;
  cwd?: string;
  /** Told when a manual's shell does not start with the project out of its sight. */
  log?: (line: string) => void;
}

const TRIALS_AT_ONCE = 4;

interface Stage {
  context: RunContext;
  surroundings: ManualSurroundings;
}

/** Whether only running the check can tell that it does without the project, or that its set-up does not skip it. */
function needsTrial(
  { task, kind, file, owner }: RunnableCheck,
  { project, programs = [], path = [] }: ManualSurroundings,
): boolean {
  const words = wordsIn(task);
  const isOwnExample = kind === 'example' && owner.source.origin.kind === 'path';
  const folders = isOwnExample && project !== undefined ? [project, dirname(file)] : [];
  return (
    words.includes('PROJECT') ||
    ('setup' in task && wordsIn(task.setup).includes(String(SKIP_STATUS))) ||
    programs.some(({ name }) => words.includes(name)) ||
    words.some((word) => /\w/.test(word) && [...folders, ...path].some((folder) => existsSync(join(folder, word))))
  );
}

export class ReaderShells {
  readonly #sandbox: Sandbox;
  readonly #settings: ShellSettings;
  readonly #inTurn = pLimit(TRIALS_AT_ONCE);
  readonly #stageOf = memoised((manual: Manual) =>
    this.#openStage(manual).catch((error: Error) => {
      this.#settings.log?.(`The examples of ${manual.name} have no "Try it" buttons: ${error.message}`);
      throw error;
    }),
  );
  /** Whether this machine has all that the check needs. */
  readonly canOpen = memoised((check: RunnableCheck) => this.#examine(check).catch(() => false));

  constructor(sandbox: Sandbox, settings: ShellSettings) {
    this.#sandbox = sandbox;
    this.#settings = settings;
  }

  /** Lends `work` a new scratch folder that is prepared for a check which `canOpen` accepts. */
  async with(check: RunnableCheck, work: (shell: PreparedShell) => Promise<void>): Promise<void> {
    const recipe = recipeOf(check) as Recipe;
    const { files, env, setup, needs } = recipe;
    const own = (await this.#stageOf(check.owner)).context;
    const argv = await interactiveArgv(own);
    const context = await own.including(needs, check.task);
    await context.withWorkspace(files, async (workspace) => {
      if (setup !== undefined) await workspace.run([...context.shell.argv, '-c', setup], { env });
      await work({ launch: workspace.launch(argv, env), recipe, name: describeSubject(context.shell) });
    });
  }

  close(): Promise<void> {
    return this.#sandbox.close();
  }

  async #openStage({ source }: Manual): Promise<Stage> {
    const { shell = source.config.checks.shell, cwd = process.cwd() } = this.#settings;
    const surroundings = manualSurroundings(source, cwd);
    const contexts = new Contexts(this.#sandbox, cwd, new Map(), (all) => narrowForReader(all, source, cwd));
    return { surroundings, context: await contexts.open(shell, surroundings) };
  }

  async #examine(check: RunnableCheck): Promise<boolean> {
    const { task, owner } = check;
    const recipe = recipeOf(check);
    if (!recipe) return false;
    const { context: own, surroundings } = await this.#stageOf(owner);
    const context = await own.including(recipe.needs);
    if (unmetNeed(recipe.needs, context)) return false;
    if (commandsIn(task).some((name) => context.lacking.includes(name))) return false;
    const tool = task.type === 'program' ? await runnerOf(task).tool?.(task, context) : undefined;
    if (tool?.missing || tool?.broken) return false;
    const subject = tool ? tool.subject : isOwnShell(owner, context) && context.shell;
    if (subject && outOfRange(check, subject)) return false;
    if (!needsTrial(check, surroundings)) return true;
    const [finding] = await this.#inTurn(() => runJob({ checks: [check], context: own, surroundingsKey: '' }));
    return finding?.status !== 'failed' && finding?.status !== 'skipped';
  }
}

/** The shells, or why this machine must not or cannot have them. */
export async function openReaderShells(settings: ShellSettings): Promise<ReaderShells | string> {
  const obstacle = await terminalObstacle();
  if (obstacle) return `it ${obstacle}`;
  const sandbox = await openSandbox().catch((error: Error) => error.message);
  if (typeof sandbox === 'string') return sandbox;
  if (sandbox.kind === 'bwrap' || sandbox.kind === 'unshare') return new ReaderShells(sandbox, settings);
  await sandbox.close();
  return sandbox.kind === 'none'
    ? 'no sandbox works here'
    : `${sandbox.kind} cannot hide the project from a shell, or end all that it starts`;
}
