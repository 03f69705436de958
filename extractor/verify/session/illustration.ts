/**
 * A Texinfo example is written for a reader, who has the files that it names, has followed the page so far, and does
 * not expect the author's date or user name. A failure for such a reason says nothing about the program.
 */
import type { TranscriptTask } from '../../checks/task.ts';
import { expectationOf, WILDCARD } from '../../tree/listings/expectation.ts';
import { withoutMarks } from '../../tree/listings/marks.ts';
import type { RunContext } from '../context.ts';
import { SKIP_STATUS } from '../probes/answer.ts';
import type { Finding, WrongCommand } from '../result.ts';
import { SCRATCH_INSIDE } from '../sandbox/sandbox.ts';
import { isAboutMachine } from './about-machine.ts';
import { statesSomething } from './expectation.ts';
import { lacksProgram } from './missing.ts';

const NO_FILE = /No such file or directory/;
const COMMAND_NOT_FOUND = 127;
/** `program: ` or, by GNU's standards, `program:file:line: `. */
const COMPLAINT = /^[^\s:]+(?::[^\s:]+:\d+)?: /;
const NOT_SHELL = /^\w*sh: .*(?:not found$|[Ss]yntax error)/;
const LOCALE = /\b(?:LANG|LC_[A-Z]+)=["']?([a-z]{2,3}_[A-Z]{2}[\w.@-]*)/;
const SAYS_NO_FILE = /no\s+such\s+file/i;

/** Errors that the block does not show. */
function complaintsOf({ output, shown }: WrongCommand): string[] {
  const own = new Set(withoutMarks(shown));
  return output.split('\n').filter((line) => COMPLAINT.test(line) && !own.has(line));
}

/** The file that the command or its input names, and that it does not find. */
function missingFile(wrong: WrongCommand, input: readonly string[] = []): string | undefined {
  const line = complaintsOf(wrong).find((each) => NO_FILE.test(each)) ?? '';
  const words =
    line
      .replace(COMPLAINT, '')
      .replace(NO_FILE, '')
      .match(/[\p{L}\p{N}_.@+*?~/-]+/gu) ?? [];
  return words.findLast((word) => /\w/.test(word) && [wrong.command, ...input].some((text) => text.includes(word)));
}

function lackOfFile(wrong: WrongCommand[], { transcript: { steps } }: TranscriptTask): string | undefined {
  const [first] = wrong;
  const name = first && missingFile(first, steps[first.index]?.input);
  if (!name || wrong.flatMap(complaintsOf).some((line) => !NO_FILE.test(line) || lacksProgram(line))) return undefined;
  // An example of the error itself needs no file.
  if (SAYS_NO_FILE.test(withoutMarks(first.shown).join(' '))) return undefined;
  const runsTheFile = (each: WrongCommand): boolean => each !== first && each.command.startsWith(`./${name}`);
  if (wrong.some((each) => each.status === COMMAND_NOT_FOUND && !runsTheFile(each))) return undefined;
  const before = steps.slice(0, first.index);
  const showsOutput = steps.some(({ shown }) => statesSomething(expectationOf(shown)));
  // A command before it may have been meant to make the file.
  const mayBeMade = showsOutput ? before.length > 0 : before.some(({ command }) => command.includes(name));
  // A block that shows one file and then reads another has a slip in it.
  const showsIt = first.command === `cat ${name}` && steps.length > 1 && !first.shown.includes(WILDCARD);
  if (showsIt || (mayBeMade && !name.startsWith('/'))) return undefined;
  return `it needs the file ${name}, which is not here and which the manual does not show in full`;
}

async function lackOfLocale({ command }: WrongCommand, context: RunContext): Promise<string | undefined> {
  const name = LOCALE.exec(command)?.[1];
  if (name === undefined) return undefined;
  const { status, stdout } = await context.once('locales', () =>
    context.withWorkspace({}, (workspace) => workspace.run(['locale', '-a'], { env: { PATH: workspace.wholePath } })),
  );
  const fold = (text: string): string => text.toLowerCase().replaceAll('-', '');
  const isMissing = status === 0 && !fold(stdout.toString()).split('\n').includes(fold(name));
  return isMissing ? `needs the locale ${name}, which is not installed` : undefined;
}

function skipped(reason: string, isByDesign = false): Finding {
  return { status: 'skipped', reason, isByDesign };
}

/** The skip that the failure comes to, if every command that went wrong has an excuse. */
async function excuse(finding: Finding, task: TranscriptTask, context: RunContext): Promise<Finding | undefined> {
  const { wrong = [], reason = '' } = finding;
  const showsOutput = task.transcript.steps.some(({ shown }) => statesSomething(expectationOf(shown)));
  if (!showsOutput && /^`.*` did not finish in/.test(reason)) return skipped(`it shows no output, and ${reason}`);
  const [first] = wrong;
  if (first?.status === SKIP_STATUS) return skipped(`it asks to be skipped, by status 77: ${first.output.trim()}`);
  const lack = lackOfFile(wrong, task);
  if (lack) return skipped(lack);
  const excuses: Finding[] = [];
  for (const each of wrong) {
    const locale = await lackOfLocale(each, context);
    const hasError = Boolean(each.status) || complaintsOf(each).some((line) => /: .*: /.test(line));
    const varies = (!task.runner && isAboutMachine(each.command)) || each.output.includes(`${SCRATCH_INSIDE}/`);
    if (locale) excuses.push(skipped(locale));
    else if (varies && !hasError)
      excuses.push(
        skipped(`\`${each.command.split('\n')[0]}\` prints what depends on the machine, the time or chance`, true),
      );
    else return undefined;
  }
  return excuses.find(({ isByDesign }) => !isByDesign) ?? excuses[0];
}

/** A block that was only guessed to be commands is no error if it is not. */
export function excuseGuess(finding: Finding, { isGuess, runner, transcript }: TranscriptTask): Finding {
  if (!isGuess || finding.status !== 'failed') return finding;
  const said = (finding.actual ?? '').split('\n').filter((line) => !finding.expected?.includes(line));
  if (runner) {
    if (transcript.steps.some(({ offsets }) => offsets)) return finding;
    return skipped(`it shows no output, and does not run by itself: ${said[0] ?? finding.reason}`, true);
  }
  // A command that ran well and printed something else was a command.
  const [first] = finding.wrong ?? [];
  if (first?.status === 0 && first.output !== '' && complaintsOf(first).length === 0) return finding;
  const error = said.find((line) => NOT_SHELL.test(line)) ?? /is unfinished.*/.exec(finding.reason ?? '')?.[0];
  return error ? skipped(`it has no prompt, and the shell cannot run it (${error}); see checks.language`) : finding;
}

/** What a failed example comes to when it is read as an illustration. */
export async function asIllustration(
  failure: Finding,
  task: TranscriptTask,
  context: RunContext,
  run: (task: TranscriptTask) => Promise<Finding>,
): Promise<Finding> {
  let [finding, current] = [failure, task];
  const adopt = (other: Finding, changed: TranscriptTask, how: string): void => {
    [finding, current] = [{ ...other, reason: other.reason ? `${other.reason}; ${how}` : how }, changed];
  };
  const { earlier } = task.illustration ?? {};
  if (earlier && finding.doubt) {
    const setup = [task.setup, earlier.setup, ':'].filter(Boolean).join('\n');
    const continued = { ...task, setup, files: { ...earlier.files, ...task.files } };
    const again = await run(continued);
    const isBetter = again.status === 'failed' ? again.wrong && !again.doubt : again.status !== 'skipped';
    if (isBetter) adopt(again, continued, 'it was run after the examples before it on the page');
  }
  // GNU programs quote with ASCII only in the C locale.
  if (finding.status === 'failed' && finding.actual?.includes('‘') && finding.expected?.includes("'")) {
    const inC = { ...current, env: { LC_ALL: 'C', ...current.env } };
    adopt(await run(inC), inC, 'it was run in the C locale, whose quotes it shows');
  }
  return finding.status === 'failed' ? ((await excuse(finding, task, context)) ?? finding) : finding;
}
