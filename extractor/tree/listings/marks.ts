/** Texinfo's `@print{}`, `@result{}` and `@error{}`, which say that a line is output. */

export const ERROR_MARK = 'error→';

const MARK = /^[ \t]*(?:⊣|⇒|error→)/;

export function isMarked(line: string): boolean {
  return MARK.test(line);
}

export function isMarkedAsError(line: string): boolean {
  return line.trimStart().startsWith(ERROR_MARK);
}

/** Each line's mark, or nothing. A space after it belongs to the mark if the author always puts one there. */
export function marksOf(lines: readonly string[]): string[] {
  const marks = lines.map((line) => MARK.exec(line)?.[0] ?? '');
  const hasGap = marks.every((mark, index) => mark === '' || [' ', undefined].includes(lines[index]?.[mark.length]));
  const showsGap = marks.some((mark, index) => mark !== '' && lines[index] !== mark);
  return marks.map((mark) => (mark && hasGap && showsGap ? `${mark} ` : mark));
}

export function withoutMarks(lines: readonly string[]): string[] {
  const marks = marksOf(lines);
  return lines.map((line, index) => line.slice(marks[index]?.length));
}
