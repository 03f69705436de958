import { ShellScanner } from './shell-scanner.ts';

/** A command and the lines that follow it. Offsets count the block's lines from 0. */
export interface Step {
  /** Without prompts. */
  command: string;
  /** All that stands before the next prompt. */
  shown: string[];
  /** Missing for a step that is not written in the block. */
  offsets?: { command: number; shown: number };
  /** The offset of each line of `shown`, where typed lines or notes may stand between them. */
  places?: number[];
  /** What stands before the first line of `shown`, when that is on the command's own line. */
  head?: string;
  /** The lines that are typed to the command. */
  input?: string[];
  /** The step with those lines taken for output, as they must be if the command reads none. */
  ifUnread?: Step;
}

/** A tool whose tests are transcripts with rules of their own. */
export type Dialect = 'cram' | 'scrut';

/** scrut's settings may follow its name with no space. */
export function dialectOf(language: string | undefined): Dialect | undefined {
  return /^(?:cram$|scrut(?=$|\{))/.exec(language ?? '')?.[0] as Dialect | undefined;
}

/** How a block writes its commands, where that is not in the usual way. */
export interface Notation {
  dialect?: Dialect;
  /** The manual's own. */
  prompt?: string;
}

export interface Transcript {
  steps: Step[];
  dialect?: Dialect;
  /** What all the block's lines start with. */
  indent: string;
}

/** What a virtual environment puts before the prompt when it is activated: `(venv) ` or `(venv)`. */
const ENVIRONMENT = /^(?:\([\w./@+-]{1,60}\) ?){0,3}/;

/** `user@host:~/dir$`, `[user@host dir]$` and `~/dir$`. */
const PLACE_PROMPT = /^(?:[\w.-]+@[\w.-]+(?:[: ][^$#\n]{0,200})?[$#]|\[[^\]\n]{1,200}\] ?\$|~[^\s$]* ?\$|\$)(?= |$)/;
const SHELL_PROMPT = /^-?(?:ba|da|k|mk|z)?sh(?:-[\d.]+)?[$#](?= |$)/;

/** These could as well be output (`US$ 5`), so they count only in a block that starts with them. */
const FIRST_PROMPT = /^[\w.:/~-]{1,60}\$(?= \S)/;
const LABELLED_PROMPT = /^[%❯➜](?= )/;

/** A prompt that names the working folder changes with `cd`. A command after it tells it from a price. */
const FOLDER_PROMPT = /^(?=[^$]{0,60}[a-z/~])[\w.:/~-]{1,60}\$(?= [a-z./])/;

/** The line's prompt: a usual one, or one of these. Text pasted from the web may have no-break spaces in it. */
function promptIn(line: string, ...patterns: RegExp[]): string | undefined {
  const plain = line.replace(/[\u00a0\u2007\u202f]/g, ' ');
  const environment = ENVIRONMENT.exec(plain)?.[0] ?? '';
  const rest = plain.slice(environment.length);
  const prompt = [PLACE_PROMPT, SHELL_PROMPT, ...patterns].map((pattern) => pattern.exec(rest)?.[0]).find(Boolean);
  return prompt && environment + prompt;
}

/** Whether the line is a prompt at which nothing is typed. */
export function isBarePrompt(line: string): boolean {
  const prompt = promptIn(line);
  return prompt === line.trimEnd() && (prompt === '$' || line !== prompt || SHELL_PROMPT.test(line) || /@/.test(line));
}

interface Prompts {
  /** The one that opens the block, without an environment's name. */
  first?: string;
  own?: string;
}

function commandIn(line: string, { first, own }: Prompts): string | undefined {
  if (own !== undefined && line.startsWith(own) && line.trimEnd() !== own.trimEnd()) {
    return line.slice(own.length).trimStart();
  }
  const unusual = promptIn(line, FIRST_PROMPT, LABELLED_PROMPT);
  const prompt = unusual?.replace(ENVIRONMENT, '') === first && first ? unusual : promptIn(line, FOLDER_PROMPT);
  const command = prompt === undefined ? '' : line.slice(prompt.length + 1);
  return command.trim() === '' ? undefined : command;
}

function isContinuation(line: string): boolean {
  return /^>(?:[ \u00a0\u2007\u202f]|$)/.test(line);
}

/** Keeps a block of here-documents that never end from taking quadratic time. */
const MOST_COMMAND_LINES = 2000;

/**
 * The lines of the command that starts with `first`. Those after it have the prompt `> `, or none of them has. Only a
 * here-document runs on over a line that looks like the next command.
 */
function commandLines(first: string, following: string[], prompts: Prompts): string[] {
  const scanner = new ShellScanner();
  const hasPrompts = isContinuation(following[0] ?? '');
  const taken = [first];
  scanner.feed(first);
  for (const line of following) {
    const isNext = hasPrompts ? !isContinuation(line) : !scanner.isInHereDocument && commandIn(line, prompts);
    if (scanner.isComplete || isNext) break;
    const text = hasPrompts ? line.slice(2) : line;
    taken.push(text);
    scanner.feed(text);
  }
  return scanner.isComplete || hasPrompts ? taken : [first];
}

/** Space at the end of every line, commands too, comes from how the text was copied or saved. */
function withoutPadding(lines: string[]): string[] {
  return lines.every((line) => line === '' || /[ \t]$/.test(line)) ? lines.map((line) => line.trimEnd()) : lines;
}

function commonIndent(lines: string[], promptLine: string): string {
  const indent = /^[ \t]*/.exec(promptLine)?.[0] ?? '';
  return lines.every((line) => line.startsWith(indent) || line.trim() === '') ? indent : '';
}

/** Only `$ ` is a prompt, and in scrut only once. Lines that follow no command in cram get an empty one. */
function parseTestCase(text: string, dialect: Dialect): Transcript | undefined {
  const steps: Required<Pick<Step, 'command' | 'shown' | 'offsets'>>[] = [];
  for (const [offset, line] of text.split('\n').entries()) {
    const step = steps.at(-1);
    if (line.startsWith('$ ') && (dialect === 'cram' || !step)) {
      steps.push({ command: line.slice(2), shown: [], offsets: { command: offset, shown: offset + 1 } });
    } else if (step?.shown.length === 0 && line.startsWith('> ')) {
      step.command += `\n${line.slice(2)}`;
      step.offsets.shown++;
    } else if (step) step.shown.push(line);
    else if (dialect === 'cram') steps.push({ command: '', shown: [line], offsets: { command: 0, shown: 0 } });
    else if (!/^(?:#|$)/.test(line)) return undefined;
  }
  return steps.length > 0 ? { steps, indent: '', dialect } : undefined;
}

/**
 * Nothing, unless the first line that is neither blank nor a comment has a prompt. A block that is labelled as a
 * transcript may also use `% `, `❯ ` or `➜ `.
 */
export function parseTranscript(text: string, isLabelled = false, notation: Notation = {}): Transcript | undefined {
  if (notation.dialect) return parseTestCase(text, notation.dialect);
  const written = withoutPadding(text.split('\n'));
  const usualStart = written.findIndex((line) => !/^\s*(#|$)/.test(line));
  // A prompt such as `# ` also starts comments, so it counts only where the block can be nothing else.
  const { prompt } = notation;
  const isComment = prompt?.startsWith('#') && (!isLabelled || promptIn(written[usualStart]?.trimStart() ?? ''));
  const own = isComment ? undefined : prompt;
  const start = own?.startsWith('#') ? written.findIndex((line) => line.trim() !== '') : usualStart;
  const indent = commonIndent(written, written[start] ?? '');
  const lines = written.map((line) => line.slice(indent.length));
  const opening = lines[start] ?? '';
  const firstPrompt = promptIn(opening, FIRST_PROMPT, ...(isLabelled ? [LABELLED_PROMPT] : []))?.replace(
    ENVIRONMENT,
    '',
  );
  const prompts = { first: firstPrompt, own };
  const hasPrompt = firstPrompt || (own !== undefined && opening.startsWith(own));
  if (!hasPrompt || commandIn(opening, prompts) === undefined) return undefined;

  const steps: Step[] = [];
  for (let offset = start; offset < lines.length; offset++) {
    const line = lines[offset] ?? '';
    const typed = commandIn(line, prompts);
    if (typed === undefined) {
      steps.at(-1)?.shown.push(line);
      continue;
    }
    const command = commandLines(typed, lines.slice(offset + 1, offset + MOST_COMMAND_LINES), prompts);
    steps.push({
      command: command.join('\n'),
      shown: [],
      offsets: { command: offset, shown: offset + command.length },
    });
    offset += command.length - 1;
  }
  return { steps, indent };
}

/** The text as one word of the shell. */
export function quoted(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** Shell text that gives a command these lines on its standard input. */
export function fedWith(command: string, input: readonly string[]): string {
  const text = input.map((line) => `${line}\n`).join('');
  let end = 'END_OF_INPUT';
  while (text.includes(end)) end += '_';
  return `{ ${command}\n} <<'${end}'\n${text}${end}`;
}

/** Whether a shell would wait for more after this text. */
export function isUnfinished(command: string): boolean {
  const scanner = new ShellScanner();
  for (const line of command.split('\n')) scanner.feed(line);
  return !scanner.isComplete;
}
