import type { Entry, Page } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import type { Evidence } from './notes.ts';

/** Which node of a page each entry and each check is shown at. */
export interface Placement {
  entries: Groups<object, Entry>;
  /** Claims and additions, and the results of listings. */
  evidence: Groups<object, Evidence>;
  /** Claims that do not hold, beside the statement itself. */
  findings: Groups<object, Evidence>;
  /** What belongs to the page as a whole. */
  loose: Evidence[];
}

const UNSEEN: ReadonlySet<TreeNode['type']> = new Set(['anchor', 'indexTerm', 'comment', 'footnoteDefinition', 'menu']);

/** An item holds its own notes. A section's follow its last block. */
function hostOf({ block, body }: Entry): object | undefined {
  const { type } = block as TreeNode;
  if (type === 'heading') return body.findLast((each) => !UNSEEN.has(each.type)) ?? block;
  return UNSEEN.has(type) ? undefined : block;
}

/** An option that only a sentence names has its checks with those of its command. */
function sharedHostOf(entry: Entry): object | undefined {
  return !entry.head && entry.parent ? sharedHostOf(entry.parent) : hostOf(entry);
}

export function place(page: Page, entries: readonly Entry[], evidence: readonly Evidence[]): Placement {
  const placement: Placement = { entries: new Groups(), evidence: new Groups(), findings: new Groups(), loose: [] };
  for (const entry of entries) placement.entries.add(hostOf(entry) ?? page, entry);
  if (evidence.length === 0) return placement;
  const listings = new Map(selectAll(page.content, 'code', 'example').map((node) => [node.id, node]));
  for (const each of evidence) {
    const entry = each.entry?.page === page.path ? each.entry : undefined;
    const listing = each.kind === 'addition' || !each.anchor ? undefined : listings.get(each.anchor);
    const host = listing ?? (entry && sharedHostOf(entry));
    if (host) placement.evidence.add(host, each);
    else placement.loose.push(each);
    if (each.kind === 'claim') placement.findings.add(listing ?? (entry && hostOf(entry)) ?? page, each);
  }
  return placement;
}
