import { reportingAt } from '../../tree/diagnostics.ts';
import type { Block, Inline } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { readArguments, readLine } from './inline.ts';
import type { State } from './state.ts';
import { typeset } from './typography.ts';

const PICTURE_EXTENSIONS = ['.png', '.jpg', '.jpeg', '.gif', '.svg'];

function load(state: State, command: string, position: Position): { path: string; text: string } | undefined {
  const { lexer } = state;
  const { files, diagnostics } = lexer.context;
  const name = textOf(typeset(readLine(state), true));
  return reportingAt(position, diagnostics, () => {
    const path = name ? files.find(name, position.file) : undefined;
    if (path !== undefined) return { path, text: files.readText(path, lexer.encoding) };
    if (name) lexer.report('file-unreadable', `@${command}: could not find ${name}`, position);
    else lexer.report('texinfo-doubtful', `@${command} missing argument`, position);
    return undefined;
  });
}

/** A file for TeX starts by loading its macros. TeX forgives a stray letter before that, so one is met there. */
const TEX_INPUT = /^(\s*)(\w?\\input\b.*)/;

export function withoutTexInput(text: string): string {
  return text.replace(TEX_INPUT, '$1@c');
}

/** The expanded source may be given to TeX, so it gets the line back. */
export function restoreTexInput(text: string, expansion: string[]): void {
  const line = TEX_INPUT.exec(text)?.[2];
  const at = expansion.findIndex((piece) => piece.startsWith('@c'));
  if (line && at >= 0) expansion[at] = line + expansion[at]?.slice('@c'.length);
}

export function include(state: State, command: string): void {
  const { lexer } = state;
  const position = lexer.position();
  const { commandMark } = lexer;
  const file = load(state, command, position);
  if (!file) return;
  lexer.input.dropSince(commandMark);
  const text = file.text === '' || file.text.endsWith('\n') ? file.text : `${file.text}\n`;
  if (lexer.input.isInside(file.path)) {
    lexer.report('texinfo-include-cycle', `@include: ${file.path} includes itself`, position);
  } else lexer.input.include(withoutTexInput(text), file.path);
}

export function includeVerbatim(state: State, command: string, into: Block[]): void {
  const { position, layout } = state.start({ command: 'verbatim' });
  const file = load(state, command, position);
  if (!file?.text) return;
  state.lexer.input.allowFor(file.text, file.path);
  state.lexer.input.charge(file.text.length);
  const value = file.text.replace(/\n$/, '');
  const sourceLines = value.split('\n').map((_line, index) => index + 1);
  const whole = { file: file.path, start: { line: 1, column: 1 }, end: { line: sourceLines.length, column: 1 } };
  into.push({ type: 'code', value, sourceLines, position: whole, layout });
}

export function image(state: State, command: string, into: Inline[]): void {
  const { lexer } = state;
  const { files, diagnostics } = lexer.context;
  const position = lexer.position();
  const [file = [], , , description = [], extension = []] = readArguments(state, command, 5);
  const name = lineOf(file);
  if (!name) {
    lexer.report('texinfo-argument', '@image missing filename argument', position);
    return;
  }
  const given = lineOf(extension);
  const find = (suffix: string): string | undefined =>
    reportingAt(position, diagnostics, () => files.find(name + suffix, position.file));
  const suffix = [...(given ? [given, `.${given}`] : []), ...PICTURE_EXTENSIONS].find(find);
  const textFile = find('.txt');
  const text =
    textFile && reportingAt(position, diagnostics, () => files.readText(textFile, lexer.encoding).replace(/\n$/, ''));
  lexer.input.charge(text?.length ?? 0);
  into.push({
    type: 'image',
    url: name + (suffix ?? given.replace(/^(?=[^.])/, '.')),
    path: suffix && find(suffix),
    alt: lineOf(typeset(description)) || undefined,
    text,
    position,
    layout: { name: file, file: extension, text: typeset(description) },
  });
}
