import type { Check } from '../checks/check.ts';
import { findEntries } from '../link/find-entry.ts';
import type { Entry, Manual } from '../link/manual.ts';
import type { CheckNode, Verdict } from '../tree/evidence-nodes.ts';
import { Groups } from '../tree/groups.ts';
import { selectAll } from '../tree/walk.ts';
import type { Report, Result } from '../verify/result.ts';
import { showsOnlyExistence } from '../verify/summary.ts';
import { conditionsOf } from './conditions.ts';
import { place } from './placement.ts';

function verdictOf(result: Result): Verdict {
  const { status, shell, checkedOn, reason, expected, actual, erratum } = result;
  return {
    status: showsOnlyExistence(result) ? 'exists' : status,
    shell,
    checkedOn,
    reason,
    expected,
    actual,
    erratum,
  };
}

function nodeOf(check: Check, entry: Entry | undefined, results: Result[]): CheckNode {
  const { kind, title, anchor, addition } = check;
  const id = `check-${check.id.replace(/[^\w-]/gu, (sign) => `.${sign.codePointAt(0)?.toString(16)}`)}`;
  const page = check.page?.path ?? entry?.page ?? 'index';
  const about = entry && { kind: entry.kind, name: entry.name, page: entry.page, anchor: entry.anchor };
  const hasParent = entry?.parent !== undefined;
  return {
    type: 'check',
    id,
    kind,
    title,
    page,
    anchor,
    entry: about && { ...about, hasParent },
    addition,
    conditions: conditionsOf(check),
    verdicts: results.map(verdictOf),
  };
}

function attach(manual: Manual, checks: readonly Check[], results: Groups<string, Result>): void {
  const pages = new Map(
    manual.pages.map((page) => {
      const listings = new Map(selectAll(page.content, 'code', 'example').map((node) => [node.id, node]));
      return [page.path, { page, listings }];
    }),
  );
  manual.tree.allChecks = checks.map((check) => {
    const [entry] = check.entry ? findEntries(manual, `${check.entry.kind}:${check.entry.name}`) : [];
    const node = nodeOf(check, entry, results.at(check.id));
    const { page, listings } = pages.get(node.page) ?? {};
    const listing = check.kind === 'addition' || !check.anchor ? undefined : listings?.get(check.anchor);
    if (page) place(node, page, entry?.page === page.path ? entry : undefined, listing);
    return node;
  });
}

/**
 * Puts each check and what came of it into its manual's tree. Places are found by name, since the checks may come from
 * another reading of the manual.
 */
export function attachEvidence(manuals: readonly Manual[], checks: readonly Check[], { results }: Report): void {
  for (const manual of manuals) {
    // `--watch` builds twice from one reading.
    if (manual.tree.allChecks) continue;
    const isOwn = (each: Check | Result): boolean => each.manual === manual.name;
    const byId = Groups.of(results.filter(isOwn), ({ id }) => id);
    attach(manual, checks.filter(isOwn), byId);
  }
}
