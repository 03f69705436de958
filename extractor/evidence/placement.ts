import type { Check } from '../checks/check.ts';
import type { Entry, Page } from '../link/manual.ts';
import { type Checked, type CheckNode, having, isAdverse } from '../tree/evidence-nodes.ts';
import type { Paragraph, TreeNode } from '../tree/nodes.ts';
import { selectAll } from '../tree/walk.ts';
import { type Passage, passagesOf, UNSEEN } from './passages.ts';

/** The node that what is said of an entry hangs on: an item itself, or the last block of a section. */
export function hostOf({ block, body }: Entry): TreeNode | undefined {
  const node = block as TreeNode;
  if (node.type === 'heading') return body.findLast((each) => !UNSEEN.has(each.type)) ?? node;
  return UNSEEN.has(node.type) ? undefined : node;
}

/** An option that only a sentence names has its checks with those of its command. */
export function sharedHostOf(entry: Entry): TreeNode | undefined {
  return !entry.head && entry.parent ? sharedHostOf(entry.parent) : hostOf(entry);
}

function hang(host: Checked, field: 'checks' | 'findings', check: CheckNode): void {
  host[field] = [...(host[field] ?? []), check];
}

/** How many additions of one entry or section are shown at once. An option shows one, since options come in long lists. */
const MOST_FEATURED = 2;

/** Hangs the checks of one page on its nodes. They must come in the order of their files. */
export function placerFor(page: Page): (node: CheckNode, check: Check, entry?: Entry) => void {
  const listings = new Map(selectAll(page.content, 'code', 'example').map((node) => [node.id, node]));
  const featured = new Map<object, number>();
  let passages: Map<Paragraph, Passage> | undefined;

  const placeAddition = (node: CheckNode, { sentences }: Check, entry?: Entry): void => {
    const cited = sentences?.find((sentence) => sentence.page === page);
    // One that finds the manual wrong stands at the wrong statement, whatever its entry.
    const followsPassage = cited && (!entry || node.verdicts.some(isAdverse));
    if (followsPassage) passages ??= passagesOf(page);
    const passage = followsPassage ? passages?.get(cited.paragraph) : undefined;
    hang(passage?.last ?? (entry && sharedHostOf(entry)) ?? page, 'checks', node);

    // Names that share one description share its count too.
    const topic = (entry?.head && hostOf(entry)) || (entry ?? passage?.section ?? page);
    const count = featured.get(topic) ?? 0;
    const mayHold = node.verdicts.length === 0 || [...having(node, 'verified'), ...having(node, 'pending')].length > 0;
    node.isFeatured = mayHold && count < (entry?.parent ? 1 : MOST_FEATURED);
    if (node.isFeatured) featured.set(topic, count + 1);
  };

  return (node, check, entry) => {
    if (check.kind === 'addition') return placeAddition(node, check, entry);
    const listing = check.anchor ? listings.get(check.anchor) : undefined;
    if (listing?.id && check.kind === 'example') node.id = listing.id;
    hang(listing ?? (entry && sharedHostOf(entry)) ?? page, 'checks', node);
    if (check.kind === 'claim') hang(listing ?? (entry && hostOf(entry)) ?? page, 'findings', node);
  };
}
