import type { Block, Table } from '../../tree/nodes.ts';
import { widthOf } from '../../tree/width.ts';
import { type PlacedCell, placeCells } from '../table-grid.ts';
import { type CellLine, cellLines } from './cells.ts';
import { type Chunk, indentFor, TAG_INDENT, tagged } from './chunks.ts';
import { type ManContext, narrowed } from './context.ts';
import { filledLines, oneLine, wordsOf } from './lines.ts';
import { joinSpans, plainText, type Span } from './spans.ts';

const GAP = 3;
/** A column of prose that is narrower is not worth reading. */
const NARROWEST_PROSE = 12;
/** tbl cannot continue a cell on the next page. */
const TALLEST_CELL = 30;
/** In print, a word in bold or in capitals is wider than its letters' count. */
const PRINT_ALLOWANCE = 1.2;

type CellRenderer = (title: Span[], blocks: Block[], context: ManContext) => Chunk[];

interface TableSlot extends PlacedCell {
  lines?: CellLine[];
}

interface Row {
  isHeader: boolean;
  slots: TableSlot[];
}

function rowsOf({ children }: Table, context: ManContext): Row[] {
  return placeCells(children).map((placed, index) => {
    const isHeader = children[index]?.header ?? false;
    return {
      isHeader,
      slots: placed.map((each) => ({ ...each, lines: cellLines(each.cell.children, context, isHeader) })),
    };
  });
}

interface Column {
  /** The longest word and the longest line. */
  least: number;
  most: number;
  width: number;
}

const wordWidths = (line: CellLine): number[] => wordsOf(line).map((word) => widthOf(plainText(word)));
const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
const lineWidth = (line: CellLine): number => sum(wordWidths(line).map((width) => width + 1)) - 1;

/** Each column gets its longest word, and what is left goes first to those that need little. Nothing if it cannot fit. */
function fitColumns(rows: Row[], room: number): Column[] | undefined {
  const columns: Column[] = [];
  for (const { column, span, lines } of rows.flatMap((row) => row.slots)) {
    if (!lines) return undefined;
    while (columns.length < column + span) columns.push({ least: 1, most: 1, width: 0 });
    for (const line of lines) {
      const longestWord = wordWidths(line).reduce((most, width) => Math.max(most, width), 0);
      for (const each of columns.slice(column, column + span)) {
        each.least = Math.max(each.least, Math.ceil((longestWord * PRINT_ALLOWANCE) / span));
        each.most = Math.max(each.most, Math.ceil(lineWidth(line) / span));
      }
    }
  }
  for (const each of columns) each.width = Math.min(each.most, Math.max(each.least, NARROWEST_PROSE));
  let spare = room - GAP * (columns.length - 1) - sum(columns.map(({ width }) => width));
  if (spare < 0 || columns.length === 0) return undefined;
  const wanting = columns.filter(({ width, most }) => width < most).sort((a, b) => a.most - b.most);
  for (const [index, each] of wanting.entries()) {
    const more = Math.min(each.most - each.width, Math.floor(spare / (wanting.length - index)));
    each.width += more;
    spare -= more;
  }
  return columns;
}

function slotWidth({ column, span }: TableSlot, columns: Column[]): number {
  return sum(columns.slice(column, column + span).map(({ width }) => width + GAP)) - GAP;
}

function entry(line: CellLine, width: number): string {
  if (lineWidth(line) > width) return ['T{', ...filledLines(line, Number.POSITIVE_INFINITY), 'T}'].join('\n');
  const text = oneLine(line);
  // These start a request, a rule or a text block.
  return /^[.'_=]|^T[{}]/.test(text) ? `\\&${text}` : text;
}

function formatOf({ slots }: Row, columns: Column[], align: Table['align']): string {
  const keys = columns.map(({ width, most }, index) => {
    const key = width < most ? 'l' : (align?.[index]?.[0] ?? 'l');
    return width < most || slots.some(({ span }) => span > 1) ? `${key}w(${width}n)` : key;
  });
  for (const { column, span } of slots) keys.fill('s', column + 1, column + span);
  return keys.join(' ');
}

function wrapped(line: CellLine, width: number): CellLine[] {
  const lines: CellLine[] = [];
  for (const word of wordsOf(line)) {
    const longer = [...(lines.at(-1) ?? []), { text: ' ' }, ...word];
    if (lines.length > 0 && lineWidth(longer) <= width) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines.length > 0 ? lines : [line];
}

/** Where a cell takes several rows, one that tbl filled beside it would push them apart, so it is filled here. */
function inStep(slots: TableSlot[], columns: Column[]): TableSlot[] {
  const stacked = slots.filter(({ lines = [] }) => lines.length > 1);
  return slots.map((slot) =>
    stacked.some((other) => other !== slot)
      ? { ...slot, lines: slot.lines?.flatMap((line) => wrapped(line, slotWidth(slot, columns))) }
      : slot,
  );
}

function dataLines(row: Row, columns: Column[]): string[] {
  const slots = inStep(row.slots, columns);
  const height = slots.reduce((most, { lines = [] }) => Math.max(most, lines.length), 1);
  return Array.from({ length: height }, (_, index) => {
    const entries: Array<string | undefined> = columns.map(() => '');
    for (const slot of slots) {
      entries[slot.column] = entry(slot.lines?.[index] ?? [], slotWidth(slot, columns));
      entries.fill(undefined, slot.column + 1, slot.column + slot.span);
    }
    const line = entries.filter((each) => each !== undefined).join('\t');
    return line.trimEnd() || '\\&';
  });
}

/** At least half the lines that a row takes, since filling leaves less than half of the lines empty. */
function heightOf({ slots }: Row, columns: Column[]): number {
  return sum(
    slots.flatMap((slot) => (slot.lines ?? []).map((line) => Math.ceil(lineWidth(line) / slotWidth(slot, columns)))),
  );
}

function tbl(rows: Row[], columns: Column[], align: Table['align']): Chunk[] {
  const data = rows.map((row) => ({ row, format: formatOf(row, columns, align), lines: dataLines(row, columns) }));
  const formats = data.flatMap(({ format, lines }) => lines.map(() => format));
  // The last format serves all the rows that follow.
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();
  const body = data.flatMap(({ row, lines }, index) =>
    row.isHeader && rows[index + 1]?.isHeader === false ? [...lines, '_'] : lines,
  );
  // A terminal's pages are not shown, yet groff stumbles over a row at the end of one. This lengthens the page.
  const need = `.if n .ne ${2 * sum(rows.map((row) => heightOf(row, columns))) + 1}`;
  return [{ kind: 'display', lines: [need, '.TS', `${formats.join('\n')}.`, ...body, '.TE'] }];
}

/** A table too wide or too intricate for tbl: each row under its first cell, each other cell under its column's title. */
function records(rows: Row[], context: ManContext, renderCell: CellRenderer): Chunk[] {
  const [first] = rows;
  const filled = new Set(rows.slice(1).flatMap(({ slots }) => slots.map(({ column }) => column)));
  const hasTitles = first?.isHeader && first.slots.every(({ lines, column }) => lines && filled.has(column));
  const flat = (slot: TableSlot): Span[] => joinSpans(slot.lines ?? [], ' ');
  const titles = new Map(hasTitles ? first.slots.map((slot) => [slot.column, flat(slot)]) : []);
  const indent = indentFor(TAG_INDENT, context.room);
  const inner = narrowed(context, indent);
  return rows.slice(hasTitles ? 1 : 0).flatMap(({ slots }) => {
    const key = slots[0]?.lines?.length === 1 ? slots[0] : undefined;
    const keyTitle = key && titles.get(key.column);
    const tag = key ? [...(keyTitle?.length ? [...keyTitle, { text: ': ' }] : []), ...flat(key)] : [{ text: '•' }];
    const body = slots
      .filter((slot) => slot !== key)
      .flatMap(({ cell, column }) => {
        return renderCell(titles.get(column) ?? [], cell.children, inner);
      });
    return tagged([tag], body, indent, context.room);
  });
}

export function table(node: Table, context: ManContext, renderCell: CellRenderer): Chunk[] {
  const rows = rowsOf(node, context);
  const columns = fitColumns(rows, context.room);
  const isShort = (slot: TableSlot): boolean =>
    (slot.lines ?? []).every((line) => lineWidth(line) <= TALLEST_CELL * slotWidth(slot, columns ?? []));
  return columns && rows.every(({ slots }) => slots.every(isShort))
    ? tbl(rows, columns, node.align)
    : records(rows, context, renderCell);
}
