import { createHash } from 'node:crypto';
import type { Code, Example, TreeNode } from '../nodes.ts';
import { textOf } from '../text.ts';
import { walk } from '../walk.ts';

/** A block of literal lines, as a check reads it. */
export interface Listing {
  node: Code | Example;
  text: string;
  /** The lines, counted from 0, that hold a metavariable. */
  placeholderLines: Set<number>;
  /** The language that the source states. */
  language?: string;
  file: string;
  /** Where the block starts. */
  line: number;
}

/** As they would be typed. An ellipsis is a wildcard. */
const GLYPHS: ReadonlyMap<string, string> = new Map([
  ['dots', '...'],
  ['enddots', '...'],
  ['minus', '-'],
]);

const PLACEHOLDER_MARK = '\0';

function spelt(node: TreeNode): TreeNode {
  if (node.type === 'glyph') return { type: 'text', value: GLYPHS.get(node.name) ?? node.value };
  if (!('children' in node)) return node;
  const isPlaceholder = node.type === 'styled' && node.style === 'variable';
  if (isPlaceholder) return { type: 'text', value: PLACEHOLDER_MARK + textOf(node) };
  const children: readonly TreeNode[] = node.children;
  return { ...node, children: children.map(spelt) } as TreeNode;
}

export function listingOf(node: Code | Example, fallbackFile: string): Listing {
  const marked = node.type === 'code' ? (node.tested ?? node.value) : textOf(spelt(node));
  const lines = marked.split('\n');
  return {
    node,
    text: marked.replaceAll(PLACEHOLDER_MARK, ''),
    placeholderLines: new Set([...lines.keys()].filter((offset) => lines[offset]?.includes(PLACEHOLDER_MARK))),
    language: node.langAssumed ? undefined : node.lang?.toLowerCase(),
    file: node.position?.file ?? fallbackFile,
    line: node.position?.start.line ?? 1,
  };
}

/** The outermost blocks of code. A display or a line block is prose, though it may hold code. */
export function listingsIn(content: readonly TreeNode[], fallbackFile: string): Listing[] {
  const listings: Listing[] = [];
  walk(content, (node) => {
    if (node.type !== 'code' && !(node.type === 'example' && node.variant === 'code')) return undefined;
    listings.push(listingOf(node, fallbackFile));
    return 'skip';
  });
  return listings;
}

/** Leaves out what differs between a manual's formats: white space, case and the shape of quotes. */
export function foldWording(text: string): string {
  return text
    .replaceAll('…', '...')
    .replace(/[\s'"`‘’“”]/g, '')
    .toLowerCase();
}

export function digestOf(text: string): string {
  return createHash('sha256').update(foldWording(text)).digest('hex').slice(0, 8);
}

export function sourceLineOf({ node, line }: Listing, offset: number): number {
  return node.sourceLines?.[offset] ?? node.sourceLines?.at(-1) ?? line;
}
