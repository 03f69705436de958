/** Cutting and trimming runs of inline content at their own text, never inside a command's braces. */
import type { Anchor, Block, IndexTerm, Inline } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';

export function appendText(into: Inline[], value: string): void {
  const last = into.length > 0 ? into[into.length - 1] : undefined;
  if (last?.type === 'text') last.value += value;
  else if (value) into.push({ type: 'text', value });
}

export function isMark(node: Block | Inline): node is Anchor | IndexTerm {
  return node.type === 'indexTerm' || node.type === 'anchor';
}

function isSpace(character: string): boolean {
  return character === ' ' || character === '\n' || character === '\t' || character === '\f';
}

export function trimStart(nodes: Inline[]): Inline[] {
  const first = nodes[0];
  if (first?.type !== 'text') return nodes;
  let start = 0;
  while (isSpace(first.value.charAt(start))) start++;
  if (start > 0) first.value = first.value.slice(start);
  if (!first.value) nodes.shift();
  return nodes;
}

function trimEnd(nodes: Inline[]): Inline[] {
  const last = nodes[nodes.length - 1];
  if (last?.type !== 'text') return nodes;
  let end = last.value.length;
  while (isSpace(last.value.charAt(end - 1))) end--;
  last.value = last.value.slice(0, end);
  if (!last.value) nodes.pop();
  return nodes;
}

export function trim(nodes: Inline[]): Inline[] {
  return trimEnd(trimStart(nodes));
}

interface Cut {
  before: Inline[];
  separator: string;
  after: Inline[];
}

export function cutAt(nodes: Inline[], pattern: RegExp): Cut | undefined {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Inline;
    const found = node.type === 'text' ? pattern.exec(node.value) : null;
    if (!found) continue;
    const before = nodes.slice(0, index);
    appendText(before, found.input.slice(0, found.index));
    const after: Inline[] = [];
    appendText(after, found.input.slice(found.index + found[0].length));
    return { before, separator: found[0], after: after.concat(nodes.slice(index + 1)) };
  }
  return undefined;
}

/** At most `count` arguments, trimmed. The last keeps any commas that are left. */
export function splitAtCommas(nodes: Inline[], count: number): Inline[][] {
  const parts: Inline[][] = [];
  let rest = nodes;
  while (parts.length < count - 1) {
    const cut = cutAt(rest, /,/);
    if (!cut) break;
    parts.push(trim(cut.before));
    rest = cut.after;
  }
  return [...parts, trim(rest)];
}

const PLAIN_NAME = /^[!-~]+(?: [!-~]+){0,20}$/;

/** The name of a node or anchor in the form that references use. */
export function nameOf(nodes: Inline[]): string {
  const [first] = nodes;
  if (nodes.length === 1 && first?.type === 'text' && PLAIN_NAME.test(first.value)) return first.value;
  return lineOf(nodes.map(withCapitals)).replaceAll('\u00a0', ' ').normalize('NFC');
}

function withCapitals(node: Inline): Inline {
  if (node.type !== 'styled' || node.style !== 'smallCaps') return node;
  return { type: 'text', value: lineOf(node).toUpperCase() };
}

/** The nodes, if `name` alone does not tell how they were typed. */
export function spelling(nodes: Inline[], name: string): Inline[] | undefined {
  const [first] = nodes;
  return nodes.length === 1 && first?.type === 'text' && first.value === name ? undefined : nodes;
}
