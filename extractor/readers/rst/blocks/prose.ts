import type { Block, Blockquote, Code, ListItem } from '../../../tree/nodes.ts';
import { joinLines, type Line, positionOf, type Region, regionOf, withoutBlankEnds } from '../lines.ts';
import { codeBlock, type DocumentState, expectBlankAfter, type Frame } from '../state.ts';
import { BULLET, isRule } from './starts.ts';

const DOCTEST_MARK = /(?<![ ]) *# *doctest:.*$|^ *<BLANKLINE>$/gm;

/** What only tells doctest how to compare is not shown. */
export function withoutDoctestMarks(code: Code): Code {
  const shown = /doctest:|<BLANKLINE>/.test(code.value) ? code.value.replace(DOCTEST_MARK, '') : code.value;
  return shown === code.value ? code : Object.assign(code, { value: shown, tested: code.value });
}

/** A block that names no language takes that of the last `highlight`, unless it is a Python session. */
export function literalBlock(document: DocumentState, code: Code): Code {
  const { highlight = 'default', project } = document;
  const isSession = code.value.startsWith('>>>') && /^(?:py(?:thon)?3?|default|pycon)$/.test(highlight);
  if (isSession) code.lang = 'pycon';
  else if (highlight === 'default') code.lang = project.usesSphinx ? 'python' : undefined;
  else if (highlight !== 'none') code.lang = highlight;
  if (code.lang) code.langAssumed = true;
  numberIfLong(document, code);
  return isSession && project.usesSphinx ? withoutDoctestMarks(code) : code;
}

export function numberIfLong({ numberedPast }: DocumentState, code: Code): void {
  if (numberedPast && code.value.split('\n').length > numberedPast) code.firstLineNumber ??= 1;
}

function readLiteralBlock(frame: Frame, paragraphEnd: Line): void {
  const { cursor, document, out } = frame;
  const first = cursor.skipBlank();
  if (first && cursor.isIndented()) {
    out.push(literalBlock(document, codeBlock(regionOf(cursor.takeIndented()))));
    expectBlankAfter(frame, 'literal block');
  } else if (first && isRule(first.text.charAt(0))) {
    const lines = cursor.takeWhile((line) => line.indent <= cursor.margin && line.text[0] === first.text[0]);
    out.push(literalBlock(document, codeBlock(regionOf(lines))));
    expectBlankAfter(frame, 'quoted literal block');
  } else document.report('rst-indentation', 'an indented literal block must follow "::"', first ?? paragraphEnd);
}

function announcesLiteral(source: string): boolean {
  if (!source.endsWith('::')) return false;
  let backslashes = 0;
  while (source[source.length - 3 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 0;
}

export function readParagraph(frame: Frame, first: Line): void {
  const { cursor, document, out } = frame;
  let source = first.text;
  let last = first;
  cursor.index++;
  for (let line = cursor.flush(); line; line = cursor.flush()) {
    source += `\n${line.text}`;
    last = line;
    cursor.index++;
  }
  if (cursor.isIndented()) {
    document.report('rst-indentation', 'a blank line must come before an indented block', cursor.peek() as Line);
  }
  const hasLiteral = announcesLiteral(source);
  if (hasLiteral) source = /^\s?$/.test(source.at(-3) ?? '') ? source.slice(0, -2).trimEnd() : source.slice(0, -1);
  if (source)
    out.push({ type: 'paragraph', children: document.inline(source, first), position: positionOf(first, last) });
  if (hasLiteral) readLiteralBlock(frame, last);
}

export function readDoctest({ cursor, document, out }: Frame): undefined {
  const code = codeBlock({ lines: cursor.takeWhile(() => true), margin: cursor.margin }, 'pycon');
  out.push(document.project.usesSphinx ? withoutDoctestMarks(code) : code);
}

export function readListItem({ cursor, document }: Frame, line: Line, markerLength: number): ListItem {
  const children = document.blocks(cursor.takeAligned(markerLength));
  return { type: 'listItem', children, position: cursor.positionFrom(line) };
}

export function readBulletList(frame: Frame, first: Line): undefined {
  const { cursor } = frame;
  const children: ListItem[] = [];
  for (let line = cursor.flush(); line && line.text[0] === first.text[0]; line = cursor.nextFlush()) {
    const marker = BULLET.exec(line.text);
    if (!marker) break;
    children.push(readListItem(frame, line, marker[0].length));
  }
  frame.out.push({ type: 'list', ordered: false, children, position: cursor.positionFrom(first) });
  expectBlankAfter(frame, 'list');
}

const ATTRIBUTION = /^(?:---?(?!-)|—) *(?=[^ ])/;

/** Where the attribution that starts at `start` ends, if it is one: its further lines must align with each other. */
function attributionEnd({ lines, margin }: Region, start: number): number | undefined {
  const first = lines[start] as Line;
  if (first.indent > margin || lines[start - 1]?.text !== '' || !ATTRIBUTION.test(first.text)) return undefined;
  let end = start + 1;
  for (; lines[end]?.text; end++) if (lines[end]?.indent !== lines[start + 1]?.indent) return undefined;
  return end;
}

/** An attribution ends a quotation, so one region may hold several. */
export function blockQuotes(document: DocumentState, region: Region, out: Block[]): void {
  const { lines, margin } = region;
  for (let start = 0; start < lines.length; ) {
    let index = start + 1;
    while (index < lines.length && attributionEnd(region, index) === undefined) index++;
    const body = withoutBlankEnds(lines.slice(start, index));
    const children = document.blocks({ lines: body, margin });
    const quote: Blockquote = { type: 'blockquote', children, position: body[0] && positionOf(body[0], body.at(-1)) };
    const credit = lines[index];
    start = credit ? (attributionEnd(region, index) as number) : index;
    if (credit)
      quote.attribution = document.inline(joinLines(lines.slice(index, start)).replace(ATTRIBUTION, ''), credit);
    out.push(quote);
    while (lines[start]?.text === '') start++;
  }
}

export function readBlockQuotes(frame: Frame): void {
  blockQuotes(frame.document, regionOf(frame.cursor.takeIndented()), frame.out);
  expectBlankAfter(frame, 'block quote');
}
