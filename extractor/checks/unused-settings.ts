import { isDeepStrictEqual } from 'node:util';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Place } from '../tree/position.ts';
import { MALFORMED, type Settings } from './plan.ts';
import type { Task } from './task.ts';

/** A block with all its settings, and the task that they give. */
export interface Prepared {
  settings: Settings;
  task: Task;
  /** The task that other settings would give. */
  replan(settings: Settings): Task;
  /** Whether an earlier block is there for `continue` to start from. */
  canContinue: boolean;
}

/** These choose the block, or say something about it that is no part of running it. */
const NOT_FOR_RUNNING = ['page', 'digest', 'contains', 'optional', 'editions', 'entry', 'says', 'language', 'skip'];
const EXPECTATIONS = ['output', 'outputIn', 'status', 'after', 'drive.terminal'];

type Written = Omit<Settings, 'others'> & Partial<Pick<Settings, 'others'>>;

/** Each setting by name, with the keys of `drive` and a runner's attributes one by one. */
function flatten({ others = new Map(), drive = {}, ...plain }: Written): Map<string, unknown> {
  const driving = Object.entries(drive).map(([key, value]): [string, unknown] => [`drive.${key}`, value]);
  return new Map([...Object.entries(plain), ...driving, ...others].filter(([, value]) => value !== undefined));
}

function without(settings: Settings, name: string): Settings {
  const others = new Map([...settings.others].filter(([other]) => other !== name));
  if (settings.others.has(name)) return { ...settings, others };
  if (name.startsWith('drive.')) return { ...settings, drive: { ...settings.drive, [name.slice(6)]: undefined } };
  return { ...settings, [name === 'outputIn' ? 'output' : name]: undefined };
}

/** A setting has an effect if the task would be another without it, so no runner has to list what it reads. */
function hasEffect({ settings, task, replan, canContinue }: Prepared, name: string, value: unknown): boolean {
  // A malformed block has an error of its own.
  if (settings.skip !== undefined || (task.type === 'skip' && task.reason.startsWith(MALFORMED))) return true;
  const isOverridden = !isDeepStrictEqual(flatten(settings).get(name), value);
  if (task.type === 'skip' || isOverridden) return false;
  if (name === 'continue') return canContinue || value === false;
  // An edition that has put the fault right has nothing to mend.
  if (name === 'drive.mend') return task.type === 'program';
  return name === 'since' || name === 'until' || !isDeepStrictEqual(replan(without(settings, name)), task);
}

/** Reports each setting of one fence, or of one item of `examples.yaml`, that has no effect on any of its blocks. */
export function reportUnused(written: Written, blocks: Prepared[], place: Place, diagnostics: Diagnostics): void {
  const [first] = blocks;
  if (!first) return;
  for (const [name, value] of flatten(written)) {
    if (NOT_FOR_RUNNING.includes(name) || blocks.some((block) => hasEffect(block, name, value))) continue;
    const code = EXPECTATIONS.includes(name) ? 'expectation-unused' : 'setting-unused';
    diagnostics.report(code, `"${name}" has no effect: ${whyUnused(first, name, value)}`, place);
  }
}

function whyUnused({ settings, task }: Prepared, name: string, value: unknown): string {
  if (task.type === 'skip') return `the block is not run (${task.reason})`;
  if (!isDeepStrictEqual(flatten(settings).get(name), value)) return 'another setting takes its place';
  if (name === 'continue' && task.type !== 'program') return 'no transcript or script comes before the block';
  const showsOwn = task.type === 'transcript' && ['output', 'outputIn', 'status'].includes(name);
  return showsOwn ? 'a transcript shows its own output and status' : 'the block runs the same without it';
}
