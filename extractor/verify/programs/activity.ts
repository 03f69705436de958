import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** What a process and its descendants are doing, as Linux's /proc tells. */
export interface Activity {
  pids: number[];
  /** The first of them has ended. */
  hasEnded: boolean;
  /** None of them is running or waiting for a disk. */
  asleep: boolean;
  /** Differs between two looks if any of them ran in between. */
  fingerprint: string;
  /** The /proc folders of the threads that sleep. */
  sleepers: string[];
}

/** When a system call has no time limit: always, or when one of its arguments has the value that says so. */
type Endless = 'always' | { argument: number; value: RegExp };

const NULL_POINTER = /^0x0$/;
const MINUS_ONE = /ffffffff$/;

const X64_WAITS = new Map<number, Endless>([
  [0, 'always'], // read
  [7, { argument: 2, value: MINUS_ONE }], // poll
  [23, { argument: 4, value: NULL_POINTER }], // select
  [34, 'always'], // pause
  [61, 'always'], // wait4
  [130, 'always'], // rt_sigsuspend
  [202, { argument: 3, value: NULL_POINTER }], // futex
  [232, { argument: 3, value: MINUS_ONE }], // epoll_wait
  [247, 'always'], // waitid
  [270, { argument: 4, value: NULL_POINTER }], // pselect6
  [271, { argument: 2, value: NULL_POINTER }], // ppoll
  [281, { argument: 3, value: MINUS_ONE }], // epoll_pwait
]);

const ARM64_WAITS = new Map<number, Endless>([
  [22, { argument: 3, value: MINUS_ONE }], // epoll_pwait
  [63, 'always'], // read
  [72, { argument: 4, value: NULL_POINTER }], // pselect6
  [73, { argument: 2, value: NULL_POINTER }], // ppoll
  [95, 'always'], // waitid
  [98, { argument: 3, value: NULL_POINTER }], // futex
  [133, 'always'], // rt_sigsuspend
  [260, 'always'], // wait4
]);

const WAITS = new Map([
  ['x64', X64_WAITS],
  ['arm64', ARM64_WAITS],
]).get(process.arch);

export function canSeeActivity(): boolean {
  return existsSync(`/proc/self/task/${process.pid}/children`);
}

/** A process may end at any moment, and its files go with it. */
function unlessGone<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

function contentOf(file: string): string {
  return unlessGone(() => readFileSync(file, 'utf8'), '');
}

function threadsOf(pid: number): Array<{ folder: string; status: string }> {
  const read = (thread: number | string): { folder: string; status: string } => {
    const folder = `/proc/${pid}/task/${thread}`;
    return { folder, status: contentOf(`${folder}/status`) };
  };
  const first = read(pid);
  return /^Threads:\s*1$/m.test(first.status)
    ? [first]
    : unlessGone(() => readdirSync(`/proc/${pid}/task`), []).map(read);
}

export function activityOf(root: number): Activity {
  const activity: Activity = { pids: [root], hasEnded: true, asleep: true, fingerprint: '', sleepers: [] };
  for (const pid of activity.pids) {
    for (const { folder, status } of threadsOf(pid)) {
      const state = /^State:\s*(\w)/m.exec(status)?.[1] ?? 'gone';
      if (pid === root && state !== 'Z') activity.hasEnded = false;
      activity.asleep &&= 'STtZ'.includes(state);
      activity.fingerprint += `${folder} ${state} ${status.match(/ctxt_switches:.*/g)};`;
      if (state === 'S') activity.sleepers.push(folder);
      activity.pids.push(...(contentOf(`${folder}/children`).match(/\d+/g) ?? []).map(Number));
    }
  }
  return activity;
}

/** The usual stand-in for a job is `sleep 100`, and the kernel does not tell how long a sleep is. */
function sleepsLongerThan(folder: string, seconds: number): boolean {
  const [program = '', duration] = contentOf(`${folder}/cmdline`).split('\0');
  return basename(program) === 'sleep' && Number(duration) > seconds;
}

/**
 * `endless`: only input can wake them within `seconds` of their start. `timed`: one has a time limit, or waits in a way
 * that is not known here, and may go on by itself. `unknown`: the kernel does not tell.
 */
export function waitOf(activity: Activity, seconds: number): 'endless' | 'timed' | 'unknown' {
  const sleepers = activity.sleepers.filter((folder) => !sleepsLongerThan(folder, seconds));
  const calls = sleepers.map((folder) => contentOf(`${folder}/syscall`)).filter(Boolean);
  const isEndless = (line: string): boolean => {
    const [call = '', ...callArguments] = line.split(' ');
    const wait = WAITS?.get(Number.parseInt(call, 10));
    return wait === 'always' || Boolean(wait?.value.test(callArguments[wait.argument] ?? ''));
  };
  if (WAITS && !calls.every(isEndless)) return 'timed';
  return WAITS && calls.length === sleepers.length ? 'endless' : 'unknown';
}

/** A job that outlives its shell is no longer a descendant, but it keeps the shell's session. */
export function isInSession(pid: number, leader: number): boolean {
  const stat = contentOf(`/proc/${pid}/stat`);
  const [_state, _parent, _group, session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return Number(session) === leader;
}
