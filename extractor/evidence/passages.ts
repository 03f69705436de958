import type { Page } from '../link/manual.ts';
import type { Paragraph, TreeNode } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { childrenOf } from '../tree/walk.ts';

export interface Passage {
  /** The block that a note on the passage can follow without breaking into it. */
  last: TreeNode;
  /** The heading above it, or else its page. */
  section: object;
}

export const UNSEEN: ReadonlySet<TreeNode['type']> = new Set([
  'anchor',
  'indexTerm',
  'comment',
  'footnoteDefinition',
  'menu',
]);

/** A paragraph runs on into the listing or list that it introduces, and that into the rest of the sentence. */
function runsOn(block: TreeNode, next: TreeNode): boolean {
  if (next.type === 'heading' || next.type === 'rubric') return false;
  if (next.type === 'paragraph') return block.type !== 'paragraph' && /^\p{Ll}/u.test(lineOf(next));
  return block.type === 'paragraph' && !/[.?!。！？][)'"’”]*$/.test(lineOf(block));
}

/** The passage that each paragraph of the page belongs to. A table is one passage, since its cells have no room. */
export function passagesOf(page: Page): Map<Paragraph, Passage> {
  const passages = new Map<Paragraph, Passage>();
  let section: object = page;
  const visit = (nodes: readonly TreeNode[], table?: Passage): void => {
    let passage: Passage | undefined;
    for (const node of nodes) {
      if (node.type === 'heading') section = node;
      if (UNSEEN.has(node.type)) {
        visit(childrenOf(node), table);
        continue;
      }
      if (passage && runsOn(passage.last, node)) passage.last = node;
      else passage = { last: node, section };
      if (node.type === 'paragraph') passages.set(node, table ?? passage);
      else visit(childrenOf(node), table ?? (node.type === 'table' ? passage : undefined));
    }
  };
  visit(page.content);
  return passages;
}
