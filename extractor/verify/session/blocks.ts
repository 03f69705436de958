/** Runs a transcript, and the blocks that follow it in the same shell. */
import type { TranscriptTask } from '../../checks/task.ts';
import { expectationOf } from '../../tree/listings/expectation.ts';
import { quoted } from '../../tree/listings/transcript.ts';
import type { RunContext } from '../context.ts';
import { excerpt } from '../excerpt.ts';
import { SKIP_STATUS } from '../probes/answer.ts';
import type { Finding } from '../result.ts';
import { linesOf } from './correct.ts';
import { runThroughRunner } from './data-runner.ts';
import { DIALECTS } from './dialects.ts';
import { runSession, type Segment, type Session } from './run.ts';
import type { SessionCommand } from './script.ts';
import { marksErrors } from './streams.ts';
import { judge } from './transcript.ts';

/** With this status, a test of cram or scrut skips its whole file. */
const SKIPS_FILE = 80;

function commandsOf(task: TranscriptTask): SessionCommand[] {
  const { steps, dialect } = task.transcript;
  return steps.map(({ command, input, shown }, index) => {
    if (dialect) return { text: DIALECTS[dialect].command(command, task), needsStatus: true };
    // A wrapped line would be counted as two.
    const separatesErrors = marksErrors(shown) && task.whitespace !== 'wrapped';
    const showsStatus = expectationOf(shown).status !== undefined;
    const needsStatus =
      showsStatus || separatesErrors || Boolean(input || task.ignoresOutput) || index === steps.length - 1;
    return { text: command, input, separatesErrors, needsStatus };
  });
}

async function run(
  setup: SessionCommand[],
  commands: SessionCommand[],
  task: TranscriptTask,
  context: RunContext,
): Promise<Session> {
  const { runner, transcript } = task;
  if (runner) return runThroughRunner(setup, commands, { ...task, runner }, context);
  const all = [...setup, ...commands];
  if (!transcript.dialect) return runSession(all, task, context);
  const env = { TESTSHELL: context.shell.argv[0] ?? '', ...task.env };
  for (let apart = setup.length - 1; ; ) {
    const session = await runSession(all, { ...task, env }, context, true);
    const { ending, first = 0, status } = session.segments.at(-1) ?? {};
    const command = all[first];
    const goesOn = transcript.dialect === 'scrut' && ending === 'exit' && status !== SKIPS_FILE;
    if (!goesOn || !command || first <= apart || first === all.length - 1) return session;
    // In scrut an `exit` ends only its own block, so all runs again with that block in a subshell.
    all[first] = { ...command, text: `(eval ${quoted(command.text)})` };
    apart = first;
  }
}

function setupFinding(prepared: Segment, exceeded?: string): Finding | undefined {
  const { status, ending, ranTogether, output } = prepared;
  if (status === SKIP_STATUS)
    return { status: 'skipped', reason: linesOf(output).at(-1) || 'its set-up says to skip it' };
  if (!ending && !ranTogether && status === 0) return undefined;
  const how = exceeded ?? (ending ? 'ended the shell' : `ended with status ${status}`);
  return { status: 'failed', reason: `the set-up ${how}; no command was reached`, actual: excerpt(output) };
}

function skipsFile({ transcript: { dialect }, scrut }: TranscriptTask, { status, ending }: Segment): boolean {
  const counts = dialect === 'scrut' || (dialect === 'cram' && ending === 'exit');
  return counts && status === (scrut?.skip_document_code ?? SKIPS_FILE);
}

/** The segments that start among these commands, counted from the first of them. */
function partOf({ segments }: Session, start: number, count: number): Segment[] {
  return segments
    .filter(({ first }) => first >= start && first < start + count)
    .map((segment) => ({ ...segment, first: segment.first - start, last: segment.last - start }));
}

export async function runTranscript(task: TranscriptTask, context: RunContext): Promise<Finding> {
  const blocks = [task, ...(task.following ?? [])];
  const setup = task.setup === undefined ? [] : [{ text: task.setup, needsStatus: true }];
  const commands = blocks.flatMap((block) => {
    const seconds = block.timeout ?? context.limits.seconds;
    return commandsOf(block).map((each, index) => (block !== task && index === 0 ? { ...each, seconds } : each));
  });
  const session = await run(setup, commands, task, context);
  const [prepared] = partOf(session, 0, setup.length);
  let start = setup.length;
  const parts = blocks.map((block) => {
    const { length } = block.transcript.steps;
    start += length;
    return { block, segments: partOf(session, start - length, length) };
  });
  const skipping = [{ block: task, segments: prepared ? [prepared] : [] }, ...parts]
    .flatMap(({ block, segments }) => segments.filter((segment) => skipsFile(block, segment)))
    .at(0);
  if (skipping) return { status: 'skipped', reason: `its file skips itself, with status ${skipping.status}` };
  const unprepared = prepared && setupFinding(prepared, session.exceeded);
  if (unprepared) return unprepared;

  let outputBefore = prepared?.output ?? '';
  const findings = parts.map(({ block, segments }, index): Finding => {
    if (segments[0]?.first !== 0)
      return { status: 'failed', reason: 'it was not reached: an earlier block stopped the shell' };
    const isLast = index === parts.length - 1;
    const own = { segments, exceeded: session.exceeded, afterwards: isLast ? session.afterwards : '' };
    const finding = judge(block, own, outputBefore, context.shell);
    if (finding.status === 'failed') outputBefore += segments.map(({ output }) => output).join('');
    if (finding.status === 'failed' || !isLast || session.exceeded === undefined) return finding;
    return { status: 'failed', reason: `after the last command, the shell ${session.exceeded}` };
  });
  const [first, ...following] = findings as [Finding, ...Finding[]];
  return task.following ? { ...first, following } : first;
}
