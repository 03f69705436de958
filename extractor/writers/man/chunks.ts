import { argument, textLine } from './escape.ts';
import { filledLines, oneLine, unfilledLines } from './lines.ts';
import type { Span } from './spans.ts';

/**
 * A finished piece of a page. The paragraph macro before it depends on its neighbours, so it is added when chunks are
 * joined: `text` and `display` need one, and an `item` or a `heading` starts with its own.
 */
export interface Chunk {
  kind: 'text' | 'display' | 'item' | 'heading';
  lines: string[];
}

/** Columns for text on an 80-column terminal, and the indent of a tagged paragraph. */
export const PAGE_ROOM = 71;
export const TAG_INDENT = 7;
const LEAST_ROOM = 28;

/** Deep nesting is indented by less, and at last not at all, so that text always has room. */
export function indentFor(wanted: number, room: number): number {
  if (room - wanted >= LEAST_ROOM + 2 * TAG_INDENT) return wanted;
  return room - 2 >= LEAST_ROOM ? Math.min(wanted, 2) : 0;
}

export function joinChunks(chunks: readonly Chunk[]): string[] {
  return chunks.flatMap(({ kind, lines }, index) => {
    const isOpen = index === 0 || chunks[index - 1]?.kind === 'heading';
    return isOpen || kind === 'item' || kind === 'heading' ? lines : ['.PP', ...lines];
  });
}

export function paragraph(spans: readonly Span[], room: number): Chunk[] {
  const lines = filledLines(spans, room);
  return lines.length > 0 ? [{ kind: 'text', lines }] : [];
}

export function listing(spans: readonly Span[], isCode: boolean): Chunk[] {
  const lines = unfilledLines(spans);
  if (lines.length === 0) return [];
  return [{ kind: 'display', lines: isCode ? ['.EX', ...lines, '.EE'] : ['.nf', ...lines, '.fi'] }];
}

export function subheading(spans: readonly Span[]): Chunk[] {
  const title = oneLine(spans, PAGE_ROOM);
  return title ? [{ kind: 'heading', lines: [`.SS ${argument(title)}`] }] : [];
}

export function indented(chunks: Chunk[], indent: number): Chunk[] {
  if (chunks.length === 0 || indent === 0) return chunks;
  const kind = chunks[0]?.kind === 'item' ? 'item' : 'display';
  return [{ kind, lines: [`.RS ${indent}`, ...joinChunks(chunks), '.RE'] }];
}

function item(opening: string[], body: Chunk[], indent: number): Chunk[] {
  const [first] = body;
  const lead = first?.kind === 'text' ? first.lines : [];
  const rest = first?.kind === 'text' ? body.slice(1) : body;
  const following = rest.every((chunk) => chunk.kind === 'text')
    ? rest.flatMap((chunk) => ['.IP', ...chunk.lines])
    : [`.RS ${indent}`, ...(lead.length > 0 && rest[0]?.kind !== 'item' ? ['.PP'] : []), ...joinChunks(rest), '.RE'];
  return [{ kind: 'item', lines: [...opening, ...lead, ...following] }];
}

/** A body under one or more tags. */
export function tagged(tags: readonly Span[][], body: Chunk[], indent: number, room: number): Chunk[] {
  const lines = tags.map((tag) => oneLine(tag, room)).filter(Boolean);
  if (lines.length === 0) return indented(body, indent);
  const width = indent === TAG_INDENT ? '' : ` ${indent}`;
  const opening = lines.flatMap((line, index) => [`${index === 0 ? '.TP' : '.TQ'}${width}`, textLine(line)]);
  return item(opening, body, indent);
}

/** A body beside a bullet or a number. */
export function marked(marker: readonly Span[], body: Chunk[], indent: number): Chunk[] {
  return item([`.IP ${argument(oneLine(marker) || '\\&')} ${indent}`], body, indent);
}
