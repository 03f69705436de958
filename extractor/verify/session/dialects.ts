/** How cram and scrut run a command and compare its output. Both compare bytes, line by line, and have no `...`. */
import { isUtf8 } from 'node:buffer';
import type { ScrutSettings } from '../../checks/scrut.ts';
import type { TranscriptTask } from '../../checks/task.ts';
import { quoted } from '../../tree/listings/transcript.ts';
import { bytesOf, escaped, globTester, type LinePattern, regexTester, unescaped } from './patterns.ts';

interface Rules {
  /** The shell text that runs the command. */
  command(text: string, task: TranscriptTask): string;
  /** The lines of the output, with a character for each byte. */
  lines(bytes: string, task: TranscriptTask): string[];
  /** One of those lines as a test would show it. */
  written(line: string): string;
  pattern(expected: string): LinePattern<string>;
}

function textOf(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}

function withoutEnding(line: string, ending: string): string | undefined {
  return line.endsWith(ending) ? line.slice(0, -ending.length) : undefined;
}

const INDENT = '  ';

function cramLine(line: string): string {
  const text = withoutEnding(line, '\n') ?? `${line} (no-eol)`;
  return /[^ -~]/.test(text) ? `${escaped(text)} (esc)` : text;
}

const cram: Rules = {
  // cram runs a command of its own before each, so `$?` is 0.
  command: (text) => `:\n${text}`,
  lines: (bytes) => bytes.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [],
  written: cramLine,
  pattern(expected) {
    const plain = (line: string): string => (line.endsWith(' (esc)') ? unescaped(line.slice(0, -6)) : line);
    const bytes = bytesOf(expected);
    const [regex, glob] = [withoutEnding(expected, ' (re)'), withoutEnding(expected, ' (glob)')];
    const fitsGlob = glob === undefined ? undefined : globTester(glob);
    const fitsRegex = regex === undefined ? undefined : regexTester(regex, INDENT);
    return {
      test(line) {
        const shown = cramLine(line);
        if (bytes === shown || [shown, plain(shown)].includes(plain(bytes))) return true;
        return Boolean(fitsGlob?.(shown) || fitsRegex?.(INDENT + shown));
      },
    };
  },
};

const SCRUT_MODIFIER = /^(.*) \((?!\))(equal|eq|no-eol|escaped|esc|glob|gl|regex|re|)([?*+]?)\)$/s;
const REDIRECTIONS = { stdout: ' 2> /dev/null', stderr: ' 2>&1 > /dev/null', combined: '' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: ESC starts the sequences that are to be removed.
const ANSI_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]/g;

function scrutTester(text: string, kind: string): (line: string) => boolean {
  const bare = (line: string): string => line.replace(/\n$/, '');
  if (kind === 'no-eol') return (line) => line === bytesOf(text);
  if (kind.startsWith('esc')) return (line) => bare(line) === unescaped(bytesOf(text.replace(/ \(no-eol\)$/, '')));
  if (!/^(?:gl|re)/.test(kind)) return (line) => line === `${bytesOf(text)}\n`;
  const escapedGlob = /^(.*) \(esc(?:aped)?\)$/s.exec(text)?.[1];
  const glob = escapedGlob === undefined ? text : textOf(unescaped(bytesOf(escapedGlob)));
  const fits = kind.startsWith('re') ? regexTester(text) : globTester(glob, text);
  return (line) => fits(textOf(bare(line)));
}

const scrut: Rules = {
  command(text, task) {
    const { environment = {}, output_stream: stream = 'stdout' }: ScrutSettings = task.scrut ?? {};
    const exports = Object.entries(environment).map(([name, value]) => `export ${name}=${quoted(value)}\n`);
    return `${exports.join('')}eval ${quoted(text)}${REDIRECTIONS[stream]}`;
  },
  lines(bytes, { scrut: settings = {} }) {
    const plain = settings.strip_ansi_escaping ? bytes.replace(ANSI_SEQUENCE, '') : bytes;
    return (settings.keep_crlf ? plain : plain.replaceAll('\r\n', '\n')).match(/[^\n]*\n|[^\n]+/g) ?? [];
  },
  written(line) {
    const bytes = line.replace(/\n$/, '');
    const text = textOf(bytes);
    if (!isUtf8(Buffer.from(bytes, 'latin1')) || /[^\P{Cc}\t]/u.test(text)) return `${escaped(bytes)} (escaped)`;
    if (bytes === line) return `${text} (no-eol)`;
    return SCRUT_MODIFIER.test(text) || /^\[\d+\]$/.test(text) ? `${text} (equal)` : text;
  },
  pattern(expected) {
    const [, text = expected, kind = '', quantifier = ''] = SCRUT_MODIFIER.exec(expected) ?? [];
    return { test: scrutTester(text, kind), isOptional: /[?*]/.test(quantifier), repeats: /[*+]/.test(quantifier) };
  },
};

export const DIALECTS = { cram, scrut };
