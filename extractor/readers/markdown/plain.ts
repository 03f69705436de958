/**
 * A file of transcripts is mostly fenced code, with headings and prose that hold no markup but code. remark takes longer over
 * such a file than its commands take to run, so these blocks are read here, into the nodes that remark would make.
 */
import type { Heading, PhrasingContent, RootContent } from 'mdast';
import type { Point } from '../../tree/position.ts';

const MAY_BE_MARKUP = /[^a-z\d"'(),./:;?%$=+{}^! \n\u00a1-\ud7ff-]|:\/|www\.|^ | $/im;
/** Such a line could start a list, or be a rule or an underline. */
const MAY_START_A_BLOCK = /^[^a-z\u00a1-\ud7ff]/im;

const HEADING_MARKS = /#{1,6} /y;
const FENCE_OPENING = /(`{3,})(?:([\w+.-]+)(?: (?! )([^\0\t\n\r`\\&]+)(?<! ))?)?\n/y;
const CODE_SPAN = /(?<!`)`(?! )([^\0\t\n\r`]+)(?<! )`(?!`)/g;

export interface PlainBlocks {
  blocks: RootContent[];
  /** Where the first block of another kind starts, at the start of a line; or the end of the text. */
  end: number;
}

function matchAt(pattern: RegExp, text: string, { offset }: Required<Point>): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function after(start: Required<Point>, source: string): Required<Point> {
  const lines = source.split('\n');
  const column = (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0);
  return { line: start.line + lines.length - 1, column, offset: start.offset + source.length };
}

function fencedCode(text: string, start: Required<Point>): RootContent | undefined {
  const [opening, fence, lang = null, meta = null] = matchAt(FENCE_OPENING, text, start) ?? [];
  if (!opening || !fence) return undefined;
  const bodyStart = start.offset + opening.length;
  const closing = text.indexOf(fence, bodyStart);
  const end = closing + fence.length;
  const isAloneOnItsLine = text[closing - 1] === '\n' && (end === text.length || text[end] === '\n');
  const value = text.slice(bodyStart, Math.max(bodyStart, closing - 1));
  if (!isAloneOnItsLine || /[\0\r]/.test(value)) return undefined;
  return { type: 'code', lang, meta, value, position: { start, end: after(start, text.slice(start.offset, end)) } };
}

function textAndCode(source: string, from: Required<Point>): PhrasingContent[] {
  let end = from;
  return source.split('`').flatMap((value, index): PhrasingContent[] => {
    const isCode = index % 2 === 1;
    const start = end;
    end = after(start, isCode ? `\`${value}\`` : value);
    return value ? [{ type: isCode ? 'inlineCode' : 'text', value, position: { start, end } }] : [];
  });
}

function headingOrParagraph(text: string, start: Required<Point>): RootContent | undefined {
  const [marks = ''] = matchAt(HEADING_MARKS, text, start) ?? [];
  const end = text.indexOf(marks ? '\n' : '\n\n', start.offset);
  const value = text.slice(start.offset + marks.length, end < 0 ? undefined : end).replace(/\n$/, '');
  const prose = value.replace(CODE_SPAN, 'code');
  if (!value || MAY_BE_MARKUP.test(prose) || (!marks && MAY_START_A_BLOCK.test(prose))) return undefined;
  const position = { start, end: after(start, marks + value) };
  const children = textAndCode(value, after(start, marks));
  if (!marks) return { type: 'paragraph', children, position };
  return { type: 'heading', depth: (marks.length - 1) as Heading['depth'], children, position };
}

/** The plain blocks from `offset` on, which is the start of a line outside any block. */
export function readPlainBlocks(text: string, offset: number, line: number): PlainBlocks {
  const blocks: RootContent[] = [];
  for (let point = { line, column: 1, offset }; ; ) {
    const block = fencedCode(text, point) ?? headingOrParagraph(text, point);
    if (!block) return { blocks, end: point.offset };
    blocks.push(block);
    point = block.position?.end as Required<Point>;
    while (text[point.offset] === '\n') point = after(point, '\n');
  }
}
