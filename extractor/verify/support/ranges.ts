import { basename } from 'node:path';
import type { Erratum } from '../../checks/check.ts';
import { citedEditions } from '../../checks/citations.ts';
import {
  addShell,
  isOwnVersion,
  type Measurable,
  type Outcome,
  rowKey,
  type SupportTable,
  seriesOf,
} from '../../checks/support.ts';
import { outOfRange, type VersionRange } from '../../checks/version.ts';
import type { Manual } from '../../link/manual.ts';
import { byPreference } from '../../sources/editions.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';

/** How an addition or an erratum fared on one version of the manual's own shell. */
interface Trial {
  shell: string;
  /** Nothing if it was not measured. */
  holds?: boolean;
  /** The manual is written for this version, so a range must not come to leave it out. */
  isRequired: boolean;
}

export interface RangeChange extends VersionRange {
  what: 'addition' | 'erratum';
  file: string;
  line: number;
}

function covers({ since, until }: VersionRange, shell: string): boolean {
  return !outOfRange({ since, until }, { name: shell, version: shell.split(' ')[1] });
}

/**
 * Drops the failures at either end of the range, and extends it over the neighbours that hold. A failure in the middle
 * or on a required version stays inside. A bound that already picks the right versions is kept as it is written.
 */
export function fitRange(range: VersionRange, trials: readonly Trial[]): VersionRange {
  const { since, until } = range;
  const isKept = (trial: Trial): boolean => covers(range, trial.shell) && (trial.holds || trial.isRequired);
  let [first, last] = [trials.findIndex(isKept), trials.findLastIndex(isKept)];
  if (first < 0) return { since, until };
  while (trials[first - 1]?.holds) first--;
  while (trials[last + 1]?.holds) last++;
  const fitted = (bound: 'since' | 'until', edge: number, outward: 1 | -1): string | undefined => {
    const beyond = trials[edge + outward];
    const { shell = '' } = trials[edge] ?? {};
    const written = { [bound]: range[bound] };
    if (covers(written, shell) && !(beyond && covers(written, beyond.shell))) return range[bound];
    return beyond && seriesOf(shell).version;
  };
  return { since: fitted('since', first, -1), until: fitted('until', last, 1) };
}

/** The versions of the shell that these editions describe, if any of them is cited, or else all cited editions. */
function describedVersions(manual: Manual, editions?: readonly string[]): string[] {
  const cited = citedEditions(manual);
  const own = cited.filter((edition) => editions?.includes(edition));
  return (manual.source.config.upstream?.editions ?? []).flatMap(({ edition, shell }) =>
    shell && (own.length > 0 ? own : cited).includes(edition) ? [shell] : [],
  );
}

/** The measured versions of the manual's own shell, and those that it describes even if they are not measured. */
function ownShells(manual: Manual, table: SupportTable): string[] {
  const all: SupportTable = { shells: [], rows: table.rows };
  const name = basename(manual.source.config.checks.shell);
  const described = describedVersions(manual).map((version) => `${name} ${version}`);
  for (const shell of [...described, ...table.shells]) addShell(all, shell, manual);
  return all.shells.filter((shell) => isOwnVersion(shell, manual));
}

/** An old version is tested against the edition nearest to it, which an erratum may not be for. */
function isExcusedOn(shell: string, manual: Manual, errata: readonly Erratum[]): boolean {
  const [nearest] = byPreference(manual.source.config.upstream?.editions ?? [], seriesOf(shell).version);
  if (!nearest || citedEditions(manual).includes(nearest.edition)) return true;
  return errata.some(({ editions }) => editions?.includes(nearest.edition) ?? true);
}

/** The ranges that the table calls for, where they differ from those written. Reports what no range may hide. */
export function fitRanges(
  manual: Manual,
  additions: readonly Measurable[],
  table: SupportTable,
  diagnostics: Diagnostics,
): RangeChange[] {
  const shells = ownShells(manual, table);
  const changes: RangeChange[] = [];
  const fit = (written: RangeChange, trials: Trial[]): VersionRange => {
    const { what, file, line } = written;
    const range = fitRange(written, trials);
    if (range.since !== written.since || range.until !== written.until) changes.push({ ...written, ...range });
    const failures = trials.filter(({ holds }) => holds === false);
    const inside = failures.filter(({ shell }) => covers(range, shell));
    const between = trials.slice(
      trials.findIndex(({ holds }) => holds) + 1,
      trials.findLastIndex(({ holds }) => holds) + 1,
    );
    const gap = what === 'addition' ? failures.filter((trial) => between.includes(trial)) : [];
    const names = (some: Trial[]): string => some.map(({ shell }) => shell).join(', ');
    if (inside.length > 0) {
      const why = inside.every((trial) => gap.includes(trial)) ? ', and holds before and after' : '';
      diagnostics.report('support-failure', `this ${what} does not hold on ${names(inside)}${why}`, { file, line });
    } else if (gap.length > 0) {
      diagnostics.report('support-gap', `this fails on ${names(gap)}, and works before and after`, { file, line });
    }
    return range;
  };

  const trialsOf = (holdsOn: (shell: string) => boolean | undefined, editions?: string[]): Trial[] => {
    const versions = describedVersions(manual, editions);
    const isDescribed = (shell: string): boolean =>
      versions.length === 0
        ? shell === shells.at(-1)
        : versions.some((each) => covers({ since: each, until: each }, shell));
    return shells
      .map((shell) => ({ shell, holds: holdsOn(shell), isRequired: isDescribed(shell) }))
      .filter(({ holds, isRequired }) => holds !== undefined || isRequired);
  };

  const ofErrata = new Groups<Erratum, Measurable & { range: VersionRange }>();
  const outcomeOn = (shell: string, addition: Measurable): Outcome | undefined =>
    table.rows.get(rowKey(addition))?.get(shell);
  for (const addition of additions) {
    const { since, until, file, line } = addition.check;
    const holdsOn = (shell: string): boolean | undefined => {
      const outcome = outcomeOn(shell, addition);
      return outcome && (outcome === 'y' || (outcome === 'e' && isExcusedOn(shell, manual, addition.errata)));
    };
    const trials = trialsOf(holdsOn, addition.editions);
    const range = fit({ what: 'addition', since, until, file, line }, trials);
    // The table does not tell which of several errata a failure agreed with.
    const [erratum, another] = addition.errata;
    if (erratum && !another) ofErrata.add(erratum, { ...addition, range });
  }
  for (const [{ since, until, editions, file, line }, named] of ofErrata) {
    const holdsOn = (shell: string): boolean | undefined => {
      const outcomes = named.filter(({ range }) => covers(range, shell)).map((each) => outcomeOn(shell, each));
      return outcomes.includes('y') ? false : outcomes.includes('e') || undefined;
    };
    fit({ what: 'erratum', since, until, file, line }, trialsOf(holdsOn, editions ?? named[0]?.editions));
  }
  return changes;
}
