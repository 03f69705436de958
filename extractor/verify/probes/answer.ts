import type { Outcome } from '../result.ts';

/** The exit status by which a probe says that it cannot tell, as in Automake's tests. */
export const SKIP_STATUS = 77;

/** What a probe's script did. */
export interface Answer {
  status?: number;
  stdout: string;
  stderr: string;
  /** Why it has no status, as the end of a sentence. */
  unfinished?: string;
}

export function cannotTell(reason: string): Answer {
  return { status: SKIP_STATUS, stdout: reason, stderr: '' };
}

export function saidBy({ stdout, stderr }: Answer): string {
  return [stdout, stderr]
    .map((text) => text.trimEnd())
    .filter(Boolean)
    .join('\n');
}

/** The outcome of a claim whose script did not succeed. `subject` starts the reason: "the probe". */
export function unsuccessful(answer: Answer, subject: string): Outcome | undefined {
  const { status, stdout, unfinished } = answer;
  if (status === 0) return undefined;
  if (status === SKIP_STATUS) return { status: 'skipped', reason: stdout.trim() || `${subject} cannot tell` };
  const ending = unfinished ?? (status === undefined ? 'was killed' : `ended with status ${status}`);
  return { status: 'failed', reason: `${subject} ${ending}`, actual: saidBy(answer) };
}
