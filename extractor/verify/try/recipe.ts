/** How to prepare a terminal as a check was prepared. Every back end of "Try it" follows this and nothing else. */

import type { RunnableCheck } from '../../checks/check.ts';
import { commandsOf } from '../../checks/continuation.ts';
import type { ProgramTask } from '../../checks/programs/task.ts';
import { expectedScreen, type TerminalScript } from '../../checks/programs/terminal-steps.ts';
import type { ScriptTask, Task, TranscriptTask } from '../../checks/task.ts';
import { CURSOR } from '../../tree/listings/terminal-block.ts';
import { runnerOf } from '../programs/index.ts';
import { INPUTRC_FILE } from '../programs/program.ts';
import { PROMPTS } from '../programs/shell-terminal.ts';
import { commandsIn, interpretersAmong } from '../tools.ts';
import { replay, type Typing } from './replay.ts';

/** What the page needs of a recipe. */
export interface Opening {
  columns: number;
  rows: number;
  typing: Typing[];
}

/**
 * Plain data. A back end makes the folders `/sandbox/{work,home,tmp}`, writes `files`, runs `setup`, and starts an
 * interactive shell that reads no start-up file, in `work` and on an xterm of the given size. The page does the typing.
 */
export interface Recipe extends Opening {
  /** Paths from the working folder, such as `../home/.inputrc`. A file that starts with `#!` is executable. */
  files: Record<string, string>;
  /** Besides the variables that every check has. */
  env: Record<string, string>;
  /** For a shell of its own, with `-c` and `env`. The set-up that must share the reader's shell is among the files. */
  setup?: string;
  /** The programs that the block says it needs, and the interpreters that it starts. */
  needs: string[];
}

const SIZE = { columns: 80, rows: 24 };
const FEWEST_ROWS = 10;

function typingOf({ steps }: TerminalScript): Typing[] {
  return steps.flatMap((step) => {
    const line = expectedScreen(step).findLast((each) => each.includes(CURSOR));
    const until = line?.replace(CURSOR, '').split('...')[0]?.trimEnd();
    const bursts = step.bursts.length > 0 ? step.bursts : [''];
    return bursts.map((text, index) => (index === bursts.length - 1 && until ? { text, until } : { text }));
  });
}

function sessionRecipe(task: TranscriptTask | ScriptTask): Recipe {
  const steps = task.type === 'script' ? [{ command: task.text, shown: [] }] : task.transcript.steps;
  const commands = commandsOf(task);
  const { files, typing } = replay(commands, { ...task, input: task.input ?? '' });
  const lines = steps.reduce((sum, { command, shown }) => sum + command.split('\n').length + shown.length, 0);
  return {
    ...SIZE,
    rows: Math.min(SIZE.rows, Math.max(FEWEST_ROWS, lines + FEWEST_ROWS / 2)),
    files: { ...task.files, ...files },
    env: { ...task.env },
    needs: interpretersAmong(commandsIn([task.setup, commands])),
    typing,
  };
}

function programRecipe(task: ProgramTask): Recipe | undefined {
  const shown = runnerOf(task).demonstrate?.(task);
  if (!shown) return undefined;
  const { commands, input, terminal, needs = [] } = shown;
  const start = commands && replay(commands, { input });
  const typing = [...(start?.typing ?? []), ...(terminal ? typingOf(terminal) : [])];
  const { columns, rows } = terminal ?? SIZE;
  const files = { ...task.files, ...shown.files, ...start?.files };
  const interpreters = interpretersAmong(commandsIn([task.setup, commands ? [] : typing.map(({ text }) => text)]));
  return {
    columns,
    rows,
    files,
    env: { ...shown.env, ...task.env },
    setup: task.setup,
    needs: [...needs, ...interpreters],
    typing,
  };
}

function recipeOfTask(task: Task): Recipe | undefined {
  if (task.type === 'skip' || task.type === 'probe') return undefined;
  const recipe = task.type === 'program' ? programRecipe(task) : sessionRecipe(task);
  return recipe && { ...recipe, needs: [...new Set([...(task.needs ?? []), ...recipe.needs])] };
}

/** Nothing for a check that no terminal can show. A script that the manual does not call one may be any text. */
export function recipeOf({ task, owner }: RunnableCheck): Recipe | undefined {
  const recipe = task.type === 'script' && task.isGuess ? undefined : recipeOfTask(task);
  if (!recipe) return undefined;
  const env = { TERM: 'xterm', ...PROMPTS, ...owner.source.config.checks.env, ...recipe.env };
  return { ...recipe, env, files: { [INPUTRC_FILE]: '', ...recipe.files } };
}
