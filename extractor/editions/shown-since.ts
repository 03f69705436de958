import type { Entry, Manual } from '../link/manual.ts';
import { documentedSince } from './table.ts';

/** The edition that first documents the entry, unless `measured` has an example of it that works on an older version. */
export function shownSince(manual: Manual, entry: Entry, measured = manual): string | undefined {
  const edition = documentedSince(manual, entry);
  const described = manual.source.config.upstream?.editions.find((each) => each.edition === edition)?.shell;
  const oldest = measured.tree.worksSince?.get(`${entry.kind}:${entry.name}`);
  const isContradicted = oldest && described && oldest.localeCompare(described, 'en', { numeric: true }) < 0;
  return isContradicted ? undefined : edition;
}
