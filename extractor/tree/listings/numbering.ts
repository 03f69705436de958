import type { Code } from '../nodes.ts';

/** The lines of `text`, counted from 1, that a list such as `1,3-5,8-` names. */
export function lineNumbersIn(list: string, text: string): number[] {
  const count = text.split('\n').length;
  const ranges = [...list.matchAll(/(\d*) ?- ?(\d*)|\d+/g)]
    .map(([whole, first = whole, last = whole]) => [Math.max(Number(first), 1), Number(last || count)] as const)
    .sort(([one], [other]) => one - other);
  const numbers: number[] = [];
  for (const [first, last] of ranges) {
    for (let line = Math.max(first, (numbers.at(-1) ?? 0) + 1); line <= Math.min(last, count); line++)
      numbers.push(line);
  }
  return numbers;
}

/** The listing for an output that has only text: each line after its number, and a `*` if it is emphasised. */
export function withGutter({ value, firstLineNumber, emphasizedLines }: Code): string {
  if (firstLineNumber === undefined && !emphasizedLines?.length) return value;
  const lines = value.split('\n');
  const emphasized = new Set(emphasizedLines);
  const width = String((firstLineNumber ?? 0) + lines.length - 1).length;
  const gutter = (index: number): string =>
    (firstLineNumber === undefined ? '' : String(firstLineNumber + index).padStart(width)) +
    (emphasized.has(index + 1) ? '* ' : '  ');
  return lines.map((line, index) => (line ? gutter(index) + line : gutter(index).trimEnd())).join('\n');
}
