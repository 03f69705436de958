import type { Block, Declaration, DefinitionItem, Inline, Signature, Term, TreeNode } from '../../tree/nodes.ts';
import { foldSpaces, textOf } from '../../tree/text.ts';
import type { Entry, Page } from '../manual.ts';

/** A place in the text that may name entries. */
export interface Candidate {
  text: string;
  page: Page;
  block: TreeNode;
  body: Block[];
  head?: Term | Signature;
  parent?: Entry;
  /** Where an anchor goes when there is no head, or the head has one already. */
  host: { children: Array<Inline | Block> };
  /** The child of `host` that the anchor stands before; by default the first. */
  before?: Inline | Block;
}

export function bodyOf(item: DefinitionItem | Declaration): Block[] {
  const parts: TreeNode[] = item.children;
  return parts.find((part) => part.type === 'description')?.children ?? [];
}

function spellAfter(before: string, content: Inline[]): string {
  let text = before;
  for (const node of content) {
    if (node.type !== 'styled') text += textOf(node);
    else if (node.style !== 'variable') text = spellAfter(text, node.children);
    // In lower case, `-N` would pass for the option `-n`.
    else if (/^[-+−~]+\w$/.test(text + textOf(node))) text += textOf(node).toUpperCase();
    else text += textOf(node).toLowerCase();
  }
  return text;
}

/** As a user would type it. Info loses the case of metavariables, so a name never depends on it. */
export function spelling(content: Inline[]): string {
  return foldSpaces(spellAfter('', content)).replaceAll('−', '-').replaceAll('…', '...');
}
