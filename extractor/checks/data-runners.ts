/** The languages that `checks.runners` adds. A block becomes a transcript whose commands are the program's input. */
import type { DataRunner } from '../config/programs.ts';
import { partInput, type Row, rowsOf, showing } from '../tree/listings/conventions.ts';
import { WILDCARD } from '../tree/listings/expectation.ts';
import type { Listing } from '../tree/listings/listing.ts';
import { isMarked } from '../tree/listings/marks.ts';
import type { Step } from '../tree/listings/transcript.ts';

type Runners = Readonly<Record<string, DataRunner>>;

/** sqlite3's `   ...> ` and Python's `... `. */
const USUAL_CONTINUATION = /^(?: *\.\.\.>(?: |$)|\.\.\. )/;

export function runnerFor(language: string, runners: Runners): DataRunner | undefined {
  return Object.entries(runners).find(([name]) => name.toLowerCase() === language.toLowerCase())?.[1];
}

/** What follows the prompt, whose last space may be lost at the end of a line. */
function after(prompt: string, line: string): string | undefined {
  if (line.startsWith(prompt)) return line.slice(prompt.length);
  return line === prompt.trimEnd() ? '' : undefined;
}

/** The line without the prompt that asks for the rest of a statement, if it has that prompt. */
export function afterContinuation({ continuation }: DataRunner, line: string): string | undefined {
  const prompt = continuation ?? USUAL_CONTINUATION.exec(line)?.[0];
  return prompt === undefined ? undefined : after(prompt, line);
}

function opensWith({ prompt }: DataRunner, { lines }: Listing): boolean {
  const first = lines.find(({ text }) => text.trim() !== '');
  return prompt !== undefined && Boolean(after(prompt, first?.text ?? ''));
}

/** The language whose prompt opens the block. */
export function languageByPrompt(listing: Listing, runners: Runners): string | undefined {
  return Object.entries(runners).find(([, runner]) => opensWith(runner, listing))?.[0];
}

function stepOf(typed: Row[], printed: Row[]): Step {
  const command = typed.map(({ text }) => text).join('\n');
  return showing(command, typed[0]?.place ?? 0, printed, (typed.at(-1)?.place ?? 0) + 1);
}

function statementsOf(listing: Listing, runner: DataRunner): Step[] {
  const statements: Array<{ typed: Row[]; printed: Row[] }> = [];
  for (const row of rowsOf(listing)) {
    const current = statements.at(-1);
    const first = after(runner.prompt ?? '', row.text);
    const next = current?.printed.length === 0 ? afterContinuation(runner, row.text) : undefined;
    if (next !== undefined) current?.typed.push({ ...row, text: next });
    else if (first === undefined) current?.printed.push(row);
    else if (first.trim() !== '') statements.push({ typed: [{ ...row, text: first }], printed: [] });
  }
  return statements.map(({ typed, printed }) => stepOf(typed, printed));
}

/** `stated` is what a binding says that the block prints. */
export function runnerSteps(listing: Listing, runner: DataRunner, stated?: string[]): Step[] {
  if (opensWith(runner, listing)) return statementsOf(listing, runner);
  const rows = rowsOf(listing);
  if (!rows.some(({ text }) => isMarked(text))) {
    return [{ command: rows.map(({ text }) => text).join('\n'), shown: stated ?? [WILDCARD] }];
  }
  const { typed, printed } = partInput(rows, true);
  return [stepOf(typed, printed)];
}
