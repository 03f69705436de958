/** Where no sandbox works, only the checks that the project's own files vouch for are run. */
import type { RunnableCheck } from '../checks/check.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import type { Result } from './result.ts';

const UNVOUCHED = 'no sandbox works here, and nothing vouches for this example; --no-sandbox runs it all the same';

export function withheld(check: RunnableCheck): RunnableCheck {
  return check.isVouchedFor || check.task.type === 'skip'
    ? check
    : { ...check, task: { type: 'skip', reason: UNVOUCHED, isWithheld: true } };
}

/** `--strict` makes a failure of such a skip, and keeps its reason. */
function wasWithheld({ reason = '' }: Result): boolean {
  return reason.includes(UNVOUCHED);
}

/** The error for a run in which the want of a sandbox left a manual with no check run. */
export function uncheckedError(results: readonly Result[]): TruemanError | undefined {
  const names = [...Groups.of(results, ({ manual }) => manual)]
    .filter(([, own]) => own.every((result) => result.status === 'skipped' || wasWithheld(result)))
    .filter(([, own]) => own.some(wasWithheld))
    .map(([name]) => name);
  if (names.length === 0) return undefined;
  const advice = 'make a sandbox work, use --no-sandbox, or set checks.trusted in manual.yaml';
  return new TruemanError(
    'sandbox-failed',
    `no check of ${names.join(', ')} was run, for want of a sandbox; ${advice}`,
  );
}
