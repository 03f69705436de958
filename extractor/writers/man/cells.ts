import type { Block } from '../../tree/nodes.ts';
import { rawText } from '../raw-text.ts';
import type { ManContext } from './context.ts';
import { NO_BREAK_SPACE } from './escape.ts';
import { inline } from './inline.ts';
import { listMarker, termSpans } from './labels.ts';
import { splitLines } from './lines.ts';
import { LINE_BREAK, plainText, type Span, splitSpans } from './spans.ts';

/** A stretch of a cell that starts on a new line. mandoc allows no macro in a cell, so each gets a row of its own. */
export type CellLine = Span[];

const NESTING = { text: NO_BREAK_SPACE.repeat(2) };

function textLines(spans: Span[]): CellLine[] {
  return splitSpans(spans, new RegExp(LINE_BREAK)).filter((line) => plainText(line).trim() !== '');
}

function listingLines(spans: Span[]): CellLine[] {
  const unbroken = (span: Span): Span => ({ ...span, text: span.text.replaceAll(' ', NO_BREAK_SPACE) });
  return splitLines(spans).map((line) => line.map(unbroken));
}

function joined(parts: Array<CellLine[] | undefined>): CellLine[] | undefined {
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function linesOf(block: Block, context: ManContext, bold: boolean): CellLine[] | undefined {
  const nested = (blocks: Block[]): CellLine[] | undefined => cellLines(blocks, context, bold);
  switch (block.type) {
    case 'paragraph':
      return textLines(inline(block.children, context, { bold }));
    case 'raw':
      return textLines([{ text: rawText(block, context.diagnostics) }]);
    case 'code':
    case 'math':
      return listingLines([{ text: block.value, literal: true }]);
    case 'preformatted':
      return listingLines(inline(block.children, context, { literal: true, isDisplayed: true }));
    case 'example':
      return nested(block.children);
    case 'list':
      return joined(
        block.children.map((item, index) => {
          const marker = [...listMarker(block, index, context), { text: ' ' }];
          return nested(item.children)?.map((line, at) => [...(at === 0 ? marker : [NESTING]), ...line]);
        }),
      );
    case 'definitionList':
      return joined(
        block.children
          .flatMap((item) => item.children)
          .map((part) =>
            part.type === 'term'
              ? textLines(termSpans(part, context))
              : nested(part.children)?.map((line) => [NESTING, ...line]),
          ),
      );
    case 'anchor':
    case 'indexTerm':
    case 'comment':
    case 'space':
      return [];
    default:
      return undefined;
  }
}

/** Nothing when the cell holds more structure than tbl can show. */
export function cellLines(blocks: Block[], context: ManContext, bold: boolean): CellLine[] | undefined {
  return joined(blocks.map((block) => linesOf(block, context, bold)));
}
