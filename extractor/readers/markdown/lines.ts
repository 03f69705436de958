import type { Line } from '../rst/lines.ts';

const FENCE = /^[ \t>]*(`{3,}|~{3,})([^`]*)$/;

/** Lines as reST's directives take them, but with tabs and with spaces at their ends, which count in Markdown. */
export function linesOf(source: string, file: string, firstNumber = 1): Line[] {
  return source.split('\n').map((line, index) => {
    const indent = line.search(/[^ ]|$/);
    return { text: line.trim() && line.slice(indent), indent, number: firstNumber + index, file };
  });
}

/** Follows code fences line by line, well enough for a look at the text before it is parsed. */
export class FenceTracker {
  #fence: string | undefined;

  /** Whether this next line is inside a fence, or closes one. */
  holds(line: string): boolean {
    const [, marks, info] = FENCE.exec(line) ?? [];
    const open = this.#fence;
    if (!open) this.#fence = marks;
    else if (marks?.startsWith(open) && !info?.trim()) this.#fence = undefined;
    return open !== undefined;
  }
}
