/** Transcripts as Texinfo authors write them: with typed input, notes, marked output and often no prompt. */
import { WILDCARD } from './expectation.ts';
import type { ListingLine } from './lines.ts';
import { codeOf, type Listing } from './listing.ts';
import { isMarked } from './marks.ts';
import { ShellScanner } from './shell-scanner.ts';
import { isBarePrompt, isUnfinished, parseTranscript, type Step, type Transcript } from './transcript.ts';

/** A line, with its offset in the block. */
export interface Row extends ListingLine {
  place: number;
}

const END_OF_INPUT = /^\s*<?(?:\^|(?:c|ctrl|ctl|control)>?[-+]<?)d>?\s*$/i;
const INLINE_MARK = /(?<=\S)[ \t]+(?=⊣|⇒|error→)/g;

/** The lines that are more than a note. */
export function rowsOf({ lines }: Listing): Row[] {
  return lines.map((line, place) => ({ ...line, place })).filter(({ text, hasNote }) => text !== '' || !hasNote);
}

export function showing(command: string, start: number, rows: readonly Row[], end: number): Step {
  const places = rows.map(({ place }) => place);
  return { command, shown: rows.map(({ text }) => text), offsets: { command: start, shown: places[0] ?? end }, places };
}

function isOutput({ text }: Row): boolean {
  return isMarked(text) || /^\s*\.\.\.\s*$|^\[\d{1,3}\]$/.test(text);
}

/**
 * Tells the lines that are typed from those that are printed. Input is in `@kbd`, or else is whatever has no mark
 * where the output has one. Ctrl-d ends it.
 */
export function partInput(rows: readonly Row[], isInputUnmarked: boolean): { typed: Row[]; printed: Row[] } {
  const isKeyboard = (row: Row): boolean => row.beforeTyped?.trim() === '' && !isMarked(row.text);
  const end = isInputUnmarked || rows.some(isKeyboard) ? rows.findIndex(({ text }) => END_OF_INPUT.test(text)) : -1;
  const last = end >= 0 ? end : rows.findLastIndex(({ text }) => text.trim() !== '' && !isBarePrompt(text));
  const isTyped = (row: Row, index: number): boolean =>
    index <= last && (isKeyboard(row) || (isInputUnmarked && !isOutput(row)));
  return {
    typed: rows.filter((row, index) => index !== end && isTyped(row, index)),
    printed: rows.filter((row, index) => index !== end && !isTyped(row, index)),
  };
}

function withInput(step: Step, rows: readonly Row[]): Step {
  const { command, offsets = { command: 0, shown: 0 }, shown } = step;
  const plain = showing(command, offsets.command, rows, offsets.shown);
  const hasKeyboard = rows.some(({ beforeTyped }) => beforeTyped?.trim() === '');
  const { typed, printed } = partInput(rows, !hasKeyboard && rows.some(({ text }) => isMarked(text)));
  if (printed.length === rows.length) return rows.length === shown.length ? step : plain;
  const fed = showing(command, offsets.command, printed, (typed.at(-1)?.place ?? offsets.shown) + 1);
  return { ...fed, input: typed.map(({ text }) => text), ifUnread: plain };
}

/** Moves a result that stands after the command, on its line, to the output. */
function withInlineResult(step: Step, lines: readonly ListingLine[]): Step {
  const { command, offsets, shown } = step;
  if (!offsets || shown.some((line) => line.trim() !== '' && line !== WILDCARD && !isMarked(line))) return step;
  const lastStart = command.lastIndexOf('\n');
  const gap = [...command.matchAll(INLINE_MARK)].find(
    ({ index }) => index > lastStart && !isUnfinished(command.slice(0, index)),
  );
  if (!gap) return step;
  const result = command.slice(gap.index + gap[0].length);
  const place = offsets.command + command.split('\n').length - 1;
  const line = lines[place]?.text.trimEnd() ?? '';
  return {
    command: command.slice(0, gap.index),
    shown: [result, ...shown],
    offsets: { command: offsets.command, shown: place },
    places: [place, ...(step.places ?? shown.map((_, index) => offsets.shown + index))],
    head: line.slice(0, line.length - result.trimEnd().length),
  };
}

/** The transcript of a block that starts with a prompt. */
export function promptedTranscript(listing: Listing, isLabelled: boolean): Transcript | undefined {
  const transcript = parseTranscript(codeOf(listing), isLabelled, { prompt: listing.prompt });
  const steps = transcript?.steps.map((step) => {
    const rows = step.shown.flatMap((text, index): Row[] => {
      const place = (step.offsets?.shown ?? 0) + index;
      const line = listing.lines[place];
      return text === '' && line?.hasNote ? [] : [{ ...line, text, place }];
    });
    return withInlineResult(withInput(step, rows), listing.lines);
  });
  return transcript && steps && { ...transcript, steps };
}

/** The transcript of a block whose commands have no prompt, and whose output is marked. */
export function unpromptedTranscript(listing: Listing): Transcript | undefined {
  if (!/⊣|⇒|error→/.test(listing.text)) return undefined;
  const commands: Array<{ typed: Row[]; printed: Row[] }> = [];
  let scanner = new ShellScanner();
  for (const row of rowsOf(listing)) {
    const current = commands.at(-1);
    const isOpen = !scanner.isComplete && (scanner.isInHereDocument || !isMarked(row.text));
    if (!isOpen && /^\s*(?:#|$)/.test(row.text)) continue;
    if (!isOpen && isOutput(row)) {
      if (!current) return undefined;
      current.printed.push(row);
      scanner = new ShellScanner();
      continue;
    }
    if (isOpen) current?.typed.push(row);
    else commands.push({ typed: [row], printed: [] });
    // A result may hold a lone quote.
    const head = row.text.split(INLINE_MARK)[0] ?? '';
    scanner.feed(isOpen || isUnfinished(head) ? row.text : head);
  }
  const steps = commands.map(({ typed, printed }) => {
    const command = typed.map(({ text }) => text).join('\n');
    const step = showing(command.trimStart(), typed[0]?.place ?? 0, printed, (typed.at(-1)?.place ?? 0) + 1);
    return withInlineResult(step, listing.lines);
  });
  return steps.some(({ shown }) => shown.some(isMarked)) ? { steps, indent: '' } : undefined;
}
