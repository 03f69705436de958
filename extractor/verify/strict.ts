import type { Finding } from './result.ts';

/** What a finding comes to under `--strict`. */
export function strictly(finding: Finding): Finding {
  const { status, reason, isByDesign, unshownStatus, checkedOn } = finding;
  if (status === 'skipped' && !isByDesign) return { status: 'failed', reason: `--strict allows no skip: ${reason}` };
  return status === 'verified' && unshownStatus ? { status: 'failed', ...unshownStatus, checkedOn } : finding;
}
