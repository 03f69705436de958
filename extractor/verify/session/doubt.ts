/** Tells when a session's output may come from something that was missing, and so must not be written by `--update`. */
import type { Expectation } from '../../tree/listings/expectation.ts';
import type { Shell } from '../context.ts';
import { linesMatch, outputAgrees, statesSomething } from './expectation.ts';
import { saysMissing } from './missing.ts';

interface Attempt {
  expected: Expectation & { step: { command: string } };
  output: string;
  status?: number;
}

/** The statuses with which a shell says that it could not run a command. */
const NOT_RUN = [126, 127];
const LISTS_FILES = /^(?:ls|find|tree)\b/;
const SPEAKER = /^[^\s:]+: /;

function quoted(text: string): string {
  return `\`${text.trim().split('\n')[0]?.slice(0, 100)}\``;
}

/** Programs word their errors freely, so a failure counts whatever it prints, unless the block shows it. */
function failsUnshown({ expected, output, status }: Attempt, next: Attempt | undefined, shell: Shell): boolean {
  if (!status || status === expected.status) return false;
  if (expected.status) return NOT_RUN.includes(status);
  if (outputAgrees(expected, { output, endsBlock: false }, shell)) {
    return !statesSomething(expected) && !next?.expected.step.command.includes('$?');
  }
  const speaker = SPEAKER.exec(output)?.[0];
  return NOT_RUN.includes(status) || speaker === undefined || !expected.output[0]?.startsWith(speaker);
}

function doubtOf(attempt: Attempt, next: Attempt | undefined, shell: Shell): string | undefined {
  const { expected, output, status } = attempt;
  const { command } = expected.step;
  const shownErrors = new Set(expected.output.filter(saysMissing));
  const isShown = (line: string): boolean =>
    shownErrors.has(line) || [...shownErrors].some((shown) => linesMatch([shown], `${line}\n`, shell));
  const error = output.split('\n').find((line) => saysMissing(line) && !command.includes(line) && !isShown(line));
  if (error !== undefined) return `${quoted(command)} lacks something: ${quoted(error)}`;
  if (output === '' && expected.output.length > 0 && LISTS_FILES.test(command)) {
    return `${quoted(command)} found no files`;
  }
  if (!failsUnshown(attempt, next, shell)) return undefined;
  if (NOT_RUN.includes(status ?? 0)) return `${quoted(command)} lacks a program, by its status ${status}`;
  return `${quoted(command)} ended with status ${status}; if it is meant to fail, end its output with a line [${status}]`;
}

/** Why the output up to the command `last` is in doubt. What one command lacks also spoils the output of those after it. */
export function doubtAbout(attempts: Attempt[], last: Attempt, setupOutput: string, shell: Shell): string | undefined {
  const error = setupOutput.split('\n').find(saysMissing);
  if (error !== undefined) return `the commands before this block lack something: ${quoted(error)}`;
  for (const [index, attempt] of attempts.entries()) {
    const doubt = doubtOf(attempt, attempts[index + 1], shell);
    if (doubt || attempt === last) return doubt;
  }
  return undefined;
}
