import { type CheckNode, having, type Mark, subjectsOf, type Verdict } from '../../tree/evidence-nodes.ts';
import { Groups } from '../../tree/groups.ts';
import { tableByShell } from '../../verify/summary.ts';
import { findings } from '../../writers/html/marks.ts';
import { toHtml } from '../../writers/html/markup.ts';
import { pageAt } from '../../writers/html/navigation.ts';
import { kindLabel, listed, plural } from '../../writers/wording.ts';
import { hrefBetween } from '../addresses.ts';
import type { Site } from '../site.ts';
import type { ChecksView, FaultLink, Tally, View } from '../view.ts';
import { extraPath, labelOf, pagePath, type Volume } from '../volumes.ts';
import { entriesByKind, kindAnchor, kindHeading } from './entries.ts';
import { frameOf } from './frame.ts';
import { statementsOf } from './statements.ts';

export const CHECKS_PATH = 'checks.html';
const MOST_REASONS = 15;

function tally(label: string, verdicts: readonly Verdict[]): Tally {
  const counts = { verified: 0, exists: 0, ran: 0, erratum: 0, failed: 0, skipped: 0, pending: 0 };
  for (const { status } of verdicts) counts[status]++;
  return { label, counts };
}

function verdictsOf(checks: readonly CheckNode[]): Verdict[] {
  return checks.flatMap(({ verdicts }) => verdicts);
}

function coverageOf(volume: Volume, checks: readonly CheckNode[]): ChecksView['coverage'] {
  const byEntry = Groups.of(checks, ({ entry }) => `${entry?.kind}:${entry?.name}`);
  const rows = entriesByKind(volume).map(([kind, entries]) => {
    const tallies = entries.map(({ name }) => tally(name, verdictsOf(byEntry.at(`${kind}:${name}`))).counts);
    return {
      text: kindHeading(kind),
      href: hrefBetween(CHECKS_PATH, extraPath(volume, 'entries.html'), kindAnchor(kind)),
      verified: tallies.filter(({ verified }) => verified > 0).length,
      exists: tallies.filter(({ verified, exists }) => verified === 0 && exists > 0).length,
      total: entries.length,
    };
  });
  return rows.length > 0 ? [{ manual: labelOf(volume), rows }] : [];
}

function findingsOf(volume: Volume, checks: readonly CheckNode[], status: Mark): FaultLink[] {
  return checks
    .filter((each) => having(each, status).length > 0)
    .map((each) => {
      const page = pageAt(volume.manual, each.page);
      const anchor = each.kind === 'addition' ? each.id : (each.anchor ?? each.entry?.anchor);
      return {
        text: each.title.replace(/`([^`]+)`/g, '$1'),
        href: hrefBetween(CHECKS_PATH, pagePath(volume, page ?? 'index'), anchor),
        where: [labelOf(volume), page?.title].filter(Boolean).join(' › '),
        html: toHtml(findings(each, status)),
      };
    });
}

function reasonsForSkipping(verdicts: readonly Verdict[]): ChecksView['skipped'] {
  const skipped = verdicts.filter(({ status }) => status === 'skipped');
  const reasons = [...Groups.of(skipped, ({ reason }) => reason ?? 'no reason given')]
    .map(([reason, alike]) => ({ reason, count: alike.length }))
    .sort((a, b) => b.count - a.count);
  const count = reasons.slice(MOST_REASONS).reduce((sum, reason) => sum + reason.count, 0);
  return [...reasons.slice(0, MOST_REASONS), ...(count ? [{ reason: 'other reasons, given beside each', count }] : [])];
}

export function checksView(site: Site): View {
  const { omissions = [] } = site.report ?? {};
  const perVolume = <Item>(make: (volume: Volume, own: CheckNode[]) => Item[]): Item[] =>
    site.defaults.flatMap((volume) => make(volume, volume.manual.tree.allChecks ?? []));
  const verdicts = perVolume((_, own) => verdictsOf(own));
  const shells = Groups.of(
    verdicts.filter(({ status }) => status !== 'pending'),
    ({ shell }) => shell,
  );
  const unmentioned = Groups.of(omissions, ({ manual, kind }) => `${manual}: ${plural(kindLabel(kind))}`);
  const body: ChecksView = {
    kind: 'checks',
    statements: perVolume((volume) => statementsOf(volume, CHECKS_PATH)),
    checkedOn: listed(subjectsOf(verdicts.filter(({ status }) => status !== 'skipped'))),
    total: tally('All', verdicts),
    byKind: perVolume((volume, own) =>
      [...Groups.of(own, ({ kind }) => kind)].map(([kind, alike]) =>
        tally(`${labelOf(volume)}: ${plural(kind)}`, verdictsOf(alike)),
      ),
    ),
    byShell: shells.size > 1 ? [...shells].map(([shell, own]) => tally(shell, own)) : [],
    // A score out of the checks that have run so far would flatter a shell.
    byChapter:
      shells.size > 1 && site.report && site.awaited.size === 0
        ? tableByShell(
            site.report,
            site.defaults.map(({ manual }) => manual),
          )
        : undefined,
    coverage: perVolume(coverageOf),
    failures: perVolume((volume, own) => findingsOf(volume, own, 'failed')),
    errata: perVolume((volume, own) => findingsOf(volume, own, 'erratum')),
    omissions: [...unmentioned].map(([label, alike]) => ({
      label,
      names: [...new Set(alike.map(({ name }) => name))],
    })),
    skipped: reasonsForSkipping(verdicts),
  };
  return { frame: frameOf(site, CHECKS_PATH, 'What was checked'), body };
}
