import { diffArrays } from 'diff';
import { inputFormats, READERS } from '../../readers/index.ts';
import type { Spelling } from '../../readers/traits.ts';
import type { Listing } from '../../tree/listings/listing.ts';
import { isMarked } from '../../tree/listings/marks.ts';
import { parseTranscript } from '../../tree/listings/transcript.ts';
import type { InputFormat } from '../../tree/nodes.ts';
import type { Correction } from '../result.ts';
import { possibleCommand } from './prompts.ts';

/** What stands in place of each changed line of a file, by its number. */
export type Edits = Map<number, string[]>;

const MOST_EDITS = 300;

function commandsOf(lines: string[], listing: Listing): string {
  return JSON.stringify(
    parseTranscript(lines.join('\n'), true, listing)?.steps.map(({ command }) =>
      command.replace(/\s+(?:⊣|⇒|error→).*$/, ''),
    ),
  );
}

function fold(text: string): string {
  return text.replace(/\s+/g, '');
}

/** What the source has before the block's text: a list's indentation, a quotation's `>`. */
function marginOf(written: string, text: string): string {
  const lead = /^[\s>]*/.exec(written)?.[0] ?? '';
  const own = /^\s*/.exec(text)?.[0] ?? '';
  return lead.slice(0, Math.max(0, lead.length - own.length));
}

/** A line of output that looks like the closing fence would end the block. */
function lengthenFences({ node }: Listing, lines: string[], source: readonly string[], edits: Edits): void {
  const { start, end } = node.position ?? {};
  const fence = start && /`{3,}|~{3,}/.exec(source[start.line - 1] ?? '')?.[0];
  if (!start || !end || !fence || node.sourceLines?.[0] === start.line) return;
  const runs = lines.map((line) => /^\s*(`+|~+)\s*$/.exec(line)?.[1] ?? '').filter((run) => run.startsWith(fence));
  if (runs.length === 0) return;
  const longer = fence.charAt(0).repeat(runs.reduce((most, run) => Math.max(most, run.length), 0) + 1);
  for (const number of [start.line, end.line].filter((each) => !node.sourceLines?.includes(each))) {
    edits.set(number, [(source[number - 1] ?? '').replace(/`{3,}|~{3,}/, longer)]);
  }
}

/** Touches only the lines that differ, so that the others keep their markup. */
function changesOf(before: string[], { start, end, lines }: Correction): Correction[] {
  const changes = diffArrays(before.slice(start, end), lines, { maxEditLength: MOST_EDITS });
  if (!changes) return [{ start, end, lines }];
  let offset = start;
  return changes.flatMap(({ added, removed, value }) => {
    const from = offset;
    if (!added) offset += value.length;
    return added || removed ? [{ start: from, end: offset, lines: added ? value : [] }] : [];
  });
}

function isWrittenAt(
  offset: number,
  text: string,
  listing: Listing,
  source: readonly string[],
  spelling: Spelling,
): boolean {
  const numbers = listing.node.sourceLines ?? [];
  const number = numbers[offset];
  if (number === undefined || number === numbers[offset - 1] || number === numbers[offset + 1]) return false;
  const line = source[number - 1] ?? '';
  const written = fold(spelling.read?.(line) ?? line);
  return written.endsWith(fold(text)) && /^>*$/.test(written.slice(0, written.length - fold(text).length));
}

/** The edits that give a block its corrected output, or why there are none. */
export function editsFor(
  listing: Listing,
  format: InputFormat,
  corrections: readonly Correction[],
  source: readonly string[],
): Edits | string {
  const spelling = READERS[format].spelling?.(listing.node);
  if (!spelling) {
    const titles = inputFormats((traits) => traits.spelling).map((each) => READERS[each].title);
    return `only ${new Intl.ListFormat('en-GB').format(titles.sort(new Intl.Collator('en').compare))} can be rewritten`;
  }
  const before = listing.text.split('\n');
  const after = corrections.reduceRight(
    (lines, { start, end, lines: found }) => [...lines.slice(0, start), ...found, ...lines.slice(end)],
    before,
  );
  if (commandsOf(after, listing) !== commandsOf(before, listing))
    return 'a line of the output would be read as a command';
  const changes = corrections.flatMap((correction) => changesOf(before, correction));
  const command = possibleCommand(
    changes.flatMap(({ start, end }) => before.slice(start, end)).filter((line) => !isMarked(line)),
    changes.flatMap(({ lines }) => lines),
  );
  // cram and scrut have no other prompts.
  if (command !== undefined && !listing.dialect)
    return `\`${command.trim()}\` might be a command; if it is output, remove it yourself`;

  const removed = changes.flatMap(({ start, end }) => listing.lines.slice(start, end));
  if (removed.some(({ hasNote, beforeTyped }) => hasNote || beforeTyped !== undefined)) {
    return 'a line that would change also holds a note or typed text';
  }

  const numberAt = (offset: number): number => listing.node.sourceLines?.[offset] ?? 0;
  const first = before.findIndex((line) => line.trim() !== '');
  const margin = spelling.hasMargin ? marginOf(source[numberAt(first) - 1] ?? '', before[first] ?? '') : '';
  const edits: Edits = new Map();
  for (const { start, end, lines } of changes) {
    const touched = end > start ? Array.from({ length: end - start }, (_, index) => start + index) : [start - 1];
    if (!touched.every((offset) => isWrittenAt(offset, before[offset] ?? '', listing, source, spelling))) {
      return 'its lines come from a macro or an include, or the file has changed';
    }
    const written = spelling.write ? lines.map(spelling.write) : lines;
    if (written.includes(undefined)) return 'a line of the output would end the block';
    const anchor = numberAt(end - 1);
    if (end > start) for (const offset of touched) edits.set(numberAt(offset), []);
    const kept = edits.get(anchor) ?? [source[anchor - 1] ?? ''];
    edits.set(anchor, [...kept, ...written.map((line) => (line ? margin + line : margin.trimEnd()))]);
  }
  if (spelling.hasFences) lengthenFences(listing, after, source, edits);
  return edits;
}
