import { basename } from 'node:path';
import type { Erratum } from '../checks/check.ts';
import { outOfRange } from '../checks/version.ts';
import { matches } from './compare.ts';
import type { Finding } from './result.ts';

export function isAsRecorded({ actual }: Erratum, finding: Finding): boolean {
  const found = finding.actual ?? finding.reason ?? '';
  return finding.status === 'failed' && matches(actual.replace(/\n$/, ''), found.replace(/\n$/, ''));
}

/**
 * What a finding comes to, given what is recorded about it. A record is held to being true only on the program that
 * it is about (`isOwnProgram`), in the versions that it names, and in a listed edition.
 */
export function settle(finding: Finding, erratum: Erratum | undefined, isOwnProgram: boolean): Finding {
  const { otherVersion, checkedOn = '', status } = finding;
  if (erratum && isAsRecorded(erratum, finding)) {
    return { ...finding, status: 'erratum', reason: erratum.note, corrections: undefined };
  }
  if (status === 'failed' && otherVersion) return { status: 'skipped', reason: otherVersion, checkedOn };
  const version = /\d+(?:\.\d+)+/.exec(checkedOn)?.[0];
  const applies = erratum && isOwnProgram && !otherVersion && !outOfRange(erratum, { name: checkedOn, version });
  if (!applies || erratum.isBorrowed || status === 'skipped') return finding;
  const record = `the erratum at ${basename(erratum.file)}:${erratum.line}`;
  if (status !== 'failed')
    return { status: 'failed', reason: `${record} is no longer true: the check passes`, checkedOn };
  const reason = `${record} is no longer true: the check fails in another way (${finding.reason})`;
  return { ...finding, reason, expected: erratum.actual.replace(/\n$/, ''), corrections: undefined };
}
