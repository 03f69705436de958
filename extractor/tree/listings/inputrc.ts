import { withControl } from './keys.ts';

/** What a key does: a command's name, or a macro's characters. */
export interface KeyAction {
  kind: 'command' | 'macro';
  value: string;
}

/** A line of a Readline init file that says something. `keys` holds the characters that the terminal sends. */
export type InputrcLine = { text: string } & (
  | { kind: 'setting'; name: string; value: string }
  | { kind: 'binding'; keys: string; action: KeyAction }
  | { kind: 'directive'; name: string; argument: string }
  | { kind: 'malformed' }
);

const ESCAPE = '\x1b';

const KEY_NAMES: ReadonlyMap<string, string> = new Map([
  ['del', '\x7f'],
  ['rubout', '\x7f'],
  ['esc', ESCAPE],
  ['escape', ESCAPE],
  ['lfd', '\n'],
  ['newline', '\n'],
  ['ret', '\r'],
  ['return', '\r'],
  ['space', ' '],
  ['spc', ' '],
  ['tab', '\t'],
]);

const LETTER_ESCAPES: ReadonlyMap<string, string> = new Map([
  ['a', '\x07'],
  ['b', '\b'],
  ['d', '\x7f'],
  ['e', ESCAPE],
  ['f', '\f'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['v', '\v'],
]);

const ESCAPED_CHARACTER = /((?:\\[CM]-){0,2})(?:\\([0-7]{1,3})|\\x([0-9a-fA-F]{1,2})|\\(.)|(.))/gs;
const QUOTED = /^"((?:[^"\\]|\\.)*)"|^'((?:[^'\\]|\\.)*)'/;

function modified(character: string, control: boolean, meta: boolean): string {
  return (meta ? ESCAPE : '') + (control ? withControl(character) : character);
}

/** Meta is always spelt as ESC, so that the eighth bit and the prefix compare as equal. A character stands for a byte. */
export function decodeEscapes(text: string): string {
  return text.replace(
    ESCAPED_CHARACTER,
    (_, modifiers: string, octal?: string, hex?: string, escaped?: string, plain?: string): string => {
      const literal = escaped === undefined ? (plain ?? '') : (LETTER_ESCAPES.get(escaped) ?? escaped);
      const code = octal ? Number.parseInt(octal, 8) : hex ? Number.parseInt(hex, 16) : literal.charCodeAt(0);
      const meta = modifiers.includes('M') || (code & 0x80) !== 0;
      return modified(String.fromCharCode(code & 0x7f), modifiers.includes('C'), meta);
    },
  );
}

function decodeKeyName(name: string): string | undefined {
  const [, modifiers = '', base = ''] = /^((?:(?:control|ctrl|c|meta|m)-){0,2})(.+)$/i.exec(name) ?? [];
  const character = KEY_NAMES.get(base.toLowerCase()) ?? (base.length === 1 ? base : undefined);
  return character && modified(character, /c/i.test(modifiers), /m/i.test(modifiers));
}

function parseAction(text: string): KeyAction | undefined {
  const macro = QUOTED.exec(text);
  if (macro) return { kind: 'macro', value: decodeEscapes(macro[1] ?? macro[2] ?? '') };
  const command = /^[A-Za-z]\S*/.exec(text)?.[0];
  return command === undefined ? undefined : { kind: 'command', value: command.toLowerCase() };
}

function parseBinding(text: string): InputrcLine {
  const [head, sequence, name] = /^(?:"((?:[^"\\]|\\.)+)"|([^\s:"]+)):\s*/.exec(text) ?? [];
  const keys = sequence === undefined ? name && decodeKeyName(name) : decodeEscapes(sequence);
  const action = head && parseAction(text.slice(head.length));
  return keys && action ? { kind: 'binding', text, keys, action } : { kind: 'malformed', text };
}

function parseLine(text: string): InputrcLine {
  const [, directive, argument = ''] = /^\$\s*(if|else|endif|include)\b(.*)$/i.exec(text) ?? [];
  if (directive) return { kind: 'directive', text, name: directive.toLowerCase(), argument: argument.trim() };
  const [, name, value = ''] = /^set\s+([A-Za-z][\w-]*)(\s.*)?$/i.exec(text) ?? [];
  if (name) return { kind: 'setting', text, name: name.toLowerCase(), value: value.trim() };
  return parseBinding(text);
}

/** The lines that are neither blank nor comments. */
export function parseInputrc(source: string): InputrcLine[] {
  return source
    .split('\n')
    .map((line) => line.replace(/^[ \t]+|(?<![ \t\r])[ \t\r]+$/g, ''))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map(parseLine);
}

/** `set name value` is a shell command too, so a setting counts only when it is named as Readline's are. */
function isTelling(line: InputrcLine): boolean {
  if (line.kind === 'setting') return (line.name.includes('-') || line.name === 'keymap') && line.value !== '';
  if (line.kind !== 'binding') return line.kind === 'directive';
  const hasPlainKey = /^(?:.|"[^\\"]*"):/.test(line.text);
  return !hasPlainKey && (line.action.kind === 'macro' || /^[a-z]+(?:-[a-z]+)*$/.test(line.action.value));
}

export function looksLikeInputrc(source: string): boolean {
  const lines = parseInputrc(source);
  const malformed = lines.filter((line) => line.kind === 'malformed').length;
  return lines.filter(isTelling).length > 2 * malformed;
}
