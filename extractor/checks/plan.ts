import type { Binding } from '../config/checks.ts';
import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { ProgramBlockError } from '../tree/listings/block-error.ts';
import type { Classification } from '../tree/listings/classify.ts';
import { type Listing, sourceLineOf } from '../tree/listings/listing.ts';
import { parseTranscript, type Step } from '../tree/listings/transcript.ts';
import { programTask } from './programs/index.ts';
import type { Planners, ProgramBlock } from './programs/task.ts';
import type { Preparation, SkipTask, Task } from './task.ts';

/** What bindings and a fence's attributes say about a block. */
export type Settings = Partial<Binding> & { others: Map<string, string> } & Pick<ProgramBlock, 'doctest'>;

export interface Planning {
  runners: Planners;
  diagnostics: Diagnostics;
}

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

/** A script that someone has said how to run is held to that, as the one command of a transcript. */
function scriptTask(text: string, isGuess: boolean, preparation: Preparation, settings: Settings): Task {
  const { output, status, after, setup, input, files } = settings;
  if ([output, status, after, setup, input, files].every((setting) => setting === undefined)) {
    return { type: 'script', text, isGuess, ...preparation, arg0: undefined, whitespace: undefined };
  }
  const printed = output === undefined ? undefined : output.replace(/\n$/, '').split('\n');
  const shown = [...(output === '' ? [] : (printed ?? ['...'])), ...(status === undefined ? [] : [`[${status}]`])];
  const steps = [{ command: text, shown }, ...stepsAfter(settings)];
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

export function planTask(
  listing: Listing,
  classification: Classification,
  settings: Settings,
  manual: Manual,
  planning: Planning,
): Task {
  if (settings.skip !== undefined) return skip(settings.skip);
  const preparation = preparationOf(manual, settings);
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
      const { steps, indent } = classification.transcript;
      return { type: 'transcript', transcript: { steps: [...steps, ...stepsAfter(settings)], indent }, ...preparation };
    }
    case 'script': {
      const { isGuess } = classification;
      return forRunner('sh', isGuess) ?? scriptTask(listing.text, isGuess, preparation, settings);
    }
    case 'program': {
      const { language, isGuess } = classification;
      return forRunner(language, isGuess) ?? skip(noRunnerFor(language));
    }
    default:
      return skip(classification.reason);
  }
}
