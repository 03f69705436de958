import { basename, dirname, relative } from 'node:path';
import type { RunnableCheck } from '../checks/check.ts';
import { runsShell } from '../checks/claims/task.ts';
import type { Task } from '../checks/task.ts';
import { packagePath } from '../files/package-root.ts';
import { isWithin } from '../files/places.ts';
import { chapterOf } from '../link/find-entry.ts';
import { READERS } from '../readers/index.ts';
import { sourceLineOf } from '../tree/listings/listing.ts';
import { runsInShell } from './programs/index.ts';
import type { Finding, Result } from './result.ts';

const OWN_PACKAGE = packagePath();

/** A file's name for a report: from the working folder, else from trueman's package, else from its release. */
export function publishedPath({ file, owner: { source } }: Pick<RunnableCheck, 'file' | 'owner'>, cwd: string): string {
  const isOwn = source.origin.kind === 'path' || (source.configFolder && isWithin(file, source.configFolder));
  if (isWithin(file, OWN_PACKAGE) && !isWithin(file, cwd)) return relative(OWN_PACKAGE, file);
  if (isOwn || (isWithin(file, cwd) && source.origin.kind === 'sources')) return relative(cwd, file);
  if (isWithin(file, OWN_PACKAGE)) return relative(cwd, file);
  const [release] = source.folders.filter((folder) => isWithin(file, folder)).sort((a, b) => a.length - b.length);
  return release && !READERS[source.format].isOnInfoPath ? relative(dirname(release), file) : basename(file);
}

export function testsShell(task: Task): boolean {
  if (task.type === 'probe') return runsShell(task.probe);
  return task.type === 'program' ? runsInShell(task) : task.type === 'transcript' && !task.runner;
}

export function resultOf(check: RunnableCheck, shell: string, finding: Finding, cwd: string): Result {
  const { id, manual, kind, evidence, title, entry, page, anchor, listing } = check;
  const { status, reason, expected, actual, checkedOn, lineOffset } = finding;
  const pointsAtLine = listing && lineOffset !== undefined && status === 'failed';
  return {
    id,
    manual,
    edition: check.owner.edition,
    shell,
    checkedOn: status === 'skipped' ? undefined : checkedOn,
    interpreter: finding.interpreter,
    kind,
    evidence,
    testsShell: testsShell(check.task),
    title,
    entry: entry?.name,
    entryKind: entry?.kind,
    page: page?.path,
    anchor,
    chapter: page && chapterOf(page).title,
    file: publishedPath(check, cwd),
    line: pointsAtLine ? sourceLineOf(listing, lineOffset) : check.line,
    status,
    reason: reason ?? (status === 'ran' ? 'it ran without error, and shows nothing to compare' : undefined),
    expected,
    actual,
    sentences: check.sentences?.map((sentence) => sentence.id) ?? [],
    erratum: status === 'erratum' ? check.erratum?.note : undefined,
  };
}
