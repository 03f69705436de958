/** Judges a block by what its commands did. */
import type { TranscriptTask } from '../../checks/task.ts';
import { WHITESPACE, type Whitespace } from '../../config/checks.ts';
import { type Expectation, expectationOf } from '../../tree/listings/expectation.ts';
import { isMarked, withoutMarks } from '../../tree/listings/marks.ts';
import { isUnfinished, type Step, type Transcript } from '../../tree/listings/transcript.ts';
import type { Shell } from '../context.ts';
import { excerpt, nameOf } from '../excerpt.ts';
import type { Correction, Finding } from '../result.ts';
import { corrected, linesOf } from './correct.ts';
import { doubtAbout } from './doubt.ts';
import { agrees, linesMatch, outputAgrees, statesSomething } from './expectation.ts';
import { placed, withMarks } from './marked-corrections.ts';
import { patternFault } from './patterns.ts';
import type { Segment, Session } from './run.ts';
import { type Merged, mergeStreams } from './streams.ts';
import { judgeTestCase } from './test-case.ts';

interface Expected extends Expectation {
  step: Step;
}

interface Done extends Partial<Merged> {
  /** Among the commands, from 0. */
  index: number;
  expected: Expected;
  output: string;
  status?: number;
}

const MOST_NAMED = 5;
const ASKS_FOR_STATUS = /\$\{?(?:\?|PIPESTATUS)/;

function listOf(steps: Step[]): string {
  const more = steps.length > MOST_NAMED ? ` and ${steps.length - MOST_NAMED} more` : '';
  return steps.slice(0, MOST_NAMED).map(nameOf).join(', ') + more;
}

function expectedOf(step: Step): Expected {
  return { step, ...expectationOf(step.shown) };
}

function doneAlone({ output, errors, status, isUnread, first }: Segment, typed: Expected): Done {
  const expected = isUnread && typed.step.ifUnread ? expectedOf(typed.step.ifUnread) : typed;
  const merged = errors === undefined ? undefined : mergeStreams(expected.output, output, errors);
  return { index: first, expected, output, status, ...merged };
}

/** Commands with no marker between them share their output, each taking as many lines as it shows. */
function share(segment: Segment, group: Expected[], shell: Shell): Done[] {
  const last = group.at(-1);
  if (group.length === 1 && last) return [doneAlone(segment, last)];
  const isRight = linesMatch(
    group.flatMap(({ output }) => output),
    segment.output,
    shell,
  );
  const lines = isRight
    ? group.flatMap(({ output }) => output.map((line) => `${line}\n`))
    : (segment.output + (segment.errors ?? '')).split(/(?<=\n)/);
  return group.map((expected, index) => ({
    index: segment.first + index,
    expected,
    output: lines.splice(0, expected === last ? lines.length : expected.output.length).join(''),
    status: expected === last ? segment.status : undefined,
  }));
}

function withStatus(lines: string[], status: number | undefined): string[] {
  return status === undefined ? lines : [...lines, `[${status}]`];
}

/** Why the session itself went wrong at this segment, if it did. */
function breakdown(
  { ending, status, first, last, ranTogether }: Segment,
  all: Expected[],
  session: Session,
): string | undefined {
  const steps = all.map(({ step }) => step);
  const step = steps[first];
  if (!step) return undefined;
  const left = steps.slice(ranTogether ? first + 1 : last + 1);
  const notReached = left.length > 0 ? `; not reached: ${listOf(left)}` : '';
  const name = listOf(steps.slice(first, ranTogether ? first + 1 : last + 1));
  if (ending === 'limit') return `${name} ${session.exceeded}${notReached}`;
  if (ranTogether || (ending && isUnfinished(step.command))) {
    return `${name} is unfinished, with a quote or a construct left open${notReached}`;
  }
  if (!ending || (left.length === 0 && status !== undefined)) return undefined;
  return `the shell ${status === undefined ? 'was killed' : `ended with status ${status}`} at ${name}${notReached}`;
}

function correctionOf(
  { expected, output, status, errorLines }: Done,
  transcript: Transcript,
  shell: Shell,
): Correction[] {
  const { step, spacing } = expected;
  if (!step.offsets) return [];
  const { indent, steps } = transcript;
  const old = withoutMarks(expected.output);
  const isOutputRight = outputAgrees({ output: old, spacing: [] }, { output, endsBlock: false }, shell);
  const lines = isOutputRight ? old : corrected(old, output, shell);
  const statesStatus = Boolean(status) && (expected.status !== undefined || lines.length === 0);
  const stated = statesStatus ? status : undefined;
  const count = step.shown.length - spacing.length;
  if (step.places || steps.some(({ shown }) => shown.some(isMarked))) {
    return placed(withStatus(withMarks(lines, step, transcript, errorLines), stated), count, step, indent);
  }
  const indented = withStatus(lines, stated).map((line) => line && indent + line);
  return [{ start: step.offsets.shown, end: step.offsets.shown + count, lines: indented }];
}

/** The block's first line that is not as it should be. */
function wrongLine({ expected, output }: Done, shell: Shell): number | undefined {
  const { offsets, shown, places } = expected.step;
  if (!offsets) return undefined;
  const old = withoutMarks(expected.output);
  const right = corrected(old, output, shell);
  const differing = old.findIndex((line, offset) => line !== right[offset]);
  const index = differing >= 0 ? differing : shown.length - expected.spacing.length - 1;
  return index < 0 ? offsets.command : (places?.[index] ?? offsets.shown + index);
}

/** Output that is right is left out where the status is wrong, so that a wildcard does not look like a difference. */
function sidesOf({ expected, output, status }: Done, shell: Shell): [expected: string[], actual: string[]] {
  const statesStatus = expected.status !== undefined;
  const isOnlyStatus = statesStatus && outputAgrees(expected, { output, endsBlock: false }, shell);
  return [
    withStatus(isOnlyStatus ? [] : withoutMarks(expected.output), expected.status),
    withStatus(isOnlyStatus ? [] : linesOf(output), statesStatus ? status : undefined),
  ];
}

function sides(wrong: Done[], shell: Shell): Pick<Finding, 'expected' | 'actual'> {
  const heading = ({ expected }: Done): string[] => (wrong.length > 1 ? [`$ ${expected.step.command}`] : []);
  const side = (index: 0 | 1): string =>
    wrong.flatMap((done) => [...heading(done), ...sidesOf(done, shell)[index]]).join('\n');
  const [expected, actual] = [side(0), side(1)];
  return expected === actual && !wrong.some(({ isMisplaced }) => isMisplaced)
    ? { actual: actual || undefined }
    : { expected, actual: excerpt(actual) };
}

/** The strictest setting under which all these commands would be right. */
function settingThatAccepts(wrong: Done[], shell: Shell): Whitespace | undefined {
  return WHITESPACE.slice(1).find((whitespace) =>
    wrong.every(({ expected, output, status }) =>
      agrees(expected, { output, status, endsBlock: false, whitespace }, shell),
    ),
  );
}

function mismatch(first: Done, wrong: Done[], shell: Shell): string {
  const { expected, output, status } = first;
  const name = nameOf(expected.step);
  const count = wrong.length;
  const others = count > 1 ? `, and ${count - 1} more ${count > 2 ? 'commands differ' : 'command differs'}` : '';
  if (outputAgrees(expected, { output, endsBlock: false }, shell)) {
    if (first.isMisplaced) return `${name} printed that, but its error output is not what is marked so${others}`;
    return `${name} ended with status ${status}${expected.status === undefined ? '' : `, not ${expected.status}`}${others}`;
  }
  const setting = settingThatAccepts(wrong, shell);
  if (!setting) return `${name} printed something else${others}${patternFault(expected.output)}`;
  const trimmed = expectationOf(expected.step.shown.map((line) => line.trimEnd()));
  const observed = { output: output.replace(/(?<![ \t])[ \t]+$/gm, ''), status, endsBlock: false };
  const where = agrees(trimmed, observed, shell) ? 'at the end of a line' : 'only';
  return `${name} differs in white space ${where}${others}; set checks.whitespace to ${setting} to accept that`;
}

/** The first command that failed, unless the block says so with `[N]` or the next command asks for the status. */
function unshownStatus(done: Done[]): Finding['unshownStatus'] {
  const quiet = done.find(
    ({ expected, status }, index) =>
      status && expected.status === undefined && !ASKS_FOR_STATUS.test(done[index + 1]?.expected.step.command ?? ''),
  );
  if (!quiet) return undefined;
  const { step } = quiet.expected;
  const reason = `${nameOf(step)} ended with status ${quiet.status}; --strict needs the line [${quiet.status}] after its output`;
  return { reason, lineOffset: step.offsets?.command };
}

function judgeStatuses(done: Done[]): Finding {
  const wrong = done.find(({ expected, status }) => status !== (expected.status ?? 0));
  if (!wrong) return { status: 'ran', reason: 'it ran, and its output is ignored' };
  const { expected, output, status } = wrong;
  const reason = `${nameOf(expected.step)} ended with status ${status}, not ${expected.status ?? 0}`;
  return { status: 'failed', reason, actual: excerpt(output) || undefined, lineOffset: expected.step.offsets?.command };
}

export function judge(task: TranscriptTask, session: Session, setupOutput: string, shell: Shell): Finding {
  const { transcript, whitespace } = task;
  const all = transcript.steps.map(expectedOf);
  const broken = session.segments.find(
    (segment) => (segment.ranTogether || segment.ending) && breakdown(segment, all, session),
  );
  const segments = broken ? session.segments.slice(0, session.segments.indexOf(broken) + 1) : session.segments;
  const done = segments.flatMap((segment) => share(segment, all.slice(segment.first, segment.last + 1), shell));
  if (!broken && task.ignoresOutput) return judgeStatuses(done);
  if (!broken && transcript.dialect) return judgeTestCase(task, transcript.dialect, segments, setupOutput, shell);
  const isCompared = all.some(statesSomething) || done.some(({ output }) => output === '\n');
  const wrong = done.filter(({ index, expected, output, status, isMisplaced }) => {
    const endsBlock = index === all.length - 1;
    const outputs = endsBlock && session.afterwards ? [output, output + session.afterwards] : [output];
    const isRight = outputs.some((each) => agrees(expected, { output: each, status, endsBlock, whitespace }, shell));
    // With nothing to compare, all that can be asked is that nothing goes wrong.
    return !isRight || isMisplaced || (!isCompared && Boolean(status));
  });
  if (broken) {
    const stopped = done[broken.first];
    const shown = wrong.length > 0 || !stopped ? wrong : [stopped];
    const lineOffset = all[broken.first]?.step.offsets?.command;
    return { status: 'failed', reason: breakdown(broken, all, session), ...sides(shown, shell), lineOffset };
  }
  const [first] = wrong;
  if (!first)
    return isCompared
      ? { status: 'verified', unshownStatus: unshownStatus(done) }
      : { status: 'ran', reason: 'it ran, and shows no output to compare' };
  return {
    status: 'failed',
    reason: mismatch(first, wrong, shell),
    ...sides(wrong, shell),
    lineOffset: wrongLine(first, shell),
    corrections: wrong.flatMap((each) => correctionOf(each, transcript, shell)),
    wrong: wrong.map(({ index, expected: { step }, output, status }) => ({
      index,
      command: step.command,
      shown: step.shown,
      output: excerpt(output),
      status,
    })),
    doubt: doubtAbout(done, wrong.at(-1) ?? first, setupOutput, shell),
  };
}
