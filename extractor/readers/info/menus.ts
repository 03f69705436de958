import type { Menu, MenuItem, Reference } from '../../tree/nodes.ts';
import { isHeading } from './headings.ts';
import { readInline } from './inline.ts';
import { type InfoLine, joinLines, positionOf, skipWhile } from './lines.ts';
import { type Pointer, readPointer } from './references.ts';
import type { BlockRule, Conventions } from './region.ts';

const DETAIL_TITLE = /^[-—–\s]*The Detailed Node Listing[-—–\s]*$/i;

export function isMenuStart(line: InfoLine): boolean {
  return line.indent === 0 && /^\* Menu:/i.test(line.text);
}

function pointerOf(line: InfoLine, { names }: Conventions): Pointer | undefined {
  return line.indent === 0 && line.text.startsWith('* ') ? readPointer(line.text, 2, names) : undefined;
}

function endOfItem(lines: readonly InfoLine[], start: number): number {
  return skipWhile(lines, start + 1, (line) => line.indent > 0 && !DETAIL_TITLE.test(line.text));
}

function menuItem(lines: InfoLine[], pointer: Pointer, conventions: Conventions): MenuItem {
  const position = positionOf(lines);
  const { label, manual, target, end } = pointer;
  const children = label === undefined ? [] : readInline(label, conventions, position);
  const reference: Reference = { type: 'reference', kind: 'node', target, manual, children, position };
  const rest = joinLines(lines).slice(end);
  const description = (label === undefined ? rest : rest.replace(/^[.,]/, '')).trim();
  return { type: 'menuItem', children: [reference, ...readInline(description, conventions, position)], position };
}

/** Nothing marks a menu's end, so it runs to its last item. */
export const menu: BlockRule = ({ lines, depth, conventions }, start) => {
  const opening = lines[start] as InfoLine;
  if (depth > 0 || !isMenuStart(opening)) return undefined;
  let last = skipWhile(lines, start + 1, (line, at) => !isMenuStart(line) && !isHeading(lines, at)) - 1;
  while (last > start && !pointerOf(lines[last] as InfoLine, conventions)) last--;
  const end = last > start ? endOfItem(lines, last) : start + 1;
  const outer: Menu = { type: 'menu', children: [], position: positionOf(lines, start, end) };
  let current = outer;
  const addComment = (text: string, at: number): void => {
    const position = positionOf(lines, at, at + 1);
    current.children.push({ type: 'preformatted', children: readInline(text, conventions, position), position });
  };
  const remark = opening.text.slice('* Menu:'.length).trim();
  if (remark) addComment(remark, start);
  for (let at = start + 1; at < end; ) {
    const line = lines[at] as InfoLine;
    const pointer = pointerOf(line, conventions);
    const next = pointer
      ? endOfItem(lines, at)
      : skipWhile(lines, at + 1, (other) => !!line.text && !!other.text && !pointerOf(other, conventions));
    if (current === outer && DETAIL_TITLE.test(line.text)) {
      current = { type: 'menu', variant: 'detail', children: [], position: positionOf(lines, at, end) };
      outer.children.push(current);
    }
    if (pointer) current.children.push(menuItem(lines.slice(at, next), pointer, conventions));
    else if (line.text) addComment(joinLines(lines.slice(at, next)), at);
    at = next;
  }
  return { blocks: [outer], end };
};
