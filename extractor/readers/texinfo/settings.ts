import type { LayoutSettings } from '../../tree/layout.ts';
import type { Inline } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { GLYPHS } from './glyphs.ts';
import { readBraced, readWord } from './inline.ts';
import { enclosure } from './inline-commands.ts';
import { takeBraced } from './macros.ts';
import { skipSpacesAfterBrace } from './references.ts';
import { each, type InlineCommand, type State } from './state.ts';

/** A command whose argument must match `allowed`, a pattern that also serves to tell the author what is allowed. */
function setting(allowed: string, change?: (value: string) => LayoutSettings): InlineCommand {
  return (state, name) => {
    const position = state.lexer.position();
    const value = readWord(state);
    if (!new RegExp(`^(?:${allowed.replace('NUMBER', '\\d{0,3}\\.?\\d{1,3}')})$`).test(value)) {
      const choices = allowed.replace('NUMBER', 'a number').replaceAll('|', ' or ');
      state.lexer.report('texinfo-argument', `@${name} arg must be ${choices}, not \`${value}'`, position);
    } else if (change) state.change(change(value));
  };
}

function language(state: State): void {
  const value = readWord(state);
  state.meta.language ??= value.replace('_', '-');
  state.change({ language: value });
}

function encoding(state: State): void {
  state.meta.encoding = readWord(state).toLowerCase();
  state.lexer.encoding = state.meta.encoding;
}

function indent(state: State, name: string): void {
  if (state.scope.text === 'filled') state.indentPending = name === 'indent';
  state.lexer.takeLineEnd();
}

function shiftSections(state: State, name: string): void {
  state.numbering.shift += name === 'lowersections' ? 1 : -1;
  state.lexer.takeRawLine();
}

function clickStyle(state: State): void {
  const name = /^@(\w+)(?:\{\})?$/.exec(state.lexer.takeRawLine())?.[1];
  if (name !== undefined && GLYPHS.has(name)) state.clickGlyph = name;
  else state.lexer.report('texinfo-argument', '@clickstyle should only accept a glyph command as argument');
}

function defineEnclosure(state: State): void {
  const [name = '', before, after] = state.lexer
    .takeRawLine()
    .split(',')
    .map((part) => part.trim());
  if (before === undefined || after === undefined) {
    state.lexer.report('texinfo-argument', 'bad argument to @definfoenclose');
    return;
  }
  state.lexer.macros.delete(name);
  state.commands.inline.set(name, enclosure(before, after));
}

function errorMessage(state: State, name: string): void {
  const position = state.lexer.position();
  state.lexer.report('texinfo-errormsg', lineOf(readBraced(state, name)), position);
}

/** `@html` with braces is what `@inlineraw` leaves. */
function rawHtml({ lexer }: State, name: string, into: Inline[]): void {
  const position = lexer.position();
  const isBraced = lexer.input.peek() === '{';
  if (!isBraced) lexer.takeRawLine();
  const text = isBraced ? takeBraced(lexer, name) : lexer.takeRawBlock(name).lines.join('\n');
  const value = text.replace(
    /@([@{}])|@value\{([^\s{}]+)\}/g,
    (typed, character, flag) => character ?? lexer.flags.get(flag) ?? typed,
  );
  into.push({ type: 'raw', format: 'html', value, position });
}

function hyphenation(state: State, name: string): void {
  readBraced(state, name);
  skipSpacesAfterBrace(state);
}

function skipValidation(state: State): void {
  state.validates = false;
  state.lexer.takeRawLine();
}

/** These shape only a printed manual. */
const FOR_PRINT = `afivepaper afourlatex afourpaper afourwide bsixpaper smallbook pagesizes cropmarks finalout vskip
  evenfooting evenheading everyfooting everyheading oddfooting oddheading
  setcontentsaftertitlepage setshortcontentsaftertitlepage`;

const HEADING_MARKS =
  'evenfootingmarks evenheadingmarks everyfootingmarks everyheadingmarks oddfootingmarks oddheadingmarks';

export const SETTINGS: Array<[string, InlineCommand]> = [
  ...each<InlineCommand>(FOR_PRINT, ({ lexer }) => lexer.takeRawLine()),
  ...each('codequotebacktick codequoteundirected microtype xrefautomaticsectiontitle', setting('on|off')),
  ...each(HEADING_MARKS, setting('top|bottom')),
  ...each('indent noindent', indent),
  ...each('raisesections lowersections', shiftSections),
  ['allowcodebreaks', setting('true|false')],
  ['exampleindent', setting('NUMBER|asis')],
  ['fonttextsize', setting('10|11')],
  ['headings', setting('off|on|single|double|singleafter|doubleafter')],
  ['kbdinputstyle', setting('code|example|distinct')],
  ['need', setting('NUMBER')],
  ['setchapternewpage', setting('on|off|odd')],
  ['urefbreakstyle', setting('after|before|none')],
  ['deftypefnnewline', setting('on|off', (value) => ({ returnTypeOnOwnLine: value === 'on' }))],
  ['firstparagraphindent', setting('none|insert', (value) => ({ indentFirstParagraph: value === 'insert' }))],
  ['footnotestyle', setting('end|separate', (value) => ({ separateFootnotes: value === 'separate' }))],
  ['frenchspacing', setting('on|off', (value) => ({ frenchSpacing: value === 'on' }))],
  [
    'paragraphindent',
    setting('NUMBER|none|asis', (value) => ({
      paragraphIndent: value === 'asis' ? value : Number.parseInt(value, 10) || 0,
    })),
  ],
  ['documentlanguage', language],
  ['documentencoding', encoding],
  ['clickstyle', clickStyle],
  ['definfoenclose', defineEnclosure],
  ['errormsg', errorMessage],
  ['hyphenation', hyphenation],
  ['refill', () => undefined],
  ['novalidate', skipValidation],
  ['html', rawHtml],
];
