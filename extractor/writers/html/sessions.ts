import { ProgramBlockError } from '../../tree/listings/block-error.ts';
import { CURSOR, displayedTerminalLines, type TerminalLine } from '../../tree/listings/terminal-block.ts';
import { parseTranscript } from '../../tree/listings/transcript.ts';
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
type Classed = [text: string, className?: string];

export function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

function joinLines(lines: readonly Classed[][]): SessionText {
  const session: SessionText = { text: '', code: '', tokens: [] };
  const add = ([text, className]: Classed): void => {
    const start = session.text.length;
    const last = session.tokens.at(-1);
    session.text += text;
    session.code += className ? blanked(text) : text;
    if (!className || !text) return;
    if (last?.className === className && last.end === start) last.end += text.length;
    else session.tokens.push({ start, end: start + text.length, className });
  };
  for (const [index, pieces] of lines.entries()) {
    pieces.forEach(add);
    // Copying leaves output out, line ends and all.
    if (index < lines.length - 1) add(['\n', pieces[0]?.[1] === 'output' ? 'output' : undefined]);
  }
  return session;
}

function typedLine(line: string, promptLength: number): Classed[] {
  return [[line.slice(0, promptLength), 'prompt'], [line.slice(promptLength)]];
}

function shellLines(text: string): Classed[][] {
  const typed = new Map<number, string>();
  for (const { command, offsets } of parseTranscript(text, true)?.steps ?? []) {
    for (const [index, line] of command.split('\n').entries()) typed.set((offsets?.command ?? 0) + index, line);
  }
  return text.split('\n').map((line, index) => {
    const command = typed.get(index);
    if (command !== undefined) return typedLine(line, line.length - command.length);
    return [[line, typed.size > 0 ? 'output' : 'shown']];
  });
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
  if (line.cursor === undefined) return [...prompt, [line.text, line.kind === 'input' ? undefined : 'output']];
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

export function splitSession(text: string, language: string): SessionText {
  return joinLines(language === 'pycon' ? pythonLines(text) : shellLines(text));
}
