import type { Entry, Page } from '../link/manual.ts';
import type { Checked, CheckNode } from '../tree/evidence-nodes.ts';
import type { TreeNode } from '../tree/nodes.ts';

const UNSEEN: ReadonlySet<TreeNode['type']> = new Set(['anchor', 'indexTerm', 'comment', 'footnoteDefinition', 'menu']);

/** The node that what is said of an entry hangs on: an item itself, or the last block of a section. */
export function hostOf({ block, body }: Entry): TreeNode | undefined {
  const node = block as TreeNode;
  if (node.type === 'heading') return body.findLast((each) => !UNSEEN.has(each.type)) ?? node;
  return UNSEEN.has(node.type) ? undefined : node;
}

/** An option that only a sentence names has its checks with those of its command. */
function sharedHostOf(entry: Entry): TreeNode | undefined {
  return !entry.head && entry.parent ? sharedHostOf(entry.parent) : hostOf(entry);
}

function hang(host: Checked, field: keyof Checked, check: CheckNode): void {
  host[field] = [...(host[field] ?? []), check];
}

export function place(check: CheckNode, page: Page, entry?: Entry, listing?: TreeNode): void {
  hang(listing ?? (entry && sharedHostOf(entry)) ?? page, 'checks', check);
  if (check.kind === 'claim') hang(listing ?? (entry && hostOf(entry)) ?? page, 'findings', check);
}
