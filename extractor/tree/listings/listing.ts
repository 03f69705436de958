import type { Code, Comment, Example, TreeNode } from '../nodes.ts';
import { walk } from '../walk.ts';
import { type ListingLine, readExample } from './lines.ts';
import { dialectOf, type Notation } from './transcript.ts';

/** A block of literal lines, as a check reads it. */
export interface Listing extends Notation {
  node: Code | Example;
  /** The comment that stands in the tree for a test that is hidden from readers. */
  hiddenAs?: Comment;
  /** The attributes in a comment before it, such as reST's `.. trueman: skip`. */
  marks?: string;
  text: string;
  lines: ListingLine[];
  /** The language that the source states. */
  language?: string;
  file: string;
  /** Where the block starts. */
  line: number;
}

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

export function listingOf(node: Code | Example, fallbackFile: string): Listing {
  const example = node.type === 'code' ? { text: node.tested ?? node.value, lines: undefined } : readExample(node);
  const text = withPlainPrompts(example.text);
  return {
    node,
    text,
    lines: example.lines ?? text.split('\n').map((line) => ({ text: line })),
    language: node.langAssumed ? undefined : node.lang?.toLowerCase(),
    dialect: dialectOf(node.lang),
    file: node.position?.file ?? fallbackFile,
    line: node.position?.start.line ?? 1,
  };
}

/** The block's text without the author's notes. */
export function codeOf({ lines }: Listing): string {
  return withPlainPrompts(lines.map(({ text }) => text).join('\n'));
}

function hiddenTest(comment: Comment, fallbackFile: string): Listing[] {
  const { value, position, doctest } = comment;
  const lang = TEST_LANGUAGES.get(doctest?.directive);
  if (lang === undefined || value.trim() === '') return [];
  return [{ ...listingOf({ type: 'code', lang, value, position }, fallbackFile), hiddenAs: comment }];
}

/** The attributes that a comment gives to the next block, if it is meant for trueman. */
function marksIn({ value }: Comment): string | undefined {
  return /^\s*trueman:(.*)/s.exec(value)?.[1];
}

/** The outermost blocks of code, and hidden tests. A display or a line block is prose, though it may hold code. */
export function listingsIn(content: readonly TreeNode[], fallbackFile: string): Listing[] {
  const listings: Listing[] = [];
  let marks: string[] = [];
  const add = (listing: Listing): void => {
    listings.push(marks.length > 0 ? { ...listing, marks: marks.join(' ') } : listing);
    marks = [];
  };
  walk(content, (node) => {
    if (node.type === 'comment') {
      hiddenTest(node, fallbackFile).forEach(add);
      marks = marks.concat(marksIn(node) ?? []);
    }
    if (node.type !== 'code' && !(node.type === 'example' && node.variant === 'code')) return undefined;
    add(listingOf(node, fallbackFile));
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
  // Writers read listings too, and need not wait for this module.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(foldWording(text)).digest('hex').slice(0, 8);
}

export function sourceLineOf({ node, line }: Listing, offset: number): number {
  return node.sourceLines?.[offset] ?? node.sourceLines?.at(-1) ?? line;
}
