import type { Binding } from '../config/checks.ts';
import type { DataRunner } from '../config/programs.ts';
import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { ProgramBlockError } from '../tree/listings/block-error.ts';
import type { Classification } from '../tree/listings/classify.ts';
import { codeOf, type Listing, sourceLineOf } from '../tree/listings/listing.ts';
import { parseTranscript, type Step } from '../tree/listings/transcript.ts';
import { runnerFor, runnerSteps } from './data-runners.ts';
import { programTask } from './programs/index.ts';
import type { Planners, ProgramBlock } from './programs/task.ts';
import { scrutSettings } from './scrut.ts';
import type { Preparation, SkipTask, Task, TranscriptTask } from './task.ts';

/** What bindings and a fence's attributes say about a block. */
export type Settings = Partial<Binding> & { others: Map<string, string> } & Pick<ProgramBlock, 'doctest'>;

export interface Planning {
  runners: Planners;
  diagnostics: Diagnostics;
}

/** What may open a runner's command, and is no program to look for. */
const SHELL_WORDS = [
  '.',
  'case',
  'cd',
  'command',
  'eval',
  'exec',
  'export',
  'for',
  'if',
  'read',
  'set',
  'source',
  'ulimit',
  'umask',
  'until',
  'while',
];

export const MALFORMED = 'it is malformed';

function skip(reason: string): SkipTask {
  return { type: 'skip', reason };
}

export function noRunnerFor(language: string): string {
  return `there is no runner for ${language}`;
}

function preparationOf(manual: Manual, settings: Settings): Preparation {
  const { input, files, env, arg0, needs, timeout } = settings;
  const setup = [manual.source.config.checks.setup, settings.setup].filter(Boolean).join('\n') || undefined;
  const whitespace = settings.whitespace ?? manual.source.config.checks.whitespace;
  return { setup, input, files, env, arg0, needs, timeout, whitespace };
}

function stepsAfter({ after }: Settings): Step[] {
  const steps = parseTranscript(after?.replace(/\n$/, '') ?? '', true)?.steps ?? [];
  return steps.map(({ command, shown }) => ({ command, shown }));
}

function statedOutput({ output, status }: Settings): string[] {
  const printed = output === undefined ? undefined : output.replace(/\n$/, '').split('\n');
  return [...(output === '' ? [] : (printed ?? ['...'])), ...(status === undefined ? [] : [`[${status}]`])];
}

/** The task for a language of `checks.runners`. */
function dataRunnerTask(
  listing: Listing,
  runner: DataRunner,
  isGuess: boolean,
  preparation: Preparation,
  settings: Settings,
): Task {
  const steps = runnerSteps(listing, runner, statedOutput(settings));
  if (steps.every(({ command }) => command.trim() === '')) return skip('sample output: it has no input');
  const program = /^\s*([\w.+-]+)(?:\s|$)/.exec(runner.command)?.[1];
  const needs = [...(program && !SHELL_WORDS.includes(program) ? [program] : []), ...(preparation.needs ?? [])];
  const isStated = settings.output !== undefined || settings.status !== undefined;
  const transcript = { steps, indent: '' };
  return { type: 'transcript', transcript, runner, isGuess: isGuess && !isStated, ...preparation, needs };
}

/** A script that someone has said how to run is held to that, as the one command of a transcript. */
function scriptTask(text: string, isGuess: boolean, preparation: Preparation, settings: Settings): Task {
  const { output, status, after, setup, input, files } = settings;
  if ([output, status, after, setup, input, files].every((setting) => setting === undefined)) {
    return { type: 'script', text, isGuess, ...preparation, arg0: undefined, whitespace: undefined };
  }
  const steps = [{ command: text, shown: statedOutput(settings) }, ...stepsAfter(settings)];
  return { type: 'transcript', transcript: { steps, indent: '' }, ...preparation };
}

/** The task of a runner other than the plain shell session, if the block is for one. */
function runnerTask(
  listing: Listing,
  block: Pick<ProgramBlock, 'language' | 'isGuess' | 'preparation' | 'config'>,
  { others: attributes, drive, output, doctest }: Settings,
  { runners, diagnostics }: Planning,
): Task | undefined {
  try {
    return programTask({ ...block, text: listing.text, attributes, drive, output, doctest }, runners);
  } catch (error) {
    if (!(error instanceof ProgramBlockError)) throw error;
    const line = sourceLineOf(listing, error.lineOffset);
    diagnostics.report('check-invalid', error.message, { file: listing.file, line });
    return skip(`${MALFORMED}: ${error.message}`);
  }
}

function scrutTask(task: TranscriptTask, listing: Listing, { diagnostics }: Planning): Task {
  const scrut = scrutSettings(listing);
  if (typeof scrut !== 'string') {
    if (scrut.total_timeout !== undefined) {
      const message = '"total_timeout" limits each block that has no timeout, and not the sum of them';
      diagnostics.report('setting-unused', message, { file: listing.file, line: 1 });
    }
    return { ...task, scrut, timeout: task.timeout ?? scrut.timeout ?? scrut.total_timeout };
  }
  diagnostics.report('setting-unused', `this block is not run, since ${scrut}`, listing);
  return { ...skip(scrut), isWithheld: true };
}

export function planTask(
  listing: Listing,
  classification: Classification,
  settings: Settings,
  manual: Manual,
  planning: Planning,
): Task {
  if (settings.skip !== undefined) return skip(settings.skip);
  const preparation = preparationOf(manual, settings);
  const ignoring = settings.ignoreOutput ? { ignoresOutput: true } : {};
  const forRunner = (language: string, isGuess: boolean): Task | undefined => {
    const block = {
      language: language.toLowerCase(),
      isGuess: isGuess && !settings.drive,
      preparation,
      config: manual.source.config.checks,
    };
    return runnerTask(listing, block, settings, planning);
  };
  switch (classification.kind) {
    case 'transcript': {
      const { transcript: own, isGuess } = classification;
      const transcript = { ...own, steps: [...own.steps, ...stepsAfter(settings)] };
      const task: TranscriptTask = { type: 'transcript', transcript, isGuess, ...preparation, ...ignoring };
      if (own.dialect) task.whitespace = undefined;
      return own.dialect === 'scrut' ? scrutTask(task, listing, planning) : task;
    }
    case 'script': {
      const { isGuess } = classification;
      return forRunner('sh', isGuess) ?? scriptTask(codeOf(listing), isGuess, preparation, settings);
    }
    case 'program': {
      const { language, isGuess } = classification;
      const own = runnerFor(language, manual.source.config.checks.runners ?? {});
      if (own) return dataRunnerTask(listing, own, isGuess, { ...preparation, ...ignoring }, settings);
      return forRunner(language, isGuess) ?? skip(noRunnerFor(language));
    }
    default:
      return skip(classification.reason);
  }
}
