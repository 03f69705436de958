import { createHash } from 'node:crypto';
import type { Code, Comment, Example, TreeNode } from '../nodes.ts';
import { textOf } from '../text.ts';
import { walk } from '../walk.ts';

/** A block of literal lines, as a check reads it. */
export interface Listing {
  node: Code | Example;
  /** The comment that stands in the tree for a test that is hidden from readers. */
  hiddenAs?: Comment;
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

/** The directives that Sphinx runs as tests, with their languages. */
const TEST_LANGUAGES: ReadonlyMap<string | undefined, string> = new Map([
  ['doctest', 'pycon'],
  ['testcode', 'python'],
]);

/** Text that is pasted from the web may have a no-break space after a prompt. */
function withPlainPrompts(text: string): string {
  const prompts = /^[ \t]*>>>\s/m.test(text)
    ? /^([ \t]*(?:>>>|\.\.\.))[\u00a0\u2007\u202f]/gm
    : /^([ \t]*\$)[\u00a0\u2007\u202f]/gm;
  return text.replace(prompts, '$1 ');
}

function spelt(node: TreeNode): TreeNode {
  if (node.type === 'glyph') return { type: 'text', value: GLYPHS.get(node.name) ?? node.value };
  if (!('children' in node)) return node;
  const isPlaceholder = node.type === 'styled' && node.style === 'variable';
  if (isPlaceholder) return { type: 'text', value: PLACEHOLDER_MARK + textOf(node) };
  const children: readonly TreeNode[] = node.children;
  return { ...node, children: children.map(spelt) } as TreeNode;
}

export function listingOf(node: Code | Example, fallbackFile: string): Listing {
  const marked = withPlainPrompts(node.type === 'code' ? (node.tested ?? node.value) : textOf(spelt(node)));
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

function hiddenTest(comment: Comment, fallbackFile: string): Listing[] {
  const { value, position, doctest } = comment;
  const lang = TEST_LANGUAGES.get(doctest?.directive);
  if (lang === undefined || value.trim() === '') return [];
  return [{ ...listingOf({ type: 'code', lang, value, position }, fallbackFile), hiddenAs: comment }];
}

/** The outermost blocks of code, and hidden tests. A display or a line block is prose, though it may hold code. */
export function listingsIn(content: readonly TreeNode[], fallbackFile: string): Listing[] {
  const listings: Listing[] = [];
  walk(content, (node) => {
    if (node.type === 'comment') listings.push(...hiddenTest(node, fallbackFile));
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
