import type { AdditionText, Check } from '../../checks/check.ts';
import { findEntries } from '../../link/find-entry.ts';
import type { Entry, Manual } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import type { CheckKind, Report, Result, Status } from '../../verify/result.ts';

/** One check, with what came of it on each shell. */
export interface Evidence {
  manual: Manual;
  kind: CheckKind;
  title: string;
  /** Its own anchor on its page. */
  id: string;
  page?: string;
  anchor?: string;
  entry?: Entry;
  addition?: AdditionText;
  results: Result[];
}

/** The order in which a status speaks for a group. */
const WEIGHTIEST_FIRST: readonly Status[] = ['failed', 'erratum', 'verified', 'ran', 'skipped'];

export function statusOf(results: readonly Result[]): Status | undefined {
  return WEIGHTIEST_FIRST.find((status) => results.some((result) => result.status === status));
}

/** What the results were checked on. A check of the text alone, such as a synopsis's brackets, ran on nothing. */
export function subjectsOf(results: readonly Result[]): string[] {
  return [...new Set(results.flatMap(({ checkedOn }) => checkedOn ?? []))];
}

export function gatherEvidence(manuals: readonly Manual[], checks: readonly Check[], report?: Report): Evidence[] {
  const keyOf = ({ manual, id }: Check | Result): string => `${manual}\n${id}`;
  const byName = new Map(manuals.map((manual) => [manual.name, manual]));
  const results = Groups.of(report?.results ?? [], keyOf);
  const known = new Map(checks.map((check) => [keyOf(check), check]));
  return [...new Set([...known.keys(), ...results.keys()])].flatMap((key): Evidence[] => {
    const check = known.get(key);
    const [result] = results.at(key);
    const described = check ?? result;
    const manual = described && byName.get(described.manual);
    if (!described || !manual) return [];
    const entry = check?.entry ?? findEntries(manual, `${result?.entryKind}:${result?.entry}`)[0];
    const { kind, title, anchor } = described;
    const id = `check-${described.id.replace(/[^\w-]/gu, (sign) => `.${sign.codePointAt(0)?.toString(16)}`)}`;
    const page = check?.page?.path ?? result?.page ?? entry?.page;
    return [{ manual, kind, title, id, page, anchor, entry, addition: check?.addition, results: results.at(key) }];
  });
}
