import { ProgramBlockError } from '../../tree/listings/block-error.ts';
import { expectationOf, WILDCARD } from '../../tree/listings/expectation.ts';
import { CURSOR, displayedTerminalLines, type TerminalLine } from '../../tree/listings/terminal-block.ts';
import { dialectOf, type Notation, parseTranscript } from '../../tree/listings/transcript.ts';
import type { Colouring } from './highlight.ts';

/** A session taken apart, in the way that the checks read it. */
export interface SessionText {
  text: string;
  /** The text with all that is not typed blanked, so that offsets stay as they are. */
  code: string;
  /** Prompts, output, keys and the cursor. */
  tokens: Colouring[];
}

/** What is typed has no class. */
type Classed = [text: string, className?: string, shownAs?: string];

const NO_NEWLINE = ' (no-eol)';

export function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

function joinLines(lines: readonly Classed[][]): SessionText {
  const session: SessionText = { text: '', code: '', tokens: [] };
  const add = ([text, className, shownAs]: Classed): void => {
    const start = session.text.length;
    const last = session.tokens.at(-1);
    session.text += text;
    session.code += className ? blanked(text) : text;
    if (!className || !text) return;
    if (!shownAs && last?.className === className && last.end === start) last.end += text.length;
    else session.tokens.push({ start, end: start + text.length, className, shownAs });
  };
  for (const [index, pieces] of lines.entries()) {
    pieces.forEach(add);
    // Copying leaves output out, line ends and all.
    if (index < lines.length - 1) add(['\n', pieces[0]?.[1]?.startsWith('output') ? 'output' : undefined]);
  }
  return session;
}

function typedLine(line: string, promptLength: number): Classed[] {
  return [[line.slice(0, promptLength), 'prompt'], [line.slice(promptLength)]];
}

/** A line of output, with each `...` shown as an elision. */
function outputLine(line: string): Classed[] {
  const elision: Classed = [WILDCARD, 'output notation elision', '…'];
  return line.split(WILDCARD).flatMap((text, index): Classed[] => [...(index ? [elision] : []), [text, 'output']]);
}

/** The lines under a command, with what is only notation put into words. */
function shownLines(lines: readonly string[], shown: readonly string[]): Classed[][] {
  const { output, status } = expectationOf(shown);
  return lines.map((line, index) => {
    if (index === output.length && status !== undefined) {
      const start = line.indexOf('[');
      return [...outputLine(line.slice(0, start)), [line.slice(start), 'output notation', `exit status ${status}`]];
    }
    if (index !== output.length - 1 || !line.endsWith(NO_NEWLINE)) return outputLine(line);
    return [...outputLine(line.slice(0, -NO_NEWLINE.length)), [NO_NEWLINE, 'output notation', 'no final newline']];
  });
}

function shellLines(text: string, notation: Notation): Classed[][] {
  const lines = text.split('\n');
  const steps = parseTranscript(text, true, notation)?.steps ?? [];
  const pieces = lines.map((line): Classed[] => [[line, steps.length > 0 ? 'output' : 'shown']]);
  for (const { command, shown, offsets = { command: 0, shown: 0 } } of steps) {
    for (const [index, typed] of (offsets.shown > 0 ? command.split('\n') : []).entries()) {
      const line = lines[offsets.command + index] ?? '';
      pieces[offsets.command + index] = typedLine(line, line.length - typed.length);
    }
    // In a test of cram or scrut, `...` is only text.
    if (notation.dialect) continue;
    const below = shownLines(lines.slice(offsets.shown, offsets.shown + shown.length), shown);
    for (const [index, line] of below.entries()) pieces[offsets.shown + index] = line;
  }
  return pieces;
}

function pythonLines(text: string): Classed[][] {
  let isTyping = false;
  return text.split('\n').map((line) => {
    const prompt = (isTyping ? /^ *(?:>>>|\.\.\.)(?: |$)/ : /^ *>>>(?: |$)/).exec(line);
    isTyping = prompt !== null;
    return prompt ? typedLine(line, prompt[0].length) : [[line, 'output']];
  });
}

function terminalLine(line: TerminalLine): Classed[] {
  if (line.kind === 'keys') {
    const keys = line.keys.flatMap(({ kind, label }): Classed[] => [
      [' '],
      [label, kind === 'key' ? 'keycap' : 'typed'],
    ]);
    return [['press', 'press'], ...keys];
  }
  const prompt: Classed[] = line.kind === 'input' ? [[line.prompt, 'prompt']] : [];
  if (line.cursor === undefined) return line.kind === 'input' ? [...prompt, [line.text]] : outputLine(line.text);
  const [before, after] = [line.text.slice(0, line.cursor), line.text.slice(line.cursor)];
  return [...prompt, [before, 'shown'], [CURSOR, 'cursor'], [after, 'shown']];
}

/** Unlike other sessions, its text is rewritten: keys lose their brackets. */
export function terminalSession(text: string): SessionText {
  try {
    return joinLines(displayedTerminalLines(text).map(terminalLine));
  } catch (error) {
    // The checks report a malformed block.
    if (!(error instanceof ProgramBlockError)) throw error;
    return splitSession(text, 'console');
  }
}

export function splitSession(text: string, language: string, prompt?: string): SessionText {
  return joinLines(
    language === 'pycon' ? pythonLines(text) : shellLines(text, { dialect: dialectOf(language), prompt }),
  );
}
