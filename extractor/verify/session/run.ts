import { posix } from 'node:path';
import type { Preparation } from '../../checks/task.ts';
import { decodeOutput } from '../compare.ts';
import type { RunContext } from '../context.ts';
import { MARKER_SOURCE, type SessionCommand, sessionScript, TOKEN } from './script.ts';
import { normaliseActual } from './shell-messages.ts';

/** What the commands from `first` to `last` did. They are several only where no marker could stand between them. */
export interface Segment {
  first: number;
  last: number;
  output: string;
  /** Missing when a limit stopped it. */
  status?: number;
  /** Set when the session ended here, and not at a marker. */
  ending?: 'exit' | 'limit';
  /** The shell read the marker between two of the commands as part of one. */
  ranTogether?: boolean;
}

export interface Session {
  /** Commands after the last segment were not reached. */
  segments: Segment[];
  /** What came after the last command: from an EXIT trap, or a background job. */
  afterwards: string;
  exceeded?: string;
}

const END = `${TOKEN}:end:`;
const FINISHED = `:${TOKEN}\n`;
const MARK = new RegExp(`${TOKEN}:(\\d+|end):(\\d+)(?::${TOKEN})?\\n`);

/** What a marker may take on a busy machine, which does not count against the example. */
const MARKER_SECONDS = 0.05;

/** `cat` is there to make the output a true pipe, which `/dev/stdout` can reopen. */
function launcher(descriptor: number, input: string): string {
  return `{ (exec "$@" < ${input} 2>&1 ${descriptor}>&1); echo "${END}$?${FINISHED.trimEnd()}"; } 2> /dev/null | cat`;
}

function segmentsOf(output: string, marked: boolean[], stoppedBy: 'exit' | 'limit'): Omit<Session, 'exceeded'> {
  const parts = output.split(MARK);
  const segments: Segment[] = [];
  let first = 0;
  let pending = '';
  let exitStatus: number | undefined;
  for (let index = 0; index < parts.length && exitStatus === undefined; index += 3) {
    const [text = '', label, status] = parts.slice(index, index + 3);
    const last = Number(label);
    pending += text;
    if (label === 'end') exitStatus = Number(status);
    if (!(last >= first && last < marked.length)) continue;
    const ranTogether = marked.slice(first, last).includes(true);
    segments.push({ first, last, output: pending, status: Number(status), ranTogether });
    first = last + 1;
    pending = '';
  }
  if (first === marked.length) return { segments, afterwards: pending };
  const last = marked.indexOf(true, first);
  const ending = exitStatus === undefined ? stoppedBy : 'exit';
  return { segments: [...segments, { first, last, output: pending, status: exitStatus, ending }], afterwards: '' };
}

/** Runs the commands in one shell, with output and error output in the order written. */
export function runSession(commands: SessionCommand[], task: Preparation, context: RunContext): Promise<Session> {
  const { text, descriptor, marked } = sessionScript(commands);
  const { arg0, input, env, timeout } = task;
  const files = { ...task.files, [arg0 ?? '../session']: text, ...(input === undefined ? {} : { '../input': input }) };
  return context.withWorkspace(files, async (workspace) => {
    const script = arg0 ?? posix.join(workspace.inside, 'session');
    const start = launcher(descriptor, input === undefined ? '/dev/null' : '../input');
    const limits = { ...context.limits, seconds: timeout ?? context.limits.seconds };
    const allowance = { seconds: commands.length * MARKER_SECONDS, outputBytes: commands.length * (TOKEN.length + 16) };
    const { stdout, stderr, exceeded } = await workspace.run(
      ['/bin/sh', '-c', start, 'sh', ...context.shell.argv, script],
      {
        env,
        until: FINISHED,
        limits,
        allowance,
      },
    );
    const decoded = decodeOutput(stdout.length > 0 ? stdout : stderr).replace(MARKER_SOURCE, '');
    const { segments, afterwards } = segmentsOf(decoded, marked, exceeded ? 'limit' : 'exit');
    const clean = (output: string): string =>
      workspace
        .anonymise(normaliseActual(output, context.shell, script, arg0 !== undefined))
        .replaceAll(TOKEN, 'marker');
    return {
      segments: segments.map((segment) => ({ ...segment, output: clean(segment.output) })),
      afterwards: clean(afterwards),
      exceeded,
    };
  });
}
