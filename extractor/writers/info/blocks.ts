import { withGutter } from '../../tree/listings/numbering.ts';
import type { Admonition, Block, Blockquote, Code, Container, Inline } from '../../tree/nodes.ts';
import { spaces } from '../../tree/width.ts';
import { writeAligned } from './align.ts';
import { writeContents } from './contents.ts';
import { writeDeclaration, writeDefinitionList } from './definitions.ts';
import { writeFigure, writeFigureList } from './figures.ts';
import { writeIndex } from './indices.ts';
import { writeList, writeMarker } from './lists.ts';
import { writeMenu } from './menus.ts';
import { colon, plain, renderName, writeRun } from './pen.ts';
import { writeBlocks } from './sequence.ts';
import { writeTable } from './tables.ts';
import { writeHeading, writeLines, writeParagraph, writePreformatted } from './text-blocks.ts';
import { INDENT, type InfoHandlers, type Writer } from './writer.ts';

function writeCode(writer: Writer, code: Code): void {
  const { value, layout } = code;
  if (layout?.command !== 'verbatim') {
    writer.indented(() => writeLines(writer, [plain(withGutter(code))]));
    return;
  }
  const { sheet, frame } = writer;
  for (const line of value.split('\n')) sheet.writeLine(spaces(frame.level * INDENT - sheet.taken) + line);
  sheet.isSpaced = false;
}

function writeLabelled(writer: Writer, label: Inline[] | undefined, blocks: Block[]): void {
  writer.indented(() => {
    if (label?.length) writeMarker(writer, [...label, colon(writer)], writer.frame.level * INDENT);
    writeBlocks(writer, blocks);
  });
}

function writeAdmonition(writer: Writer, { title, children }: Admonition): void {
  if (children[0]?.type === 'paragraph') writeLabelled(writer, title, children);
  else {
    writer.indented(() => {
      writeRun(writer, [...title, plain(children.length > 0 ? ':' : '.')], 'filled');
      writeBlocks(writer, children);
    });
  }
}

function writeQuotation(writer: Writer, { label, attribution, children, layout }: Blockquote): void {
  writeLabelled(writer, label, children);
  if (layout?.blankAtEnd) writer.sheet.blankLine();
  for (const author of layout?.parts ?? (attribution ? [attribution] : [])) {
    const line: Inline[] = [
      { type: 'glyph', name: '---', value: '—' },
      plain(' '),
      { type: 'emphasis', children: author },
    ];
    writeAligned(writer, 'center', () => writeRun(writer, line, 'lines'));
  }
}

function writeContainer(writer: Writer, { role, title, children, layout }: Container): void {
  const write = (): void => {
    if (title && writer.style.centresBoxTitles) writeAligned(writer, 'center', () => writeRun(writer, title, 'lines'));
    else if (title) writeRun(writer, [{ type: 'strong', children: title }], 'filled');
    if (title && !writer.isTexinfo) writer.sheet.blankLine();
    writeBlocks(writer, children);
  };
  const [line] = children;
  if (layout?.command === 'center' && line?.type === 'paragraph') {
    writeAligned(writer, 'center', () => writeRun(writer, line.children, 'lines', { first: 0 }));
  } else if (role === 'center') writeAligned(writer, 'center', () => writer.within({ level: 0 }, write));
  else if (role === 'flushLeft' || role === 'flushRight') writer.within({ text: role }, write);
  else if (role === 'indented' || role === 'topic' || role === 'sidebar') writer.indented(write);
  else write();
}

function writeNothing(): void {}

export const BLOCK_HANDLERS: InfoHandlers['blocks'] = {
  heading: writeHeading,
  rubric: writeHeading,
  paragraph: writeParagraph,
  preformatted: writePreformatted,
  blockquote: writeQuotation,
  admonition: writeAdmonition,
  container: writeContainer,
  code: writeCode,
  example(writer, { variant, children }) {
    const level = writer.frame.level + (variant === 'format' ? 0 : 1);
    writer.within({ level, text: variant === 'code' ? 'code' : 'lines' }, () => writeBlocks(writer, children));
    writer.sheet.isSpaced = false;
  },
  math(writer, { value, layout }) {
    const level = writer.frame.level + (writer.isTexinfo ? 0 : 1);
    writer.within({ level, text: 'code' }, () => writeLines(writer, layout?.text ?? [plain(value)]));
  },
  list: writeList,
  table: writeTable,
  definitionList: writeDefinitionList,
  declaration: writeDeclaration,
  figure: writeFigure,
  caption: (writer, { children }) => writeBlocks(writer, children),
  menu: writeMenu,
  generated(writer, block) {
    if (block.what === 'index') writeIndex(writer, block);
    else if (block.what === 'figures') writeFigureList(writer, block);
    else if (!writer.isInfo) writeContents(writer, block.what);
  },
  thematicBreak({ sheet, frame }) {
    const margin = frame.level * INDENT;
    sheet.writeLine(spaces(margin - sheet.taken) + '_'.repeat(Math.max(frame.width - margin, INDENT)));
  },
  space({ sheet }, { lines, layout }) {
    const { isSpaced } = sheet;
    for (let count = 0; count < lines; count++) sheet.newline();
    sheet.isSpaced = isSpaced || (lines > 0 && layout?.command !== '*');
  },
  anchor(writer, { name, layout }) {
    if (!writer.naming) writer.markAnchor(renderName(writer, name, layout?.name));
  },
  indexTerm: (writer, block) => writer.markTerm(block),
  raw(writer, { format, value }) {
    if (format === 'text' || format === 'info') writeLines(writer, [plain(value)]);
  },
  comment({ sheet, frame }, { layout }) {
    if (layout?.command === 'emptyParagraph') {
      frame.paragraphs++;
      sheet.endLine();
      sheet.isSpaced = false;
    }
    const { isSpaced } = sheet;
    if (layout?.command === 'newline') sheet.newline();
    else if (layout?.command === 'formFeed' && !isSpaced) sheet.writeLine('\f');
    sheet.isSpaced = isSpaced || layout?.command === 'formFeed';
  },
  // These shape the file, which is the work of nodes.ts and footnotes.ts.
  node: writeNothing,
  document: writeNothing,
  footnoteDefinition: writeNothing,
};
