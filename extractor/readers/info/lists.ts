import type { List, ListItem } from '../../tree/nodes.ts';
import { textNode } from './inline.ts';
import { endOfIndented, type InfoLine, positionOf, STEP, skipBlanks, takeMarks } from './lines.ts';
import { wrapsInto } from './prose.ts';
import type { BlockRule, InfoRegion } from './region.ts';

interface Marker {
  /** The bullet, or the kind of numbering. */
  kind: string;
  ordinal?: number;
  /** What follows it on the line. */
  rest: string;
}

const BULLETS = ['*', '•'];
const NUMBERINGS = ['decimal', 'lowerAlpha', 'upperAlpha'] as const;

/** A bullet ends just before the item's margin, and a number starts two columns in. */
export function markerAt({ lines, margin, depth, conventions }: InfoRegion, at: number): Marker | undefined {
  const line = lines[at];
  const indent = (line?.indent ?? 0) - margin;
  if (!line || indent < 1 || indent >= STEP) return undefined;
  const [, bullet, count = '', rest = ''] =
    /^(?:([^\s\p{L}\p{N}'‘("]{1,2}|o)|(\d{1,4}|[A-Za-z])\.)(?: +(.*))?$/u.exec(line.text) ?? [];
  if (bullet) {
    // A paragraph's first line is indented just as far, but its second is not.
    const next = lines[at + 1];
    const isParagraph = depth === 0 && next?.text && next.indent === 0 && wrapsInto(line, next, conventions.fillColumn);
    return indent + bullet.length + 1 === STEP && !isParagraph ? { kind: bullet, rest } : undefined;
  }
  if (!count || indent > 2) return undefined;
  if (/\d/.test(count)) return { kind: 'decimal', ordinal: Number(count), rest };
  return { kind: count < 'a' ? 'upperAlpha' : 'lowerAlpha', ordinal: Number.parseInt(count, 36) - 9, rest };
}

function listItem(region: InfoRegion, start: number, end: number, rest: string): ListItem {
  const { lines } = region;
  const margin = region.margin + STEP;
  const line = lines[start] as InfoLine;
  const first: InfoLine = {
    ...line,
    raw: ' '.repeat(margin) + rest,
    text: rest,
    indent: rest ? margin : 0,
    marks: takeMarks([line]),
  };
  const children = region.readInner([first, ...lines.slice(start + 1, end)], margin);
  return { type: 'listItem', children, position: positionOf(lines, start, end) };
}

export const list: BlockRule = (region, start) => {
  const { lines, margin } = region;
  const first = markerAt(region, start);
  if (!first) return undefined;
  const children: ListItem[] = [];
  let end = start;
  for (let at = start; ; at = skipBlanks(lines, end)) {
    const marker = markerAt(region, at);
    const expected = first.ordinal === undefined ? undefined : first.ordinal + children.length;
    if (marker?.kind !== first.kind || marker.ordinal !== expected) break;
    end = endOfIndented(lines, at + 1, margin + STEP);
    children.push(listItem(region, at, end, marker.rest));
  }
  const numbering = NUMBERINGS.find((name) => name === first.kind);
  const node: List = { type: 'list', ordered: !!numbering, children, position: positionOf(lines, start, end) };
  if (numbering) Object.assign(node, { numbering, start: first.ordinal });
  else if (!BULLETS.includes(first.kind)) node.marker = [textNode(first.kind)];
  return { blocks: [node], end };
};
