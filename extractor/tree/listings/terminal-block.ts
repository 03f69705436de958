import { ProgramBlockError } from './block-error.ts';
import { KEY_NAMES, type Key, sequenceOf } from './keys.ts';

/** Stands just before the character that the cursor is on. */
export const CURSOR = '▮';

export const SHELL_PROMPT = '$ ';
export const PYTHON_PROMPT = '>>> ';

const CONTINUATION_PROMPTS: ReadonlyMap<string, string> = new Map([
  [SHELL_PROMPT, '> '],
  [PYTHON_PROMPT, '... '],
]);

/** A line of a `terminal` block. `cursor` is an offset into `text`, which has no cursor mark. */
export type TerminalLine =
  /** Typed at the prompt, and entered unless it has a cursor. */
  | { kind: 'input'; prompt: string; text: string; cursor?: number }
  | { kind: 'keys'; keys: Key[] }
  /** What the terminal then shows. */
  | { kind: 'screen'; text: string; cursor?: number };

export function promptOf(block: string): string {
  return block.startsWith(PYTHON_PROMPT) ? PYTHON_PROMPT : SHELL_PROMPT;
}

function withoutCursor(line: string, lineOffset: number): { text: string; cursor?: number } {
  const cursor = line.indexOf(CURSOR);
  if (cursor < 0) return { text: line };
  if (line.includes(CURSOR, cursor + 1)) throw new ProgramBlockError(`a line has one ${CURSOR} at most`, lineOffset);
  return { text: line.replace(CURSOR, ''), cursor };
}

export function withCursor({ text, cursor }: { text: string; cursor?: number }, mark: string = CURSOR): string {
  return cursor === undefined ? text : text.slice(0, cursor) + mark + text.slice(cursor);
}

function parseKeys(list: string, lineOffset: number): Key[] {
  const keys = [...list.matchAll(/"((?:[^"\\]|\\.)+)"(?= |$)|\S+/g)].map(([word, quoted]): Key => {
    if (quoted !== undefined) {
      const text = quoted.replace(/\\(["\\])/g, '$1');
      return { kind: 'text', label: text, sequence: text };
    }
    const sequence = sequenceOf(word);
    if (sequence !== undefined) return { kind: 'key', label: word, sequence };
    const choices = `a character, C-x, M-x, M-C-x, "text" in double quotes, or one of ${KEY_NAMES.join(', ')}`;
    throw new ProgramBlockError(`${word} is not a key: write ${choices}`, lineOffset);
  });
  if (keys.length === 0) throw new ProgramBlockError('[press] names no key', lineOffset);
  return keys;
}

/** One item for each line of the block. Throws `ProgramBlockError` on a line that is malformed. */
export function parseTerminalBlock(block: string, prompt: string = promptOf(block)): TerminalLine[] {
  const continuation = CONTINUATION_PROMPTS.get(prompt);
  const lines: TerminalLine[] = [];
  // What follows a key press is all screen, prompts included, until the cursor has been shown.
  let awaitsCursor = false;
  for (const [lineOffset, line] of block.trimEnd().split(/\r?\n/).entries()) {
    const pressed = /^\[press( .*)?\]$/.exec(line.trimEnd());
    if (pressed) {
      lines.push({ kind: 'keys', keys: parseKeys(pressed[1] ?? '', lineOffset) });
      awaitsCursor = true;
      continue;
    }
    const prompts = continuation && lines.at(-1)?.kind === 'input' ? [prompt, continuation] : [prompt];
    const typedAt = prompts.find((candidate) => `${line} `.startsWith(candidate));
    if (typedAt !== undefined && !awaitsCursor) {
      lines.push({ kind: 'input', prompt: typedAt, ...withoutCursor(line.slice(typedAt.length), lineOffset) });
    } else {
      lines.push({ kind: 'screen', ...withoutCursor(line, lineOffset) });
      if (line.includes(CURSOR)) awaitsCursor = false;
    }
  }
  return lines;
}

/** The lines to show a reader: an empty prompt is left out where the next line types at it. */
export function displayedTerminalLines(block: string, prompt?: string): TerminalLine[] {
  return parseTerminalBlock(block, prompt).filter((line, index, lines) => {
    const next = lines[index + 1];
    return !(line.kind === 'screen' && next?.kind === 'input' && withCursor(line) === next.prompt + CURSOR);
  });
}
