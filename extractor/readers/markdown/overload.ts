import { LIMITS } from '../../tree/limits.ts';

const CONTAINER_MARK = /[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])/y;
const FENCE = /^[ \t>]*(`{3,}|~{3,})([^`]*)$/;
const STARTS_PARAGRAPH = /^[ \t>]*(?:$|[-+*][ \t]|\d{1,9}[.)][ \t]|\||#)/;

function containerDepth(line: string): number {
  let depth = 0;
  CONTAINER_MARK.lastIndex = 0;
  while (depth <= LIMITS.nesting && CONTAINER_MARK.test(line)) depth++;
  return depth;
}

/** remark takes quadratic time on these shapes and overflows the stack on some, so they are found before it runs. */
export function findOverload(text: string): { line: number; message: string } | undefined {
  let fence: string | undefined;
  let delimiters = 0;
  for (const [index, line] of text.split('\n').entries()) {
    const [, marks, info] = FENCE.exec(line) ?? [];
    if (fence) {
      if (marks?.startsWith(fence) && !info?.trim()) fence = undefined;
      continue;
    }
    fence = marks;
    if (containerDepth(line) > LIMITS.nesting) {
      return { line: index + 1, message: `quotes and lists are nested more than ${LIMITS.nesting} deep` };
    }
    if (STARTS_PARAGRAPH.test(line)) delimiters = 0;
    delimiters += line.match(/[*_~`[\]]/g)?.length ?? 0;
    if (delimiters > LIMITS.paragraphDelimiters) {
      const message = `a paragraph has more than ${LIMITS.paragraphDelimiters} asterisks, brackets and other delimiters`;
      return { line: index + 1, message };
    }
  }
  return undefined;
}
