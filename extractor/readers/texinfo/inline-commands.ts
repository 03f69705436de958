import type { Inline, Style } from '../../tree/nodes.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { readBracedBlocks } from './blocks.ts';
import { ACCENTS, accented, GLYPHS, SPACING } from './glyphs.ts';
import { openBrace, readArguments, readBraced } from './inline.ts';
import { appendText } from './runs.ts';
import { each, type InlineCommand, type State } from './state.ts';
import { typeset } from './typography.ts';

const STYLES: ReadonlyMap<string, Style> = new Map<string, Style>([
  ['code', 'code'],
  ['samp', 'sample'],
  ['kbd', 'keyboard'],
  ['key', 'key'],
  ['file', 'file'],
  ['command', 'command'],
  ['option', 'option'],
  ['env', 'environment'],
  ['indicateurl', 'url'],
  ['t', 'typewriter'],
  ['var', 'variable'],
  ['dfn', 'defined'],
  ['cite', 'citation'],
  ['sc', 'smallCaps'],
  ['r', 'roman'],
  ['i', 'italic'],
  ['b', 'bold'],
  ['slanted', 'slanted'],
  ['sansserif', 'sansSerif'],
  ['sub', 'subscript'],
  ['sup', 'superscript'],
  ['w', 'noBreak'],
  ['asis', 'plain'],
  ['dmn', 'plain'],
  ['clicksequence', 'plain'],
  ['headitemfont', 'bold'],
]);

function mathOf(typed: Inline[]): Inline {
  const text = typeset(typed, true);
  return { type: 'inlineMath', value: textOf(text), layout: { text } };
}

/** What a font command makes of its argument, or nothing if `command` is not one. */
export function applyStyle(command: string, children: Inline[]): Inline | undefined {
  const style = STYLES.get(command);
  if (style && command !== 'dmn') return { type: 'styled', style, children };
  if (command === 'emph') return { type: 'emphasis', children };
  if (command === 'strong') return { type: 'strong', children };
  if (command === 'email') return { type: 'link', url: `mailto:${textOf(children)}`, children: [] };
  if (command === 'math') return mathOf(children);
  if (command === 'url' || command === 'uref') return { type: 'link', url: textOf(children), children: [] };
  return style && { type: 'styled', style, layout: { command }, children };
}

function font(state: State, name: string, into: Inline[]): void {
  const position = name === 'strong' ? state.lexer.position() : undefined;
  const node = applyStyle(name, readBraced(state, name));
  if (node) into.push(position ? { ...node, position } : node);
}

function abbreviation(state: State, name: string, into: Inline[]): void {
  const [children = [], meaning = []] = readArguments(state, name, 2);
  const expansion = meaning.length > 0 ? meaning : undefined;
  into.push({ type: 'styled', style: 'abbreviation', expansion, children, layout: { command: name } });
}

export function glyphFor(state: State, command: string): Inline | undefined {
  const name = command === 'click' ? state.clickGlyph : command;
  const value = GLYPHS.get(name);
  return value === undefined ? undefined : { type: 'glyph', name, value };
}

function glyph(state: State, name: string, into: Inline[]): void {
  const node = glyphFor(state, name);
  if (node) into.push(node);
  const stray = readBraced(state, name);
  if (stray.length > 0) state.lexer.report('texinfo-doubtful', `command @${name} does not accept arguments`);
}

/** The glyph is named after its accents, innermost first, and keeps its letter for output that lacks the character. */
function accent(state: State, name: string, into: Inline[]): void {
  const { input } = state.lexer;
  if (/\w/.test(name)) input.skipSpaces();
  const next = input.peek();
  const base: Inline[] = [];
  if (next === '{') readBraced(state, name, base);
  else if (/[^\s@}]/.test(next)) appendText(base, input.match(/./uy));
  else if (/\s/.test(next))
    state.lexer.report('texinfo-doubtful', `accent command \`@${name}' must not be followed by whitespace`);
  else state.lexer.report('texinfo-argument', `accent command \`@${name}' needs a letter or braces`);
  if (name === 'dotless' && !/^[ij]?$/.test(textOf(base))) {
    state.lexer.report('texinfo-argument', `@dotless expects \`i' or \`j' as argument, not \`${textOf(base)}'`);
  }
  into.push({ type: 'glyph', name, value: accented(name, textOf(base)), layout: { text: base } });
}

function codePoint(state: State, name: string, into: Inline[]): void {
  const digits = lineOf(readBraced(state, name));
  const point = /^[0-9a-f]+$/i.test(digits) ? Number.parseInt(digits, 16) : Number.NaN;
  if (point <= 0x10ffff) {
    const text: Inline[] = [{ type: 'text', value: `U+${digits}` }];
    into.push({ type: 'glyph', name, value: String.fromCodePoint(point), layout: { text } });
  } else if (digits === '') state.lexer.report('texinfo-doubtful', 'no argument specified for @U');
  else state.lexer.report('texinfo-argument', `argument for @U is not a Unicode code point: ${digits}`);
}

function today(state: State, name: string, into: Inline[]): void {
  readBraced(state, name);
  const epoch = Number(process.env.SOURCE_DATE_EPOCH || Number.NaN);
  const isFixed = Number.isFinite(epoch);
  const date = isFixed ? new Date(epoch * 1000) : new Date();
  const [, language = 'en'] = /^([a-z]{2,3})(?:_|$)/.exec(state.settings.language ?? '') ?? [];
  appendText(
    into,
    date.toLocaleDateString([language, 'en'], { dateStyle: 'long', timeZone: isFixed ? 'UTC' : undefined }),
  );
}

function verb(state: State, name: string, into: Inline[]): void {
  const { lexer } = state;
  const position = lexer.position();
  if (!openBrace(state, name)) return;
  const { input } = lexer;
  const delimiter = input.take();
  let value = '';
  for (let next = input.take(); next !== delimiter || input.peek() !== '}'; next = input.take()) {
    if (next === '') {
      lexer.report('texinfo-brace', `@verb missing closing delimiter sequence: ${delimiter}}`, position);
      break;
    }
    if (next === '\n' && state.extent === 'preformatted') state.lineEnds.push(input.line - 1);
    value += next;
  }
  input.take();
  into.push({ type: 'styled', style: 'verbatim', children: [{ type: 'text', value }] });
}

function math(state: State, name: string, into: Inline[]): void {
  const outer = state.braces;
  state.braces = 'literal';
  into.push(mathOf(readBraced(state, name)));
  state.braces = outer;
}

function footnote(state: State, name: string, into: Inline[]): void {
  const identifier = String(++state.footnoteCount);
  const position = state.lexer.position();
  const definition = { type: 'footnoteDefinition' as const, identifier, position, children: [] };
  into.push({ type: 'footnoteReference', identifier, position });
  state.footnotes.push(definition);
  readBracedBlocks(state, name, definition);
}

/** Defines a command that puts its argument between two strings. */
export function enclosure(before: string, after: string): InlineCommand {
  return (state, name, into) => {
    const children: Inline[] = [{ type: 'glyph', name: 'enclosure', value: before }];
    readBraced(state, name, children).push({ type: 'glyph', name: 'enclosure', value: after });
    into.push({ type: 'styled', style: 'plain', children });
  };
}

export const INLINE_COMMANDS: Array<[string, InlineCommand]> = [
  ...each([...STYLES.keys(), 'emph', 'strong'].join(' '), font),
  ...each([...GLYPHS.keys(), 'click'].join(' '), glyph),
  ...each([...ACCENTS.keys()].join(' '), accent),
  ...each<InlineCommand>('@ { } & \\', (_state, name, into) => appendText(into, name)),
  ...[...SPACING].map(([command, value]): [string, InlineCommand] => [
    command,
    (_state, name, into) => into.push({ type: 'glyph', name, value }),
  ]),
  ...each('abbr acronym', abbreviation),
  ['*', (_state, _name, into) => into.push({ type: 'break' })],
  ['\n', continueLine],
  ['U', codePoint],
  ['today', today],
  ['verb', verb],
  ['math', math],
  ['footnote', footnote],
];

function continueLine(state: State, name: string, into: Inline[]): void {
  if (state.joinsLines) appendText(into, ' ');
  else into.push({ type: 'glyph', name, value: ' ' });
  if (state.extent === 'line' && !state.joinsLines) state.lexer.input.expand('\n', 'line end');
}
