/**
 * Runs a transcript's commands in the reader's own shell, each under its prompt. They come from a file, as they did in
 * the check: typed, a `!` would expand, a tab would complete, and `read` would take the next command for its input.
 */
import type { Preparation } from '../../checks/task.ts';
import { SHELL_PROMPT } from '../../tree/listings/terminal-block.ts';
import { sessionScript } from '../session/script.ts';
import { quoteWords } from '../shell-words.ts';

const SESSION = '../session';
const SETUP = '../setup';
const INPUT = '../input';

/** Takes away the line that started the session. */
const CLEAR_SCREEN = String.raw`\printf '\033[H\033[2J\033[3J'`;
/** The check had none, and with it bash would announce each background job. */
const NO_JOB_CONTROL_UNTIL_PROMPT = `[ -z "\${BASH-}" ] || { set +m; PROMPT_COMMAND='{ set -m; unset PROMPT_COMMAND; } 2>&-'; }`;
const LOOKS_AT_HISTORY = /\b(?:history|fc|HIST\w+)\b/;

function print(commands: readonly string[]): string {
  const lines = commands.map((command) => SHELL_PROMPT + command.replaceAll('\n', '\n> '));
  return lines.length > 0 ? String.raw`\printf '%s\n' ${quoteWords(lines)}` : ':';
}

/** So that the up arrow brings a command back for editing. */
function remember(commands: readonly string[]): string {
  const added = LOOKS_AT_HISTORY.test(commands.join('\n')) ? [] : commands;
  return `{ history -c; ${added.map((command) => `history -s -- ${quoteWords([command])}; `).join('')}} > /dev/null 2>&1`;
}

/** The files, and the line to type. Without `input`, the commands read from the terminal. */
export function replay(
  commands: readonly string[],
  { setup, input, arg0 }: Preparation,
): { files: Record<string, string>; typing: Array<{ text: string }> } {
  const session = commands.map((text) => ({ text, needsStatus: false }));
  const shell = { name: 'interactive' };
  const { marked } = sessionScript(session, shell);
  // Commands with no marker between them are shown together.
  const printFrom = (first: number): string => print(commands.slice(first, marked.indexOf(true, first) + 1));
  const { text, descriptor } = sessionScript(session, shell, (index) => printFrom(index + 1));
  const start = [
    remember(commands),
    ...(input === undefined ? [] : [NO_JOB_CONTROL_UNTIL_PROMPT]),
    ...(arg0 === undefined ? [] : [`BASH_ARGV0=${quoteWords([arg0])}`]),
    CLEAR_SCREEN,
    printFrom(0),
    ...(setup === undefined ? [] : [`. ${SETUP} > /dev/null 2>&1`]),
  ];
  const files = {
    [SESSION]: `${start.join('\n')}\n${text}`,
    ...(setup === undefined ? {} : { [SETUP]: `${setup}\n` }),
    ...(input ? { [INPUT]: input } : {}),
  };
  const redirection = input === undefined ? '' : ` < ${input ? INPUT : '/dev/null'}`;
  return { files, typing: [{ text: `. ${SESSION} ${descriptor}>&1${redirection}\r` }] };
}
