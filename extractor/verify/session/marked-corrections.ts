/** `--update` for output that has marks, or that has typed lines and notes among it. */
import { diffArrays } from 'diff';
import { WILDCARD } from '../../tree/listings/expectation.ts';
import { ERROR_MARK, isMarkedAsError, marksOf, withoutMarks } from '../../tree/listings/marks.ts';
import type { Step, Transcript } from '../../tree/listings/transcript.ts';
import type { Correction } from '../result.ts';

const MOST_EDITS = 300;

/** The mark for a new line of standard output: that of the command's other lines, or else of the block's. */
function usualMark({ shown }: Step, { steps }: Transcript): string {
  const marks = [...marksOf(shown), ...steps.flatMap((step) => marksOf(step.shown))].filter(Boolean);
  const own = marks.find((mark) => !isMarkedAsError(mark)) ?? marks[0]?.replace(ERROR_MARK, '⊣') ?? '';
  return shown.some((line) => line.trim() !== '') && !marksOf(shown).some(Boolean) ? '' : own;
}

/** The lines with marks like those of the old ones. `errorLines` is known only if the old ones mark errors. */
export function withMarks(lines: string[], step: Step, transcript: Transcript, errorLines?: string[]): string[] {
  const mark = usualMark(step, transcript);
  const old = new Map(withoutMarks(step.shown).map((line, index) => [line, step.shown[index] ?? line]));
  const errors = new Set(errorLines);
  return lines.map((line) => {
    const kept = line === '' && mark ? undefined : old.get(line);
    const isError = errors.has(line);
    if (kept !== undefined && (!errorLines || line.includes(WILDCARD) || isMarkedAsError(kept) === isError))
      return kept;
    const own = isError ? mark.replace(/⊣|⇒/, ERROR_MARK) : mark;
    return line === '' ? own.trimEnd() : own + line;
  });
}

/** Puts `lines` in place of the first `count` lines shown, and leaves what stands between those. */
export function placed(lines: string[], count: number, step: Step, indent: string): Correction[] {
  const { shown, offsets, head } = step;
  const start = offsets?.shown ?? 0;
  const places = step.places ?? shown.map((_, index) => start + index);
  const old = shown.slice(0, count);
  const changes = (head === undefined && diffArrays(old, lines, { maxEditLength: MOST_EDITS })) || [
    { removed: true, added: false, value: old },
    { removed: false, added: true, value: lines },
  ];
  const corrections: Correction[] = [];
  let index = 0;
  for (const { added, removed, value } of changes) {
    if (added) {
      const at = index === 0 ? start : (places[index - 1] ?? start) + 1;
      const own = value.map((line) => line && indent + line);
      const last = corrections.at(-1);
      if (last?.end === at) last.lines = own;
      else corrections.push({ start: at, end: at, lines: own });
      continue;
    }
    for (const place of removed ? places.slice(index, index + value.length) : []) {
      const last = corrections.at(-1);
      if (last?.end === place && last.lines.length === 0) last.end++;
      else corrections.push({ start: place, end: place + 1, lines: [] });
    }
    index += value.length;
  }
  const [first] = corrections;
  if (head !== undefined && first) {
    const [result = '', ...rest] = first.lines;
    first.lines = [(head + result.slice(indent.length)).trimEnd(), ...rest];
  }
  return corrections;
}
