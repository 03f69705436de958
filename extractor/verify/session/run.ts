import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import type { Preparation } from '../../checks/task.ts';
import { decodeOutput } from '../compare.ts';
import type { RunContext } from '../context.ts';
import { bytesOf } from './patterns.ts';
import { ERRORS, MARKER_SOURCE, type SessionCommand, sessionScript, TOKEN, UNREAD } from './script.ts';
import { normaliseActual } from './shell-messages.ts';

/** What the commands from `first` to `last` did. They are several only where no marker could stand between them. */
export interface Segment {
  first: number;
  last: number;
  output: string;
  /** The output with a character for each byte: as it was printed, and with nothing of this machine. */
  bytes?: { verbatim: string; anonymous: string };
  /** The error output, if it was kept apart. */
  errors?: string;
  /** It was given input, and read none of it. */
  isUnread?: boolean;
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

const MARK = new RegExp(`${TOKEN}:(\\d+):(\\d+)\\n`);

/** What a marker may take on a busy machine, which does not count against the example. */
const MARKER_SECONDS = 0.05;

function segmentsOf(
  output: string,
  marked: boolean[],
  end: Pick<Segment, 'status' | 'ending'>,
): Omit<Session, 'exceeded'> {
  const parts = output.split(MARK);
  const segments: Segment[] = [];
  let first = 0;
  let pending = '';
  for (let index = 0; index < parts.length; index += 3) {
    const [text = '', label, status] = parts.slice(index, index + 3);
    const last = Number(label);
    pending += text;
    if (!(last >= first && last < marked.length)) continue;
    const ranTogether = marked.slice(first, last).includes(true);
    segments.push({ first, last, output: pending, status: Number(status), ranTogether });
    first = last + 1;
    pending = '';
  }
  if (first === marked.length) return { segments, afterwards: pending };
  const last = marked.indexOf(true, first);
  return { segments: [...segments, { first, last, output: pending, ...end }], afterwards: '' };
}

/** Runs the commands in one shell, with output and error output in the order written. */
export function runSession(
  commands: SessionCommand[],
  task: Preparation,
  context: RunContext,
  keepsBytes = false,
): Promise<Session> {
  const { text, descriptor, marked } = sessionScript(commands, context.shell);
  const { arg0, input, env, timeout } = task;
  const files = { ...task.files, [arg0 ?? '../session']: text, ...(input === undefined ? {} : { '../input': input }) };
  const starts = commands.flatMap(({ seconds }, index) => (seconds === undefined ? [] : [index]));
  const longestBlock = Math.max(...[...starts, commands.length].map((end, index) => end - (starts[index - 1] ?? 0)));
  return context.withWorkspace(files, async (workspace) => {
    const script = arg0 ?? posix.join(workspace.inside, 'session');
    const { stdout, stderr, status, exceeded } = await workspace.run([...context.shell.argv, script], {
      redirections: `${input === undefined ? '' : '< ../input'} 2>&1 ${descriptor}>&1`,
      env,
      limits: { seconds: timeout ?? context.limits.seconds },
      allowance: { seconds: longestBlock * MARKER_SECONDS, outputBytes: commands.length * (TOKEN.length + 16) },
      laps: starts.map((index) => ({ after: `${TOKEN}:${index - 1}:`, seconds: commands[index]?.seconds ?? 0 })),
    });
    // The shell's errors are in its output. Any others are the sandbox's.
    const output = Buffer.concat([stdout, stderr]);
    const decoded = decodeOutput(output).replace(MARKER_SOURCE, '');
    const { segments, afterwards } = segmentsOf(decoded, marked, { status, ending: exceeded ? 'limit' : 'exit' });
    const clean = (output: string): string =>
      workspace
        .anonymise(normaliseActual(output, context.shell, script, arg0 !== undefined))
        .replaceAll(TOKEN, 'marker');
    const raw = keepsBytes ? segmentsOf(output.toString('latin1').replace(MARKER_SOURCE, ''), marked, {}).segments : [];
    const bytesIn = ({ output: bytes }: Segment): Segment['bytes'] => {
      const buffer = Buffer.from(bytes, 'latin1');
      const anonymous = isUtf8(buffer) ? bytesOf(clean(buffer.toString())) : clean(bytes);
      // cram and scrut give the shell no script file, so its messages start with its own name.
      return { verbatim: bytes.replaceAll(script, () => context.shell.argv[0] ?? ''), anonymous };
    };
    return {
      segments: segments.map((segment, index) => {
        const [output = '', errors] = segment.output.replace(UNREAD, '').split(ERRORS).map(clean);
        return {
          ...segment,
          output,
          errors,
          bytes: raw[index] && bytesIn(raw[index]),
          isUnread: segment.output.includes(UNREAD),
        };
      }),
      afterwards: clean(afterwards),
      exceeded,
    };
  });
}
