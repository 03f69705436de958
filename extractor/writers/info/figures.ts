import type { Block, Caption, Figure, Generated } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { spaces, widthOf } from '../../tree/width.ts';
import { writeMarker } from './lists.ts';
import { writeMenuStart } from './menus.ts';
import { colon, render, renderName, writeRun } from './pen.ts';
import { figureLabel } from './references.ts';
import { writeBlocks } from './sequence.ts';
import { INDENT, type Writer } from './writer.ts';

/** Where the caption starts in a list of floats. */
const CAPTION_COLUMN = 41;
const ELLIPSIS = ' ...';

function captionOf({ children, shortCaption }: Figure): Block[] | undefined {
  const caption = children.find((block): block is Caption => block.type === 'caption');
  return caption?.children ?? (shortCaption && [{ type: 'paragraph', children: shortCaption }]);
}

export function writeFigure(writer: Writer, figure: Figure): void {
  const { sheet } = writer;
  const label = figureLabel(figure);
  const caption = captionOf(figure);
  sheet.blankLine();
  if (figure.name && !writer.naming) writer.markAnchor(renderName(writer, figure.name, figure.layout?.name));
  const endsCaption = ({ layout }: Block): boolean => writer.style.mergesBlankLines && layout?.command === 'newline';
  const body = figure.children.filter((block) => block.type !== 'caption' && !endsCaption(block));
  writer.within({}, () => writeBlocks(writer, body));
  if (figure.layout?.blankAtEnd) sheet.blankLine();
  if (label.length === 0 && !caption) return;
  if (writer.style.mergesBlankLines && caption) sheet.endLine();
  sheet.blankLine();
  if (!caption) writeRun(writer, label, 'lines');
  else {
    if (label.length > 0) writeMarker(writer, [...label, colon(writer)], writer.frame.level * INDENT);
    writer.within({}, () => writeBlocks(writer, caption));
  }
}

/** As much of the caption as fits in `room`. */
function summaryOf(writer: Writer, figure: Figure, room: number): string {
  const blocks = figure.shortCaption
    ? [{ type: 'paragraph' as const, children: figure.shortCaption }]
    : captionOf(figure);
  const write = (): void => writer.within(writer.outermostFrame(), () => writeBlocks(writer, blocks ?? []));
  const text = writer.repeating(() => writer.apart(write)).text.replaceAll('\n\n', '');
  let summary = '';
  for (const word of text.match(/\s*\S+\s*/g) ?? []) {
    if (widthOf(summary + word) > room - ELLIPSIS.length + 1) return summary.trimEnd() + ELLIPSIS;
    summary += word.replace('\n', ' ');
  }
  return summary.trimEnd();
}

function writeFirstParagraph(writer: Writer, figure: Figure): void {
  const [first] = captionOf(figure) ?? [];
  const text = figure.shortCaption ?? (first?.type === 'paragraph' ? first.children : []);
  writer.sheet.taken = CAPTION_COLUMN;
  writer.repeating(() => writeRun(writer, text, 'filled', { first: CAPTION_COLUMN }));
}

export function writeFigureList(writer: Writer, { name = '' }: Generated): void {
  const { sheet, fillColumn } = writer;
  const figures = writer.survey.figures.filter(({ category = [] }) => lineOf(category) === name);
  // In a caption, the list would have to show itself.
  if (figures.length === 0 || writer.isRepeat) return;
  sheet.blankLine();
  writeMenuStart(writer);
  for (const figure of figures) {
    if (!figure.name) continue;
    const entry = `* ${render(writer, figureLabel(figure))}: ${renderName(writer, figure.name, figure.layout?.name)}.`;
    if (widthOf(entry) > CAPTION_COLUMN) sheet.writeLine(entry);
    else sheet.write(entry);
    sheet.write(spaces(CAPTION_COLUMN - widthOf(sheet.line)));
    if (writer.style.listsWholeCaptions) writeFirstParagraph(writer, figure);
    else sheet.writeLine(summaryOf(writer, figure, fillColumn - CAPTION_COLUMN));
  }
  sheet.newline();
}
