import type { Token } from './highlight.ts';

export const SHELL_PROMPT = /^(?:\(\S{1,40}\) )?(?:[\w.@:~/-]{0,80}|\[[^\]\n]{1,80}\])\$(?: |$)/;
export const PYTHON_PROMPT = /^>>>(?: |$)/;
const ROOT_PROMPT = /^[\w.@:~/-]{0,80}[#%] /;
const KEYS = '[press] ';

/** A session taken apart. */
export interface Session {
  /** The text with all that is not typed blanked, so that offsets stay as they are. */
  code: string;
  /** Prompts, output and keys. */
  tokens: Token[];
}

function keyTokens(line: string, offset: number): Token[] {
  return [...line.matchAll(/"(?:[^"\\]|\\.)+"|\S+/g)].map(({ 0: key, index }) => ({
    start: offset + index,
    end: offset + index + key.length,
    className: index === 0 ? 'prompt' : 'keycap',
  }));
}

export function splitSession(text: string, language: string): Session {
  const lines = text.split('\n');
  const isPython = language === 'pycon' || (language === 'terminal' && PYTHON_PROMPT.test(text));
  const shellPrompt = lines.some((line) => SHELL_PROMPT.test(line.trimStart())) ? SHELL_PROMPT : ROOT_PROMPT;
  const [first, continuation] = isPython ? [PYTHON_PROMPT, /^\.\.\.(?: |$)/] : [shellPrompt, /^>(?: |$)/];
  const indent = /^ */.exec(text)?.[0] ?? '';
  const tokens: Token[] = [];
  let offset = 0;
  let previous: string | undefined;

  const promptLength = (line: string): number | undefined => {
    const margin = line.startsWith(indent) ? indent.length : 0;
    const rest = line.slice(margin);
    const prompt = first.exec(rest) ?? (previous === undefined ? null : continuation.exec(rest));
    if (prompt) return margin + prompt[0].length;
    return !isPython && previous !== undefined && /(?:\\|\||&&)$/.test(previous) ? 0 : undefined;
  };

  const code = lines.map((line) => {
    const start = offset;
    const length = promptLength(line);
    offset += line.length + 1;
    previous = length === undefined ? undefined : line;
    if (length) tokens.push({ start, end: start + length, className: 'prompt' });
    if (length !== undefined) return ' '.repeat(length) + line.slice(length);
    const last = tokens.at(-1);
    const end = Math.min(offset, text.length);
    if (language === 'terminal' && line.startsWith(KEYS)) tokens.push(...keyTokens(line, start));
    else if (last?.className === 'output' && last.end === start) last.end = end;
    else tokens.push({ start, end, className: 'output' });
    return ' '.repeat(line.length);
  });
  return { code: code.join('\n'), tokens };
}
