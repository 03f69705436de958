import type { Check } from '../checks/check.ts';
import { findEntries } from '../link/find-entry.ts';
import type { Entry, Manual } from '../link/manual.ts';
import type { CheckNode, Verdict } from '../tree/evidence-nodes.ts';
import { Groups } from '../tree/groups.ts';
import { storeByText } from '../tree/memoised.ts';
import type { Report, Result } from '../verify/result.ts';
import { showsOnlyExistence } from '../verify/summary.ts';
import { conditionsOf } from './conditions.ts';
import { detachEvidence } from './detach.ts';
import { placerFor } from './placement.ts';
import { attachSentences } from './sentences.ts';
import { attachSupport } from './support.ts';

const PENDING: Verdict = { status: 'pending', shell: '' };

interface EvidenceOptions {
  withSentences?: boolean;
  /** The checks that are still to be run. */
  awaited?: ReadonlySet<Check>;
}

function verdictOf(result: Result): Verdict {
  return { ...result, status: showsOnlyExistence(result) ? 'exists' : result.status };
}

const anchors = storeByText<string>(50_000);

/** The check's id as pages have it. It is also safe as a file's name. */
export function checkAnchor({ id }: Pick<Check, 'id'>): string {
  return anchors(id, () => `check-${id.replace(/[^\w-]/gu, (sign) => `.${sign.codePointAt(0)?.toString(16)}`)}`);
}

function nodeOf(check: Check, entry: Entry | undefined, verdicts: Verdict[]): CheckNode {
  const { kind, title, anchor, addition } = check;
  const page = check.page?.path ?? entry?.page ?? 'index';
  const about = entry && { kind: entry.kind, name: entry.name, page: entry.page, anchor: entry.anchor };
  const hasParent = entry?.parent !== undefined;
  return {
    type: 'check',
    id: checkAnchor(check),
    key: checkAnchor(check),
    kind,
    title,
    page,
    anchor,
    entry: about && { ...about, hasParent },
    addition,
    conditions: conditionsOf(check),
    verdicts,
  };
}

function attachChecks(
  manual: Manual,
  checks: readonly Check[],
  results: readonly Result[],
  awaited?: ReadonlySet<Check>,
): Map<string, CheckNode> {
  const placers = new Map(manual.pages.map((page) => [page.path, placerFor(page)]));
  const byId = Groups.of(results, ({ id }) => id);
  const nodes = new Map<string, CheckNode>();
  for (const check of checks) {
    const [entry] = check.entry ? findEntries(manual, `${check.entry.kind}:${check.entry.name}`) : [];
    const node = nodeOf(check, entry, awaited?.has(check) ? [PENDING] : byId.at(check.id).map(verdictOf));
    placers.get(node.page)?.(node, check, entry?.page === node.page ? entry : undefined);
    nodes.set(check.id, node);
  }
  manual.tree.allChecks = [...nodes.values()];
  return nodes;
}

/**
 * Puts each check and what came of it into its manual's tree, in place of any that are there. Places are found by
 * name, since the checks may come from another reading of the manual.
 */
export function attachEvidence(
  manuals: readonly Manual[],
  checks: readonly Check[],
  { results }: Report,
  { withSentences = false, awaited }: EvidenceOptions = {},
): void {
  for (const manual of manuals) {
    if (manual.tree.allChecks) detachEvidence(manual);
    const isOwn = (each: Check | Result): boolean => each.manual === manual.name;
    const [ownChecks, ownResults] = [checks.filter(isOwn), results.filter(isOwn)];
    const nodes = attachChecks(manual, ownChecks, ownResults, awaited);
    attachSupport(manual, ownChecks, nodes);
    const isChecked = ownResults.length > 0 || ownChecks.some((check) => awaited?.has(check));
    if (withSentences && isChecked) attachSentences(manual, ownChecks, ownResults, nodes);
  }
}
