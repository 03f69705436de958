import { diffArrays } from 'diff';
import type { Result } from '../result.ts';
import { linesOf } from '../session/correct.ts';

const CONTEXT_LINES = 3;
const MOST_EDITS = 1000;

function shortened(lines: string[]): string[] {
  if (lines.length <= 2 * CONTEXT_LINES + 1) return lines;
  return [...lines.slice(0, CONTEXT_LINES), '⋮', ...lines.slice(-CONTEXT_LINES)];
}

/** A tab, or white space at a line's end, would make two lines look the same. */
function visibly(line: string): string {
  const text = line.trimEnd();
  return (text + line.slice(text.length).replaceAll(' ', '\\x20')).replaceAll('\t', '\\x09');
}

/** The lines of a diff, `-` for what was expected and `+` for what was found. */
export function differenceOf({ expected, actual }: Result): string[] {
  if (expected === undefined) return linesOf(actual ?? '').map((line) => `| ${line}`);
  const [before, after] = [linesOf(expected), linesOf(actual ?? '')];
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ];
  return changes.flatMap(({ added, removed, value }) =>
    added || removed
      ? value.map((line) => `${added ? '+' : '-'}${visibly(line)}`)
      : shortened(value).map((line) => ` ${line}`),
  );
}

/** All that there is to say of a failure, as plain lines. */
export function describeFailure(result: Result): string {
  const legend = result.expected === undefined ? [] : ['--- expected', '+++ actual'];
  return [`${result.file}:${result.line}: ${result.reason ?? 'failed'}`, ...legend, ...differenceOf(result)].join('\n');
}
