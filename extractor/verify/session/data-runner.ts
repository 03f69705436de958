/** Runs a block through a program that `checks.runners` names, and tells what each statement of it printed. */
import { afterContinuation } from '../../checks/data-runners.ts';
import type { TranscriptTask } from '../../checks/task.ts';
import type { DataRunner } from '../../config/programs.ts';
import type { RunContext } from '../context.ts';
import { runSession, type Segment, type Session } from './run.ts';
import type { SessionCommand } from './script.ts';

function linesAfter(earlier: string | undefined, text: string | undefined): string | undefined {
  if (!earlier || text === undefined) return text;
  if (text.startsWith(earlier)) return text.slice(earlier.length);
  // What the earlier statements print may change from run to run.
  return text
    .split(/(?<=\n)/)
    .slice(earlier.split(/(?<=\n)/).length)
    .join('');
}

/** Without the greeting, the prompts and the farewell of a program that prompts even on a pipe. */
function withoutPrompts(output: string, runner: DataRunner, prompt: string, count: number): string {
  const answers = output.split(prompt).slice(1);
  return (answers.length > count ? answers.slice(0, -1) : answers)
    .map((answer) => {
      let rest = answer;
      for (let next: string | undefined = rest; next !== undefined; next = afterContinuation(runner, rest)) rest = next;
      return rest;
    })
    .join('');
}

/**
 * A program on a pipe does not say where the answer to one statement ends. So it is run once for each statement, on
 * all of them up to that one, and the answer is what the run adds to the last.
 */
export async function runThroughRunner(
  setup: SessionCommand[],
  statements: SessionCommand[],
  task: TranscriptTask & Required<Pick<TranscriptTask, 'runner'>>,
  context: RunContext,
): Promise<Session> {
  const { command, file, prompt, earlier = [] } = task.runner;
  const separatesErrors = statements.length === 1 && statements[0]?.separatesErrors;
  const run = (texts: string[]): Promise<Session> => {
    const input = file === undefined ? texts : task.input?.replace(/\n$/, '').split('\n');
    const files = file === undefined ? task.files : { ...task.files, [file]: `${texts.join('\n')}\n` };
    // In a subshell, an `exec` or `exit` of the command does not end the session.
    const own = { text: `(\n${command}\n)`, input, separatesErrors, needsStatus: true };
    return runSession([...setup, own], { ...task, files }, context);
  };
  const greeting = prompt === undefined ? undefined : (await run([])).segments[setup.length];
  const prompts = prompt !== undefined && greeting?.output.includes(prompt) === true;
  const answerIn = ({ segments }: Session, count: number): Segment | undefined => {
    const own = segments[setup.length];
    return own && prompts ? { ...own, output: withoutPrompts(own.output, task.runner, prompt, count) } : own;
  };

  const texts = [...earlier];
  let before = earlier.length > 0 ? answerIn(await run(texts), texts.length) : prompts ? undefined : greeting;
  let session: Session = { segments: [], afterwards: '' };
  const answers: Segment[] = [];
  for (const { text } of statements) {
    texts.push(text);
    session = await run(texts);
    const own = answerIn(session, texts.length);
    if (!own) break;
    const index = setup.length + answers.length;
    const [output = '', errors] = [linesAfter(before?.output, own.output), linesAfter(before?.errors, own.errors)];
    // A program that goes on after an error may keep that status to its end.
    const status = own.status === before?.status ? 0 : own.status;
    answers.push({ ...own, first: index, last: index, output, errors, status });
    if (own.ending) break;
    before = own;
  }
  return { ...session, segments: [...session.segments.slice(0, setup.length), ...answers] };
}
