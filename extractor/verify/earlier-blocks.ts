import { basename } from 'node:path';
import type { RunnableCheck } from '../checks/check.ts';
import type { Finding } from './result.ts';

/**
 * Says which earlier block a failure of a `continue` block may come from: the first that failed, else the last that
 * was skipped, else the one before it. `findingOf` knows only the checks of this run.
 */
export function withEarlierBlocks(
  finding: Finding,
  { earlier = [] }: RunnableCheck,
  findingOf: (id: string) => Finding | undefined,
): Finding {
  if (finding.status !== 'failed') return finding;
  const blocks: Array<Partial<Finding> & { place: string }> = earlier.map(({ id, file, line, task }) => ({
    place: `${basename(file)}:${line}`,
    ...(task.type === 'skip' ? { status: 'skipped', reason: task.reason } : findingOf(id)),
  }));
  const failed = blocks.find(({ status }) => status === 'failed');
  const skipped = blocks.findLast(({ status }) => status === 'skipped');
  const named = failed ?? skipped ?? blocks.at(-1);
  if (!named) return finding;
  const what = failed ? ', which failed' : skipped ? `, which was skipped (${skipped.reason})` : '';
  return { ...finding, reason: `${finding.reason}; it continues from the block at ${named.place}${what}` };
}
