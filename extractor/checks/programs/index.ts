import { type Drive, MAX_TERMINAL_SIZE } from '../../config/programs.ts';
import { ProgramBlockError } from '../../tree/listings/block-error.ts';
import type { SkipTask } from '../task.ts';
import { closingComment } from './closing-comment.ts';
import type { Plan, Planners, ProgramBlock, ProgramGoal, ProgramTask, ProgramText } from './task.ts';
import { type TerminalOptions, terminalScript } from './terminal-steps.ts';

/** The fence attributes that `terminalOptions` reads. */
export const PROGRAM_ATTRIBUTES: readonly string[] = ['prompt', 'columns', 'rows'];

export function terminalOptions({ attributes, drive }: ProgramBlock): TerminalOptions {
  const size = (name: 'columns' | 'rows'): number | undefined => {
    const written = attributes?.get(name);
    if (written === undefined) return drive?.[name];
    if (/^\d+$/.test(written) && Number(written) >= 2 && Number(written) <= MAX_TERMINAL_SIZE) return Number(written);
    throw new ProgramBlockError(`${name} must be a whole number from 2 to ${MAX_TERMINAL_SIZE}`, 0);
  };
  return { prompt: attributes?.get('prompt') || drive?.prompt, columns: size('columns'), rows: size('rows') };
}

export function expectationOf(block: ProgramBlock, commentMarker: string): ProgramGoal {
  const { drive, output } = block;
  if (drive?.terminal !== undefined) return { terminal: terminalScript(drive.terminal, terminalOptions(block)) };
  const comment = closingComment(block.text, commentMarker);
  if (output !== undefined || comment?.kind !== 'terminal') return { output: output ?? comment?.text };
  return { terminal: terminalScript(comment.text, { ...terminalOptions(block), lineOffset: comment.lineOffset }) };
}

function replaced(text: string, replacements: Record<string, string> = {}): string {
  return Object.entries(replacements).reduce((all, [part, value]) => all.split(part).join(value), text);
}

export function withDrive(text: string, { before, after, replace }: Drive = {}): string {
  return `${[before, replaced(text, replace), after].filter((part) => part !== undefined).join('\n')}\n`;
}

/** The settings that every runner follows. */
export function commonOf({ preparation = {} }: ProgramBlock): Plan {
  const { setup, files, env, needs, timeout } = preparation;
  return { setup, files, env, needs, timeout };
}

export function sourceOf(block: ProgramBlock): ProgramText {
  const { text, drive, preparation, isGuess = false } = block;
  const input = drive?.terminal === undefined ? preparation?.input : undefined;
  return { ...commonOf(block), input, text: withDrive(text, drive), flags: drive?.flags ?? [], isGuess };
}

function taskOf(block: ProgramBlock, runners: Planners): ProgramTask | SkipTask | undefined {
  for (const [runner, planner] of Object.entries(runners)) {
    const plan = planner.languages.includes(block.language) ? planner.plan(block) : undefined;
    if (plan) return 'type' in plan ? plan : { ...plan, type: 'program', runner };
  }
  return undefined;
}

/** Undefined when the block is for none of the runners. Throws `ProgramBlockError` when it is malformed. */
export function programTask(block: ProgramBlock, runners: Planners): ProgramTask | SkipTask | undefined {
  const task = taskOf(block, runners);
  const text = replaced(block.text, block.drive?.mend);
  if (task?.type !== 'program' || text === block.text) return task;
  const mended = taskOf({ ...block, text }, runners);
  return mended?.type === 'program' ? { ...task, mended } : task;
}
