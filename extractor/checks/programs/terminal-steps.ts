import { ProgramBlockError } from '../../tree/listings/block-error.ts';
import { type Key, sequenceOf } from '../../tree/listings/keys.ts';
import {
  CURSOR,
  parseTerminalBlock,
  promptOf,
  type TerminalLine,
  withCursor,
} from '../../tree/listings/terminal-block.ts';

/** As the first line of a screen, says that nothing stands above the lines that follow. */
export const TOP_OF_SCREEN = '[top of screen]';

/** As the last line of a screen, says that the program has ended. */
export function exitLine(status: number): string {
  return status === 0 ? '[exit]' : `[exit ${status}]`;
}

/** Something to send, and what the terminal then shows. */
export interface TerminalStep {
  /** Sent one after another, each once the program has dealt with the one before. */
  bursts: string[];
  /** The block's own lines for a key press, which a report repeats. Empty when a line is typed. */
  pressed: string[];
  /** The screen from the line that the cursor was on. Where it has no cursor mark, the cursor is at a new prompt. */
  screen: string[];
  /** The prompt that is expected when `screen` has no cursor. */
  prompt: string;
  /** The step's first line, counted from the session's. */
  line: number;
}

export interface TerminalScript {
  /** The first sends nothing: it waits for the program to start. */
  steps: TerminalStep[];
  columns: number;
  rows: number;
  /** The session's first line in the block that is checked, if it stands there. */
  lineOffset?: number;
}

export interface TerminalOptions {
  prompt?: string;
  columns?: number;
  rows?: number;
  lineOffset?: number;
}

const LEFT = sequenceOf('Left') ?? '';
const ESCAPE = sequenceOf('ESC');

/** What follows ESC goes with it, or the machine's load would decide whether the program takes them as one key. */
function appendKeys(bursts: string[], keys: readonly Key[]): void {
  for (const { sequence } of keys) bursts.push((bursts.at(-1) === ESCAPE ? bursts.pop() : '') + sequence);
}

function typingStep(line: Extract<TerminalLine, { kind: 'input' }>, prompt: string): Omit<TerminalStep, 'line'> {
  const ending = line.cursor === undefined ? '\r' : LEFT.repeat([...line.text.slice(line.cursor)].length);
  const burst = line.text + ending;
  return { bursts: burst ? [burst] : [], pressed: [], screen: [line.prompt + withCursor(line)], prompt };
}

/** All that a step should leave on the screen, with the new prompt that a block need not write. */
export function expectedScreen({ screen, prompt }: TerminalStep): string[] {
  const isComplete = screen.some((line) => line.includes(CURSOR)) || /^\[exit(?: \d+)?\]$/.test(screen.at(-1) ?? '');
  return isComplete ? screen : [...screen, prompt + CURSOR];
}

function parseAt(block: string, prompt: string, lineOffset: number | undefined): TerminalLine[] {
  try {
    return parseTerminalBlock(block, prompt);
  } catch (error) {
    if (!(error instanceof ProgramBlockError)) throw error;
    throw new ProgramBlockError(error.message, lineOffset === undefined ? 0 : lineOffset + error.lineOffset);
  }
}

export function terminalScript(block: string, options: TerminalOptions = {}): TerminalScript {
  const { prompt = promptOf(block), columns = 80, rows = 24, lineOffset } = options;
  const written = block.split(/\r?\n/);
  const lines = parseAt(block, prompt, lineOffset);
  let step: TerminalStep = { bursts: [], pressed: [], screen: [], prompt, line: 0 };
  const steps = [step];
  for (const [index, line] of lines.entries()) {
    if (line.kind === 'screen') {
      step.screen.push(withCursor(line));
    } else if (line.kind === 'input') {
      step.prompt = line.prompt;
      step = { ...typingStep(line, prompt), line: index };
      steps.push(step);
    } else {
      if (lines[index - 1]?.kind !== 'keys') {
        step = { bursts: [], pressed: [], screen: [], prompt, line: index };
        steps.push(step);
      }
      appendKeys(step.bursts, line.keys);
      step.pressed.push(written[index] ?? '');
    }
  }
  return { steps, columns, rows, lineOffset };
}
