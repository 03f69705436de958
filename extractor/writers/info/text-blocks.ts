import type { Heading, Inline, Paragraph, Preformatted, Rubric } from '../../tree/nodes.ts';
import { translate } from '../../tree/phrases.ts';
import { spaces, widthOf } from '../../tree/width.ts';
import { writeAligned } from './align.ts';
import { imageText } from './images.ts';
import { writeInlines } from './inline.ts';
import { plain, type Setting, takePen, writeRun } from './pen.ts';
import { INDENT, type Writer } from './writer.ts';

const PARAGRAPH_INDENT = 3;
const UNDERLINES = '***=-.';

/** The margin of a table's terms and of `@exdent`. */
export function outdented({ frame }: Writer): Setting {
  return { first: Math.max(frame.level - 1, 0) * INDENT };
}

function firstLineIndent(writer: Writer, { layout }: Paragraph): number | undefined {
  const { frame, settings, sheet } = writer;
  if (!frame.isOutermost || sheet.taken > 0) return undefined;
  if (!(layout?.indent ?? (frame.paragraphs > 0 || settings.indentFirstParagraph))) return undefined;
  const { paragraphIndent = writer.isTexinfo ? PARAGRAPH_INDENT : 0 } = settings;
  return paragraphIndent === 'asis' ? layout?.leadingSpaces : paragraphIndent;
}

export function writeParagraph(writer: Writer, paragraph: Paragraph): void {
  const { frame, sheet } = writer;
  const { children, layout } = paragraph;
  const [first] = children;
  const prose: Setting = { spacesEvenly: writer.settings.frenchSpacing === true };
  if (layout?.command === 'exdent') writeRun(writer, children, 'lines', { ...prose, ...outdented(writer) });
  else if (layout?.command === 'image' && first?.type === 'image') {
    const { text, isTag } = imageText(writer, first);
    sheet.writeLines(isTag ? `${text}\n` : text);
  } else if (frame.text === 'flushRight')
    writeAligned(writer, 'right', () => writeRun(writer, children, 'lines', prose));
  else if (frame.text === 'flushLeft') writeRun(writer, children, 'lines', prose);
  else {
    const indent = firstLineIndent(writer, paragraph);
    frame.paragraphs++;
    writeRun(writer, children, 'filled', indent === undefined ? undefined : { first: indent, rest: 0 });
    sheet.isSpaced = false;
  }
}

export function writeLines(writer: Writer, nodes: readonly Inline[], setting?: Setting): void {
  const inCode = writer.frame.text === 'code';
  const pen = takePen(writer, 'asTyped', { font: { inCode }, ...setting });
  writeInlines(pen, nodes);
  pen.filler.breakLine();
}

export function writePreformatted(writer: Writer, { children, layout }: Preformatted): void {
  writeLines(writer, children, layout?.command === 'exdent' ? outdented(writer) : undefined);
}

/** The title with its number, as the heading and the contents show it. */
export function numberedTitle({ number, division, depth, children, layout }: Heading, language?: string): Inline[] {
  if (number === undefined) return children;
  const isAppendix = division === 'appendix' && depth === 2 && (layout?.command ?? 'appendix') === 'appendix';
  return [plain(isAppendix ? `${translate('Appendix', language)} ${number} ` : `${number} `), ...children];
}

function writeUnderlined(writer: Writer, title: readonly Inline[], depth: number): void {
  const { sheet, frame } = writer;
  const start = sheet.lines.length;
  const margin = frame.level * INDENT;
  writeRun(writer, title, 'lines');
  const width = widthOf(sheet.lines.slice(start).join(' ')) - margin;
  if (width > 0) sheet.writeLine(spaces(margin) + (UNDERLINES[depth] ?? '.').repeat(width));
}

export function writeHeading(writer: Writer, heading: Heading | Rubric): void {
  const { sheet } = writer;
  if (heading.layout?.command === 'titlefont') {
    const pen = takePen(writer, 'lines');
    writeInlines(pen, [{ type: 'styled', style: 'bold', layout: heading.layout, children: heading.children }]);
    pen.filler.flush();
    return;
  }
  const title = heading.type === 'heading' ? numberedTitle(heading, writer.settings.language) : heading.children;
  if (title.length > 0 && !(heading.type === 'heading' && heading.division === 'part')) {
    sheet.blankLine();
    writeUnderlined(writer, title, heading.depth);
    sheet.blankLine();
  }
  writer.frame.paragraphs = 0;
}
