import {
  exitLine,
  expectedScreen,
  type TerminalScript,
  type TerminalStep,
  TOP_OF_SCREEN,
} from '../../checks/programs/terminal-steps.ts';
import { CURSOR } from '../../tree/listings/terminal-block.ts';
import { matches } from '../compare.ts';
import type { Finding } from '../result.ts';
import type { Bench } from './program.ts';
import { TERMINAL_TYPE } from './pty.ts';
import type { ScreenText } from './screen.ts';
import { type Awaited, MAX_OUTPUT_BYTES, type Settled, Terminal } from './terminal.ts';

/** Columns are laid out differently from one version to the next, but the line being edited has to be exact. */
function normalise(lines: readonly string[]): string {
  const loosen = (line: string): string => (line.includes(CURSOR) ? line : line.replace(/[ \t]+/g, ' '));
  return lines.map((line) => `${loosen(line).trimEnd()}\n`).join('');
}

/** The part of the screen that a step answers for: from the line where the cursor was, or is now if that is higher. */
function linesSince(startLine: number, step: TerminalStep, screen: ScreenText, exitStatus?: number): string[] {
  const fromTop = step.screen[0] === TOP_OF_SCREEN;
  const lines = screen.lines.slice(fromTop ? screen.topLine : Math.min(startLine, screen.cursorLine));
  if (fromTop) lines.unshift(TOP_OF_SCREEN);
  if (exitStatus === undefined) return lines;
  return [...lines.filter((line) => line !== CURSOR).map((line) => line.replace(CURSOR, '')), exitLine(exitStatus)];
}

function reasonFor(ending: Settled, step: TerminalStep, seconds: number): string {
  if (ending === 'flood') return `wrote more than ${MAX_OUTPUT_BYTES} bytes to the terminal`;
  if (ending === 'exited') return 'the program ended, and the screen differs';
  if (ending === 'timeout') return `the screen still differs after ${seconds} s`;
  return step.bursts.length > 0 ? 'the screen differs' : 'the first screen differs';
}

/** After keys, a prompt with a command is more screen, where its author may have meant it to be typed. */
function hintFor({ pressed, screen, prompt }: TerminalStep, shown: readonly string[]): string {
  const endsAt = (line: string, index: number): boolean =>
    index > 0 &&
    line.startsWith(prompt) &&
    matches(normalise([...screen.slice(0, index), prompt + CURSOR]), normalise(shown));
  return pressed.length > 0 && screen.some(endsAt)
    ? `; to type a line after keys, put "${prompt}${CURSOR}" above it`
    : '';
}

/** Each key waits for the one before it, as a typist's would. A program that never rests is judged when its time is up. */
async function press(terminal: Terminal, bursts: readonly string[], awaited: Awaited): Promise<Settled> {
  let rests = true;
  for (const [position, burst] of bursts.entries()) {
    if (position > 0 && rests) rests = (await terminal.settle({ ...awaited, isRight: () => true })) === 'shown';
    terminal.send(burst);
  }
  const ending = await terminal.settle(awaited);
  return ending === 'timeout' && awaited.isRight(await terminal.screen()) ? 'shown' : ending;
}

async function playSteps(terminal: Terminal, script: TerminalScript, { workspace, seconds }: Bench): Promise<Finding> {
  let startLine = 0;
  for (const [index, step] of script.steps.entries()) {
    const expected = expectedScreen(step);
    // A greeting before the first prompt counts only if the block shows one.
    const ignoresGreeting = index === 0 && step.screen.length === 0;
    const pattern = normalise(ignoresGreeting ? ['...', ...expected] : expected);
    const shown = (screen: ScreenText): string[] =>
      linesSince(startLine, step, screen, terminal.exitStatus).map((line) => workspace.anonymise(line));
    const ending = await press(terminal, step.bursts, {
      isRight: (screen) => matches(pattern, normalise(shown(screen))),
      isAtPrompt: ({ lines, cursorLine }) => Boolean(lines[cursorLine]?.startsWith(step.prompt.trimEnd())),
      seconds,
    });
    const screen = await terminal.screen();
    if (ending !== 'shown') {
      return {
        status: 'failed',
        reason: reasonFor(ending, step, seconds) + hintFor(step, shown(screen)),
        expected: [...step.pressed, ...expected, ''].join('\n'),
        actual: [...step.pressed, ...shown(screen), ''].join('\n'),
        lineOffset: script.lineOffset === undefined ? undefined : script.lineOffset + step.line,
      };
    }
    startLine = screen.cursorLine;
  }
  return { status: 'verified' };
}

/** Starts a program on a terminal, and compares the screen after each step up to the first that differs. */
export async function play(script: TerminalScript, bench: Bench, argv: string[]): Promise<Finding> {
  const launch = bench.workspace.launch(argv, { TERM: TERMINAL_TYPE, ...bench.env });
  const terminal = new Terminal(launch, script);
  try {
    return await playSteps(terminal, script, bench);
  } finally {
    await terminal.close();
  }
}
