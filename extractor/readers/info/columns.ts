import type { TableCell, TableRow } from '../../tree/nodes.ts';
import { endOfChunk, fromMargin, type InfoLine, lineFrom, positionOf, STEP, skipBlanks } from './lines.ts';
import { firstWordWidth, isPrompt } from './prose.ts';
import type { BlockRule, InfoRegion } from './region.ts';

const RULE = /^-{10,}$/;
const WIDEST_TABLE = 200;
/** A cell is filled to two columns short of the next. */
const GUTTER = 2;

function splitsAt(text: string, column: number): boolean {
  return text.length <= column || text[column - 1] === ' ' || /^(?:''|’‘)/.test(text.slice(column - 1, column + 1));
}

/** The columns where cells start: after a gap that no line runs through. */
function columnStarts(texts: string[], hasHeader: boolean): number[] {
  const votes = new Map<number, number>();
  for (const text of texts) {
    // Two spaces after a sentence are no gap.
    for (const gap of text.matchAll(/(?<=\S)(?:(?<![.?!:]['")’”]?) {2,}| {3,})(?=\S)/g)) {
      const column = gap.index + gap[0].length;
      votes.set(column, (votes.get(column) ?? 0) + 1);
    }
  }
  const isColumn = (column: number): boolean =>
    texts.every((text) => splitsAt(text, column)) &&
    texts.filter((text) => /\S/.test(text[column] ?? ' ')).length >= Math.min(2, texts.length);
  const titled = hasHeader ? [...(texts[0] ?? '').matchAll(/ {2}(?=\S)/g)].map(({ index }) => index + 2) : [];
  const isTitled = (column: number): boolean =>
    titled.includes(column) && texts.every((text) => splitsAt(text, column));
  const starts = [...votes.keys()]
    .filter((column) => isColumn(column) || isTitled(column))
    .sort((one, other) => one - other);
  // An example in a cell is set in from the cell's own edge.
  return [
    0,
    ...starts.filter(
      (column, at) =>
        column !== (starts[at - 1] ?? -STEP - 1) + STEP ||
        texts.some((text) => /\S {2,}$/.test(text.slice(starts[at - 1], column))),
    ),
  ];
}

function cellsOf(text: string, starts: number[]): string[] {
  return starts.map((start, at) => text.slice(start, starts[at + 1]).trimEnd());
}

/** A line goes on with the row above if its first cell is empty, or if each of its cells wraps from the one above. */
function continuesRow(cells: string[], above: string[], starts: number[], width: number): boolean {
  if (!cells[0]) return true;
  if ([cells, above].every(([first = '']) => /^['‘`]\S*['’]$/.test(first))) return false;
  return cells.every((cell, at) => {
    const room = (starts[at + 1] ?? width + GUTTER) - (starts[at] ?? 0) - GUTTER;
    const before = above[at] ?? '';
    return (
      !cell ||
      (cell.startsWith(' ') && before !== '') ||
      (before !== '' && before.length + 1 + firstWordWidth(cell) > room)
    );
  });
}

function tableRow(region: InfoRegion, lines: InfoLine[], starts: number[], width: number, header: boolean): TableRow {
  const rows = lines.map((line) => cellsOf(fromMargin(line, region.margin), starts));
  const widthAt = (column: number): number => (starts[column + 1] ?? width) - (starts[column] ?? 0);
  const children = starts.map((_, column): TableCell => {
    const cell = lines.map((line, at) => lineFrom(rows[at]?.[column] ?? '', line.file, line.number));
    return { type: 'tableCell', children: region.readCell(cell, widthAt(column)), position: positionOf(lines) };
  });
  return { type: 'tableRow', ...(header && { header }), children, position: positionOf(lines) };
}

function rowsOf(region: InfoRegion, lines: InfoLine[], starts: number[]): TableRow[] {
  const width = lines.reduce((widest, line) => Math.max(widest, line.indent + line.text.length - region.margin), 0);
  const rule = lines.findIndex((line) => RULE.test(line.text));
  const groups: Array<{ lines: InfoLine[]; header: boolean }> = [];
  let above: string[] | undefined;
  lines.forEach((line, at) => {
    const cells = line.text && at !== rule ? cellsOf(fromMargin(line, region.margin), starts) : undefined;
    const current = groups.at(-1);
    if (
      current &&
      cells &&
      (above ? at < rule || continuesRow(cells, above, starts, width) : !cells[0] && at !== rule + 1)
    )
      current.lines.push(line);
    else if (cells) groups.push({ lines: [line], header: at < rule });
    else if (!line.text) current?.lines.push(line);
    above = cells;
  });
  return groups.map((group) => tableRow(region, group.lines, starts, width, group.header));
}

/** Whether a table's rule follows the line at `start`, and the line or two that finish its titles. */
export function hasTitleRule(lines: InfoLine[], start: number): boolean {
  return (
    /\S {2,}\S/.test(lines[start]?.text ?? '') && lines.slice(start + 1, start + 5).some(({ text }) => RULE.test(text))
  );
}

/** A table of several columns, which Info draws with spaces alone. */
export const columns: BlockRule = (region, start) => {
  const { lines, margin } = region;
  const first = lines[start] as InfoLine;
  if (first.indent !== margin || !/\S {2,}\S/.test(first.text) || isPrompt(first.text)) return undefined;
  if (start < region.noTableBefore) return undefined;
  let end = endOfChunk(lines, start);
  region.noTableBefore = end;
  if (RULE.test(lines[end + 1]?.text ?? '')) end = endOfChunk(lines, end + 1);
  const textsOf = (from: number, to: number): string[] =>
    lines
      .slice(from, to)
      .flatMap((line) => (!line.text || RULE.test(line.text) ? [] : fromMargin(line, margin).trimEnd()));
  const texts = textsOf(start, end);
  if (texts.some((text) => text.length > WIDEST_TABLE || text.includes('\t'))) return undefined;
  const starts = columnStarts(texts, hasTitleRule(lines, start));
  if (starts.length < 2 || !starts.slice(1).some((column) => first.text[column] && first.text[column - 2] === ' '))
    return undefined;
  for (let next = skipBlanks(lines, end); next < lines.length; next = skipBlanks(lines, end)) {
    const more = textsOf(next, endOfChunk(lines, next));
    const fits = more.every((text) => starts.slice(1).every((column) => splitsAt(text, column)));
    if (!fits || !more.some((text) => starts.slice(1).some((column) => text.slice(column - 2, column) === '  '))) break;
    end = endOfChunk(lines, next);
  }
  const children = rowsOf(region, lines.slice(start, end), starts);
  if (children.length < 2) return undefined;
  return { blocks: [{ type: 'table', children, position: positionOf(lines, start, end) }], end };
};
