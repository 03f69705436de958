import { basename } from 'node:path';
import { type Measurable, type Outcome, rowKey, type SupportTable } from '../../checks/support.ts';
import { describeSubject } from '../../checks/version.ts';
import { isAsRecorded } from '../errata.ts';
import { type VerifySettings, verify } from '../index.ts';
import type { Result } from '../result.ts';
import { identifyShell } from '../shell.ts';

/** A shell's name in the table, which holds no path. A shell that is given options is not just its version. */
export async function columnOf(command: string): Promise<string> {
  const shell = await identifyShell(command);
  return shell.argv.length === 1 ? describeSubject(shell) : shell.argv.map((word) => basename(word)).join(' ');
}

function outcomeOf(result: Result | undefined, { errata }: Measurable): Outcome | undefined {
  if (result?.status === 'failed') return errata.some((erratum) => isAsRecorded(erratum, result)) ? 'e' : 'n';
  return result?.status === 'verified' ? 'y' : undefined;
}

/** Runs the additions on the one shell of `options`, and enters the outcomes in the table's `column`. */
export async function measure(
  additions: readonly Measurable[],
  { rows }: SupportTable,
  column: string,
  options: VerifySettings,
): Promise<void> {
  const unbounded = additions.map(({ check }) => ({ ...check, since: undefined, until: undefined }));
  const { results } = await verify(unbounded, { ...options, omissions: false });
  for (const [index, addition] of additions.entries()) {
    const key = rowKey(addition);
    const row = rows.get(key) ?? new Map<string, Outcome>();
    const outcome = outcomeOf(results[index], addition);
    if (outcome) row.set(column, outcome);
    else row.delete(column);
    rows.set(key, row);
  }
}
