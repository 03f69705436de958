import type { Block, Inline } from '../../tree/nodes.ts';
import { text } from '../sphinx/nodes.ts';

export const PARAGRAPH_END = { type: 'paragraphEnd' } as const;

/** In TeX a block may start anywhere, so macros give a flat run of these, which is cut into paragraphs last. */
export type Item = Inline | Block | typeof PARAGRAPH_END;

const INLINE_TYPES: ReadonlySet<Item['type']> = new Set<Inline['type']>([
  'text',
  'emphasis',
  'strong',
  'inlineCode',
  'styled',
  'link',
  'reference',
  'break',
  'inlineMath',
  'footnoteReference',
  'anchor',
  'indexTerm',
]);

export function isInline(item: Item): item is Inline {
  return INLINE_TYPES.has(item.type);
}

export function isMark(item: Item): item is Inline & Block {
  return item.type === 'anchor' || item.type === 'indexTerm';
}

function isUnseen(item: Inline): boolean {
  return isMark(item) || item.type === 'break' || (item.type === 'text' && /^[ \n]*$/.test(item.value));
}

function joinTexts(run: Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const node of run) {
    const last = joined.at(-1);
    if (node.type === 'text' && last?.type === 'text') joined[joined.length - 1] = text(last.value + node.value);
    // Pages write `\code{-}\code{-}` to keep the two from becoming a dash.
    else if (node.type === 'inlineCode' && last?.type === 'inlineCode') {
      joined[joined.length - 1] = { type: 'inlineCode', value: last.value + node.value };
    } else joined.push(node);
  }
  return joined;
}

/** Without the white space at its ends, which marks may stand among. */
export function trimmed(content: Inline[]): Inline[] {
  const run = joinTexts(content);
  const first = run.findIndex((node) => !isUnseen(node));
  const last = run.findLastIndex((node) => !isUnseen(node));
  return run.flatMap((node, index): Inline[] => {
    if (index < first || index > last) return isMark(node) ? [node] : [];
    if (node.type !== 'text') return [node];
    const value = index === first ? node.value.trimStart() : node.value;
    return [text(index === last ? value.trimEnd() : value)];
  });
}

/** Replaces each run of inline content, and leaves the blocks between runs as they are. */
export function mapRuns(items: Item[], replace: (run: Inline[]) => Item | Item[]): Item[] {
  const parts: Array<Item | Item[]> = [];
  let run: Inline[] = [];
  const endRun = (): void => {
    if (run.length > 0) parts.push(replace(joinTexts(run)));
    run = [];
  };
  for (const item of items) {
    if (isInline(item)) run.push(item);
    else {
      endRun();
      parts.push(item);
    }
  }
  endRun();
  return parts.flat();
}

function isBlock(item: Item): item is Block {
  return item.type !== 'paragraphEnd' && (!isInline(item) || isMark(item));
}

export function topLevelBlocks(items: Item[]): Block[] {
  return mapRuns(items, (run) => {
    const children = trimmed(run);
    if (children.every(isMark)) return children;
    const start = children.findIndex((node) => !isMark(node));
    const position = run.find((node) => node.position)?.position;
    return [...children.slice(0, start), { type: 'paragraph', children: children.slice(start), position }];
  }).filter(isBlock);
}

/** A section cannot start inside another block. */
export function blocksOf(items: Item[]): Block[] {
  return topLevelBlocks(items).map((block) => (block.type === 'heading' ? { ...block, type: 'rubric' } : block));
}

/** For a title or a term, which holds no blocks: those that it was given go after it. */
export function splitLine(items: Item[]): { line: Inline[]; after: Block[] } {
  const spaced = items.map((item) => (item.type === 'paragraphEnd' ? text(' ') : item));
  return { line: trimmed(spaced.filter(isInline)), after: blocksOf(spaced.filter((item) => !isInline(item))) };
}
