/**
 * Runs a transcript's commands in the reader's own shell, each under its prompt. Most come from a file, as they did in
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
/** The check had none, and with it bash would announce each background job. It comes back at the first prompt. */
const NO_JOB_CONTROL = `[ -z "\${BASH-}" ] || { set +m; PROMPT_COMMAND='{ set -m; unset PROMPT_COMMAND; } 2>&-'; }`;
const LOOKS_AT_HISTORY = /\b(?:history|fc|HIST\w+)\b/;

function print(commands: readonly string[]): string {
  const lines = commands.map((command) => SHELL_PROMPT + command.replaceAll('\n', '\n> '));
  return lines.length > 0 ? String.raw`\printf '%s\n' ${quoteWords(lines)}` : ':';
}

/** So that the up arrow brings a command back for editing. */
function remember(commands: readonly string[]): string {
  const added = LOOKS_AT_HISTORY.test(commands.join('\n')) ? [] : commands;
  const adding = added.map((command) => `history -s -- ${quoteWords([command])}; `);
  return `{ history -c; ${adding.join('')}} > /dev/null 2>&1`;
}

/** Something for the page to type, as a reader would. */
export interface Typing {
  text: string;
  /** What the cursor's line must start with before the page goes on. */
  until?: string;
}

interface Replay {
  files: Record<string, string>;
  typing: Typing[];
}

/** The files, and the line to type. Without `input`, the commands read from the terminal. */
function fromFile(commands: readonly string[], { setup, input, arg0 }: Preparation): Replay {
  const session = commands.map((text) => ({ text, needsStatus: false }));
  const shell = { name: 'interactive' };
  const { marked } = sessionScript(session, shell);
  // Commands with no marker between them are shown together.
  const printFrom = (first: number): string => print(commands.slice(first, marked.indexOf(true, first) + 1));
  const { text, descriptor } = sessionScript(session, shell, (index) => printFrom(index + 1));
  const start = [
    remember(commands),
    ...(input === undefined ? [] : [NO_JOB_CONTROL]),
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

/** A trace has one more `+` in a file that `.` reads, and the others leave no place for a prompt between commands. */
const NOTICES_FILE = /\bset +-\w*[xT]|xtrace|XTRACEFD|\bRETURN\b|PIPESTATUS|functrace|extdebug/;
const NOTICES_TYPING = /![^\s=(]|\t|\bread\b|[^&<>|]&(?![&>])/;

export function replay(commands: readonly string[], preparation: Preparation): Replay {
  const all = commands.join('\n');
  if (!NOTICES_FILE.test(all) || NOTICES_TYPING.test(all) || preparation.input) return fromFile(commands, preparation);
  const { files, typing } = fromFile([], preparation);
  const lines = [
    ...typing.map(({ text }) => text),
    ...commands.map((command) => `${command}\n`.replaceAll('\n', '\r')),
  ];
  return { files, typing: lines.map((text) => ({ text, until: SHELL_PROMPT.trimEnd() })) };
}
