import { spelling } from '../../link/entries/candidate.ts';
import type { Entry } from '../../link/manual.ts';
import type { Block, Code, Example, Inline, TreeNode } from '../../tree/nodes.ts';
import { foldSpaces, isCode, textOf } from '../../tree/text.ts';
import { childrenOf, selectAll, walk } from '../../tree/walk.ts';
import type { ClaimRule } from './schema.ts';

/** A piece of an entry in a form that is the same whichever format the manual was read from. */
export interface Passage {
  text: string;
  /** Where it stands, if that is not where the entry does. */
  node?: TreeNode;
}

function marked(node: TreeNode): string {
  if (isCode(node)) return `\`${textOf(node)}\``;
  if (node.type === 'styled' && node.style === 'variable') return textOf(node).toLowerCase();
  const children = childrenOf(node);
  return children.length > 0 ? children.map(marked).join('') : textOf(node);
}

/** Tables inside a description are left out, since they speak of other entries. */
function paragraphsOf(body: Block[]): Passage[] {
  const passages: Passage[] = [];
  walk(body, (node) => {
    if (node.type === 'paragraph') passages.push({ text: foldSpaces(marked(node)), node });
    return ['paragraph', 'definitionList', 'declaration'].includes(node.type) ? 'skip' : undefined;
  });
  return passages;
}

function listingText(listing: Code | Example): string {
  if (listing.type === 'code') return listing.value;
  return selectAll(listing, 'preformatted')
    .map(({ children }): Inline[] => children)
    .map(spelling)
    .join(' ');
}

/** The listing that opens the description, or else a term that holds more than the name. */
function synopsisOf({ body, head, name }: Entry): Passage[] {
  const first = body.find((block) => !['indexTerm', 'anchor', 'comment'].includes(block.type));
  if (first?.type === 'example' || first?.type === 'code')
    return [{ text: foldSpaces(listingText(first)), node: first }];
  const term = head ? spelling(head.children) : name;
  return term === name ? [] : [{ text: term }];
}

export function passagesOf(entry: Entry, from: ClaimRule['from']): Passage[] {
  switch (from) {
    case 'name':
      return [{ text: entry.name }];
    case 'term':
      return entry.head ? [{ text: spelling(entry.head.children) }] : [];
    case 'synopsis':
      return synopsisOf(entry);
    case 'text':
      return paragraphsOf(entry.body);
  }
}
