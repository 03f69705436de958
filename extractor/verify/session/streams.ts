/** A command whose output has `@error{}` lines is run with its error output apart, so that the marks are checked. */
import { WILDCARD } from '../../tree/listings/expectation.ts';
import { isMarked, isMarkedAsError, withoutMarks } from '../../tree/listings/marks.ts';

export interface Merged {
  output: string;
  /** The lines that came as error output. */
  errorLines: string[];
  /** A marked line was not printed on the stream that its mark names. */
  isMisplaced: boolean;
}

/** A wildcard for whole lines hides how many of them are errors. */
export function marksErrors(shown: readonly string[]): boolean {
  return shown.some(isMarkedAsError) && !withoutMarks(shown).some((line) => line.trim() === WILDCARD);
}

function linesIn(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The two streams in the order shown. Their true order depends on buffering, and is not that of a terminal. */
export function mergeStreams(shown: readonly string[], stdout: string, stderr: string): Merged {
  const [printed, errors] = [linesIn(stdout).reverse(), linesIn(stderr).reverse()];
  let isMisplaced = false;
  const lines = shown.flatMap((line) => {
    // A program may print the mark itself.
    const isLiteral = printed.at(-1)?.replace(/\n$/, '') === line;
    const isError = isMarked(line) ? !isLiteral && isMarkedAsError(line) : errors.at(-1) === `${line}\n`;
    const taken = (isError ? errors : printed).pop();
    if (taken === undefined && isMarked(line)) isMisplaced = true;
    return taken ?? [];
  });
  const all = [...lines, ...printed.reverse(), ...errors.reverse()];
  const output = all.map((line, index) => (line.endsWith('\n') || index === all.length - 1 ? line : `${line}\n`));
  return { output: output.join(''), errorLines: linesIn(stderr).map((line) => line.replace(/\n$/, '')), isMisplaced };
}
