import { showControls } from '../compare.ts';
import type { Report } from '../result.ts';

function knownFailures(count: number, one: string, several: string): string {
  return `${count} known ${count === 1 ? `failure ${one}` : `failures ${several}`}`;
}

/** The known failures that are gone, and those that this run says nothing about. */
export function baselineLines({ baseline, results }: Report, verbose = false): string[] {
  const { gone = [], unchecked = [] } = baseline ?? {};
  const shells = new Set([...results, ...gone, ...unchecked].map(({ shell }) => shell));
  const line = ({ id, title = id, shell }: (typeof unchecked)[number], outcome: string): string =>
    showControls(`  ${outcome}${shells.size > 1 ? ` on ${shell}` : ''}: ${title} [${id}]`);
  const lines: string[] = [];
  if (gone.length > 0) {
    lines.push(`${knownFailures(gone.length, 'is', 'are')} gone. --write-baseline brings the baseline up to date.`);
    lines.push(...gone.map((failure) => line(failure, failure.status ?? 'no longer in the manual')));
  }
  if (unchecked.length > 0) {
    const why = 'skipped, left out, or recorded for another manual or shell';
    lines.push(`${knownFailures(unchecked.length, 'was', 'were')} not checked: ${why}.`);
    if (verbose) lines.push(...unchecked.map((failure) => line(failure, 'not checked')));
  }
  return lines;
}
