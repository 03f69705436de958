import { type CConfig, type Drive, MAX_TERMINAL_SIZE, type PythonConfig } from '../../config/programs.ts';
import { ProgramBlockError } from '../../tree/listings/block-error.ts';
import { isDoctest } from '../../tree/listings/guess.ts';
import { PYTHON_PROMPT, promptOf } from '../../tree/listings/terminal-block.ts';
import type { Preparation, SkipTask } from '../task.ts';
import { closingComment } from './closing-comment.ts';
import type { DoctestContext, Expectation, ProgramTask } from './task.ts';
import { type TerminalOptions, terminalScript } from './terminal-steps.ts';

export { ProgramBlockError } from '../../tree/listings/block-error.ts';
export type { ProgramTask } from './task.ts';

/** The fence attributes that `programTask` reads. */
export const PROGRAM_ATTRIBUTES: readonly string[] = ['prompt', 'columns', 'rows'];

/** Where a shell script that is driven on a terminal is saved, from the working folder. */
const SCRIPT_FILE = '../home/example.sh';

export interface ProgramBlock {
  language: string;
  text: string;
  config: { c: CConfig; python: PythonConfig };
  attributes?: ReadonlyMap<string, string>;
  drive?: Drive;
  preparation?: Preparation;
  /** What the program prints, when that is said outside the block. */
  output?: string;
  isGuess?: boolean;
  doctest?: DoctestContext;
}

const LANGUAGES: ReadonlyMap<string, 'terminal' | 'inputrc' | 'c' | 'python' | 'shell'> = new Map([
  ['terminal', 'terminal'],
  ['inputrc', 'inputrc'],
  ['c', 'c'],
  ...['python', 'python3', 'py', 'pycon', 'doctest'].map((name) => [name, 'python'] as const),
  ...['sh', 'bash', 'shell'].map((name) => [name, 'shell'] as const),
]);

function terminalOptions({ attributes, drive }: ProgramBlock): TerminalOptions {
  const size = (name: 'columns' | 'rows'): number | undefined => {
    const written = attributes?.get(name);
    if (written === undefined) return drive?.[name];
    if (/^\d+$/.test(written) && Number(written) >= 2 && Number(written) <= MAX_TERMINAL_SIZE) return Number(written);
    throw new ProgramBlockError(`${name} must be a whole number from 2 to ${MAX_TERMINAL_SIZE}`, 0);
  };
  return { prompt: attributes?.get('prompt') || drive?.prompt, columns: size('columns'), rows: size('rows') };
}

function expectationOf(block: ProgramBlock, commentMarker: string): Expectation {
  const { drive, output } = block;
  if (drive?.terminal !== undefined) return { terminal: terminalScript(drive.terminal, terminalOptions(block)) };
  const comment = closingComment(block.text, commentMarker);
  if (output !== undefined || comment?.kind !== 'terminal') return { output: output ?? comment?.text };
  return { terminal: terminalScript(comment.text, { ...terminalOptions(block), lineOffset: comment.lineOffset }) };
}

function replaced(text: string, replacements: Record<string, string> = {}): string {
  return Object.entries(replacements).reduce((all, [part, value]) => all.split(part).join(value), text);
}

function withDrive(text: string, { before, after, replace }: Drive = {}): string {
  return `${[before, replaced(text, replace), after].filter((part) => part !== undefined).join('\n')}\n`;
}

function statementsOf(session: string): string {
  return [...session.matchAll(/^[ \t]*(?:>>>|\.\.\.)(?: (.*))?$/gm)].map(([, statement = '']) => statement).join('\n');
}

function taskOf(block: ProgramBlock): ProgramTask | SkipTask | undefined {
  const { text, drive, config, isGuess = false } = block;
  const { arg0: _, input, ...preparation } = block.preparation ?? {};
  const common = { ...preparation, type: 'program' } as const;
  const source = {
    ...common,
    input: drive?.terminal === undefined ? input : undefined,
    text: withDrive(text, drive),
    flags: drive?.flags ?? [],
    isGuess,
  };
  const python = { ...source, runner: 'python', python: config.python } as const;
  switch (LANGUAGES.get(block.language.toLowerCase())) {
    case 'terminal': {
      const terminal = terminalScript(text, { ...terminalOptions(block), lineOffset: 0 });
      if (terminal.steps.length === 1) return { type: 'skip', reason: 'nothing is typed or pressed' };
      return promptOf(text) === PYTHON_PROMPT
        ? { ...python, text: '', input: undefined, terminal }
        : { ...common, runner: 'terminal', terminal };
    }
    case 'shell': {
      const { terminal } = expectationOf(block, '#');
      return (
        terminal && { ...common, runner: 'terminal', terminal, files: { ...common.files, [SCRIPT_FILE]: source.text } }
      );
    }
    case 'inputrc':
      return { ...common, runner: 'inputrc', text: source.text, terminal: expectationOf(block, '#').terminal };
    case 'c':
      return { ...source, runner: 'c', c: config.c, ...expectationOf(block, '//') };
    case 'python': {
      const { doctest = { prelude: [], earlier: [], own: {} } } = block;
      const isSession = isDoctest(text);
      const isForDoctest = isSession || block.doctest !== undefined;
      if (isForDoctest && drive?.terminal === undefined) return { ...python, runner: 'doctest', ...doctest };
      const script = isSession ? withDrive(statementsOf(text), drive) : source.text;
      return { ...python, text: script, ...expectationOf(block, '#') };
    }
    default:
      return undefined;
  }
}

/** Undefined when the block is not for these runners. Throws `ProgramBlockError` when it is malformed. */
export function programTask(block: ProgramBlock): ProgramTask | SkipTask | undefined {
  const task = taskOf(block);
  const text = replaced(block.text, block.drive?.mend);
  if (task?.type !== 'program' || text === block.text) return task;
  const mended = taskOf({ ...block, text });
  return mended?.type === 'program' ? { ...task, mended } : task;
}
