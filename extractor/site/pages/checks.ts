import { Groups } from '../../tree/groups.ts';
import type { Result, Status } from '../../verify/result.ts';
import { countStatuses, tableByShell } from '../../verify/summary.ts';
import { toHtml } from '../../writers/html/markup.ts';
import { pageAt } from '../../writers/html/navigation.ts';
import { hrefBetween } from '../addresses.ts';
import { findings } from '../evidence/marks.ts';
import { type Evidence, subjectsOf } from '../evidence/notes.ts';
import type { Site } from '../site.ts';
import type { ChecksView, Finding, Tally, View } from '../view.ts';
import { extraPath, labelOf, pagePath, type Volume } from '../volumes.ts';
import { kindLabel, listed, plural } from '../wording.ts';
import { entriesByKind, kindAnchor, kindHeading } from './entries.ts';
import { frameOf } from './frame.ts';

export const CHECKS_PATH = 'checks.html';
const MOST_REASONS = 15;

function tally(label: string, results: readonly Result[]): Tally {
  return { label, counts: countStatuses(results) };
}

function has({ results }: Evidence, wanted: Status): boolean {
  return results.some(({ status }) => status === wanted);
}

function coverageOf(volume: Volume, evidence: readonly Evidence[]): ChecksView['coverage'] {
  const verified = new Set(evidence.filter((each) => has(each, 'verified')).map(({ entry }) => entry));
  const rows = entriesByKind(volume).map(([kind, entries]) => ({
    text: kindHeading(kind),
    href: hrefBetween(CHECKS_PATH, extraPath(volume, 'entries.html'), kindAnchor(kind)),
    verified: entries.filter((entry) => verified.has(entry)).length,
    total: entries.length,
  }));
  return rows.length > 0 ? [{ manual: labelOf(volume), rows }] : [];
}

function findingsOf(volume: Volume, evidence: readonly Evidence[], status: Status): Finding[] {
  return evidence
    .filter((each) => has(each, status))
    .map((each) => {
      const page = pageAt(volume.manual, each.page ?? 'index');
      const anchor = each.kind === 'addition' ? each.id : (each.anchor ?? each.entry?.anchor);
      return {
        text: each.title.replace(/`([^`]+)`/g, '$1'),
        href: hrefBetween(CHECKS_PATH, pagePath(volume, page ?? 'index'), anchor),
        where: [labelOf(volume), page?.title].filter(Boolean).join(' › '),
        html: toHtml(findings(each, status)),
      };
    });
}

function reasonsForSkipping(results: readonly Result[]): ChecksView['skipped'] {
  const skipped = results.filter(({ status }) => status === 'skipped');
  const reasons = [...Groups.of(skipped, ({ reason }) => reason ?? 'no reason given')]
    .map(([reason, alike]) => ({ reason, count: alike.length }))
    .sort((a, b) => b.count - a.count);
  const count = reasons.slice(MOST_REASONS).reduce((sum, reason) => sum + reason.count, 0);
  return [...reasons.slice(0, MOST_REASONS), ...(count ? [{ reason: 'other reasons, given beside each', count }] : [])];
}

export function checksView(site: Site): View {
  const { results = [], omissions = [] } = site.report ?? {};
  const evidence = Groups.of(site.evidence, ({ manual }) => manual);
  const perVolume = <Item>(make: (volume: Volume, own: Evidence[]) => Item[]): Item[] =>
    site.defaults.flatMap((volume) => make(volume, evidence.at(volume.manual)));
  const shells = Groups.of(results, ({ shell }) => shell);
  const unmentioned = Groups.of(omissions, ({ manual, kind }) => `${manual}: ${plural(kindLabel(kind))}`);
  const body: ChecksView = {
    kind: 'checks',
    checkedOn: listed(subjectsOf(results.filter(({ status }) => status !== 'skipped'))),
    total: tally('All', results),
    byKind: perVolume((volume, own) =>
      [...Groups.of(own, ({ kind }) => kind)].map(([kind, alike]) =>
        tally(
          `${labelOf(volume)}: ${plural(kind)}`,
          alike.flatMap((each) => each.results),
        ),
      ),
    ),
    byShell: shells.size > 1 ? [...shells].map(([shell, own]) => tally(shell, own)) : [],
    byChapter:
      shells.size > 1 && site.report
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
    skipped: reasonsForSkipping(results),
  };
  return { frame: frameOf(site, CHECKS_PATH, 'What was checked'), body };
}
