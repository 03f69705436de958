/** Judges a block of cram or scrut. */
import { diffArrays } from 'diff';
import type { TranscriptTask } from '../../checks/task.ts';
import { expectationOf } from '../../tree/listings/expectation.ts';
import type { Dialect, Step } from '../../tree/listings/transcript.ts';
import type { Shell } from '../context.ts';
import { excerpt, nameOf } from '../excerpt.ts';
import type { Finding } from '../result.ts';
import { MOST_EDITS } from './correct.ts';
import { DIALECTS } from './dialects.ts';
import { doubtAbout } from './doubt.ts';
import { type LinePattern, patternFault, patternsMatch } from './patterns.ts';
import type { Segment } from './run.ts';
import { normaliseExpected } from './shell-messages.ts';

/** A line of output as it was printed, and as it may be published. */
interface Line {
  verbatim: string;
  anonymous: string;
}

interface Pattern extends LinePattern<Line> {
  text: string;
}

const ANY_OUTPUT = /^(?:\* \(gl(?:ob)?|\.\* \(re(?:gex)?)\*\)$/;

function patternOf(text: string, dialect: Dialect, shell: Shell): Pattern {
  const own = DIALECTS[dialect].pattern(text);
  const normal = normaliseExpected(text, shell);
  const ofAnyShell = normal === text ? own : DIALECTS[dialect].pattern(normal);
  const test = ({ verbatim, anonymous }: Line): boolean =>
    own.test(verbatim) || (anonymous !== verbatim && ofAnyShell.test(anonymous));
  return { ...own, text, test };
}

/** The output as the test would show it, in the words of the expected lines wherever those still match. */
function rewritten(patterns: Pattern[], lines: Line[], written: (line: Line) => string): string[] {
  const comparator = (pattern: Pattern | Line, line: Pattern | Line): boolean =>
    (pattern as Pattern).test(line as Line);
  const changes = diffArrays<Pattern | Line>(patterns, lines, { comparator, maxEditLength: MOST_EDITS });
  if (!changes) return lines.map(written);
  const [old, kept] = [[...patterns].reverse(), [] as Array<Pattern | Line>];
  const isTaken = (line: Line, last = kept.at(-1)): boolean =>
    [last, old.at(-1)].some((each) => each && 'test' in each && each.repeats && each.test(line));
  for (const { added, removed, value } of changes) {
    for (const item of value) {
      const pattern = added ? undefined : old.pop();
      if (pattern && (!removed || pattern.isOptional)) kept.push(pattern);
      else if (added && !isTaken(item as Line)) kept.push(item);
    }
  }
  const tests = kept.map((each) => ('test' in each ? each : { test: (line: Line) => line === each }));
  return patternsMatch(tests, lines)
    ? kept.map((each) => ('test' in each ? each.text : written(each)))
    : lines.map(written);
}

function compare(step: Step, segment: Segment, task: TranscriptTask, dialect: Dialect, shell: Shell) {
  const rules = DIALECTS[dialect];
  const { bytes = { verbatim: '', anonymous: '' }, ending } = segment;
  // cram never learns the status of a command that ends the shell.
  const status = dialect === 'cram' && ending ? 0 : (segment.status ?? 0);
  const anonymous = rules.lines(bytes.anonymous, task);
  const lines = rules.lines(bytes.verbatim, task).map((verbatim, index) => ({
    verbatim,
    anonymous: anonymous[index] ?? verbatim,
  }));
  const written = (line: Line): string => rules.written(line.anonymous);
  // In cram the status is one more line of output, which a pattern can match.
  const ended = `[${status}]`;
  if (dialect === 'cram' && status) lines.push({ verbatim: `${ended}\n`, anonymous: `${ended}\n` });
  const stated = dialect === 'scrut' ? step.shown.findLast((line) => /^\[\d+\]$/.test(line)) : undefined;
  const shown = stated === undefined ? step.shown : step.shown.toSpliced(step.shown.lastIndexOf(stated), 1);
  const patterns = shown.map((text) => patternOf(text, dialect, shell));
  const isOutputRight = patternsMatch(patterns, lines);
  const isRight = isOutputRight && (dialect === 'cram' || (stated ?? '[0]') === ended);
  const output = isOutputRight ? shown : rewritten(patterns, lines, written);
  const right = dialect === 'scrut' && (status || stated === ended) ? [...output, ended] : output;
  return { step, isRight, right, status, output: segment.output, expected: { ...expectationOf(step.shown), step } };
}

function mismatch({ step, right, status }: ReturnType<typeof compare>): string {
  if (step.command === '') return 'these lines are indented as output, and follow no command';
  const [shown, found] = [expectationOf(step.shown), expectationOf(right)];
  const isOnlyStatus = shown.output.join('\n') === found.output.join('\n') && (shown.status ?? 0) !== status;
  const what = isOnlyStatus ? `ended with status ${status}, not ${shown.status ?? 0}` : 'printed something else';
  return `${nameOf(step)} ${what}${patternFault(step.shown)}`;
}

/** `segments` has one for each step. */
export function judgeTestCase(
  task: TranscriptTask,
  dialect: Dialect,
  segments: Segment[],
  setupOutput: string,
  shell: Shell,
): Finding {
  const { steps } = task.transcript;
  const done = steps.flatMap((step, index) =>
    segments[index] ? [compare(step, segments[index], task, dialect, shell)] : [],
  );
  const wrong = done.filter(({ isRight }) => !isRight);
  const [first] = wrong;
  if (!first) {
    const takesAll = ({ shown }: Step): boolean => shown.length > 0 && shown.every((line) => ANY_OUTPUT.test(line));
    return steps.every(takesAll) ? { status: 'ran', reason: 'it ran, and accepts any output' } : { status: 'verified' };
  }
  const side = (linesOf: (each: ReturnType<typeof compare>) => string[]): string =>
    wrong.flatMap((each) => [...(wrong.length > 1 ? [`$ ${each.step.command}`] : []), ...linesOf(each)]).join('\n');
  const { shown, offsets } = first.step;
  const differing = shown.findIndex((line, index) => line !== first.right[index]);
  return {
    status: 'failed',
    reason: mismatch(first),
    expected: side(({ step }) => step.shown),
    actual: excerpt(side(({ right }) => right)),
    lineOffset: differing < 0 ? offsets?.command : (offsets?.shown ?? 0) + differing,
    corrections: wrong.flatMap(({ step: { command, offsets, shown }, right }) =>
      offsets && command ? [{ start: offsets.shown, end: offsets.shown + shown.length, lines: right }] : [],
    ),
    doubt: doubtAbout(wrong, wrong.at(-1) ?? first, setupOutput, shell),
  };
}
