import type { Glyph, Inline, Strong, Style, Styled, Text } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import { widthOf } from '../../tree/width.ts';
import { escapeText } from './escape.ts';
import { writeFootnoteReference } from './footnotes.ts';
import { isLigature, spell, withLigatures } from './glyphs.ts';
import { writeImage } from './images.ts';
import { plain, render, renderName } from './pen.ts';
import { writeLink, writeReference } from './references.ts';
import type { Font, Pen } from './writer.ts';

interface Look {
  marks?: readonly [string, string];
  /** Whether the marks are left out inside code. */
  isCode?: boolean;
  /** Whether it is no prose: a period inside ends no sentence, and one after it always does. */
  isLiteral?: boolean;

  font?: Font;
}

const SINGLE_QUOTES = ['‘', '’'] as const;
const DOUBLE_QUOTES = ['“', '”'] as const;
const ASCII_SINGLE_QUOTES = ["'", "'"] as const;
const ASCII_DOUBLE_QUOTES = ['"', '"'] as const;
const LITERAL: Look = { isLiteral: true, font: { hasLigatures: false } };
const MATH: Look = { ...LITERAL };
const CODE: Look = { marks: SINGLE_QUOTES, isCode: true, isLiteral: true, font: { inCode: true, hasLigatures: false } };
const SAMPLE: Look = { ...LITERAL, marks: SINGLE_QUOTES };
const PROSE: Look = { font: { inCode: false, hasLigatures: true } };
const EMPHASIS: Look = { marks: ['_', '_'] };
const STRONG: Look = { marks: ['*', '*'] };
const DELETED: Look = { marks: ['~~', '~~'] };

const LOOKS: Readonly<Record<Style, Look>> = {
  code: CODE,
  keyboard: CODE,
  file: CODE,
  command: CODE,
  option: CODE,
  environment: CODE,
  sample: SAMPLE,
  url: SAMPLE,
  key: { ...LITERAL, marks: ['<', '>'] },
  typewriter: LITERAL,
  verbatim: LITERAL,
  variable: { isLiteral: true, font: { inCapitals: true } },
  defined: { marks: DOUBLE_QUOTES },
  citation: { marks: SINGLE_QUOTES, isLiteral: true },
  abbreviation: { isLiteral: true },
  declared: {},
  label: { marks: SINGLE_QUOTES },
  smallCaps: { font: { inCapitals: true } },
  roman: PROSE,
  italic: PROSE,
  bold: PROSE,
  slanted: PROSE,
  sansSerif: PROSE,
  subscript: { marks: ['_{', '}'] },
  superscript: { marks: ['^{', '}'] },
  noBreak: {},
  plain: {},
};

const ONE_WORD = /^[!-~]*[\w-]$/;

function marksOf({ font, writer }: Pen, { marks, isCode }: Look): Look['marks'] {
  const isQuoted = marks === SINGLE_QUOTES || marks === DOUBLE_QUOTES;
  if ((font.isBare && isQuoted) || (isCode && font.inCode)) return undefined;
  if (writer.charset.hasCurlyQuotes) return marks;
  if (marks === SINGLE_QUOTES) return ASCII_SINGLE_QUOTES;
  return marks === DOUBLE_QUOTES ? ASCII_DOUBLE_QUOTES : marks;
}

function combined(outer: Font, inner: Font): Font {
  return {
    inCapitals: inner.inCapitals ?? outer.inCapitals,
    inCode: inner.inCode ?? outer.inCode,
    hasLigatures: inner.hasLigatures ?? outer.hasLigatures,
    isBare: outer.isBare,
  };
}

function writeWith(pen: Pen, look: Look, children: readonly Inline[]): void {
  const { filler, font } = pen;
  const { spacesEvenly } = filler;
  const marks = marksOf(pen, look);
  if (look.isLiteral) filler.spacesEvenly = true;
  const only = children.length === 1 ? children[0] : undefined;
  if (look === CODE && only?.type === 'text' && !font.inCapitals && ONE_WORD.test(only.value)) {
    // Most markup is one word of code, which needs none of the steps below.
    filler.setSentenceEnd(false);
    filler.attach(marks ? marks[0] + only.value + marks[1] : only.value, only.value.length + (marks ? 2 : 0));
  } else {
    if (look.font) pen.font = combined(font, look.font);
    if (marks) filler.attach(marks[0]);
    writeInlines(pen, children);
    if (marks) filler.attach(marks[1]);
  }
  if (look.isLiteral && look !== MATH) filler.allowSentenceEnd();
  filler.spacesEvenly = spacesEvenly;
  pen.font = font;
}

function writeStyled(pen: Pen, { style, children, expansion, layout }: Styled): void {
  const { filler } = pen;
  if (style === 'verbatim') {
    for (const [index, line] of textOf(children).split('\n').entries()) {
      if (index > 0) filler.breakLine();
      filler.attach(line);
    }
  } else if (style === 'noBreak') {
    filler.unbreakable++;
    filler.attach('');
    writeInlines(pen, children);
    filler.unbreakable--;
  } else if (layout?.command === 'titlefont') {
    const title = render(pen.writer, children);
    filler.text(title);
    filler.breakLine();
    filler.word('*'.repeat(widthOf(title)));
  } else if (layout?.command === 'acronym') {
    writeInlines(pen, children);
    filler.allowSentenceEnd();
  } else writeWith(pen, layout?.command === 'dmn' ? LITERAL : LOOKS[style], children);
  if (expansion) writeInlines(pen, [plain(' ('), ...expansion, plain(')')]);
}

const ENDS_SENTENCE = new Set(['.', '?', '!', 'enddots', 'exclamdown', 'questiondown']);
const LETTER = /^\p{L}\p{M}*$/u;

function writeGlyph({ writer, filler, font }: Pen, glyph: Glyph): void {
  const { name, value } = glyph;
  const text = spell(glyph, writer.charset);
  if (name === ':') filler.setSentenceEnd(false);
  else if (text === ' ' || name === 'enclosure') filler.attach(text);
  else if (isLigature(glyph) || name === 'U') filler.text(text);
  else if (LETTER.test(value)) {
    filler.text(text, font.inCapitals);
    filler.setSentenceEnd(false);
  } else if (text !== '') {
    filler.word(text);
    if (ENDS_SENTENCE.has(name) || name === 'dots') filler.setSentenceEnd(name !== 'dots');
    filler.allowSentenceEnd();
  }
}

function writeText({ writer, filler, font }: Pen, text: string): void {
  if (writer.isTexinfo) filler.text(font.hasLigatures ? withLigatures(text, writer.charset) : text, font.inCapitals);
  else filler.text(escapeText(text, writer.isInfo && filler.flow !== 'asTyped' && !font.inCode), font.inCapitals);
}

/** Info takes "*note " for a reference. In Texinfo that is the author's to avoid. */
function writeStrong(pen: Pen, node: Strong): void {
  const { isTexinfo, isInfo, diagnostics } = pen.writer;
  const looksLikeReference = isInfo && /^note\s/i.test(textOf(node));
  if (looksLikeReference && isTexinfo) {
    const message = '@strong{Note...} produces a spurious cross-reference in Info; reword to avoid that';
    diagnostics.report('info-name', message, node.position);
  }
  writeWith(pen, looksLikeReference && !isTexinfo ? EMPHASIS : STRONG, node.children);
}

function writeInline(pen: Pen, node: Exclude<Inline, Text>, next: Inline | undefined): undefined {
  const { writer, filler } = pen;
  switch (node.type) {
    case 'styled':
      return void writeStyled(pen, node);
    case 'glyph':
      return void writeGlyph(pen, node);
    case 'emphasis':
      return void writeWith(pen, EMPHASIS, node.children);
    case 'strong':
      return void writeStrong(pen, node);
    case 'delete':
      return void writeWith(pen, DELETED, node.children);
    case 'inlineCode':
      return void writeWith(pen, CODE, [plain(node.value)]);
    case 'inlineMath':
      return void writeWith(pen, MATH, node.layout?.text ?? [plain(node.value)]);
    case 'link':
      return void writeLink(pen, node);
    case 'reference':
      return void writeReference(pen, node, next);
    case 'image':
      return void writeImage(pen, node);
    case 'break':
      return void filler.breakLine();
    case 'footnoteReference':
      return void writeFootnoteReference(pen, node);
    case 'anchor':
      if (writer.naming) return undefined;
      filler.flush();
      return void writer.markAnchor(renderName(writer, node.name, node.layout?.name));
    case 'indexTerm':
      return void writer.markTerm(node);
    case 'raw':
      return undefined;
    default:
      return node satisfies never;
  }
}

export function writeInlines(pen: Pen, nodes: readonly Inline[]): void {
  const { writer } = pen;
  const { naming } = writer;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Inline;
    if (naming) writer.markAnchor(naming.anchors.get(node));
    if (node.type === 'text') writeText(pen, node.value);
    else writeInline(pen, node, index + 1 < nodes.length ? nodes[index + 1] : undefined);
  }
}
