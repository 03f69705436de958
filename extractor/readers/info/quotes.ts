/** How a file marks code: `‘so’`, `'so'`, or as makeinfo 4 did, with a backquote first. */
export type Quoting = 'unicode' | 'ascii' | 'backquote';

const LONGEST_QUOTATION = 400;
/** English endings that follow quoted code directly: `'blank's`, `'0'th`. */
const ENDING = /^(?:s|es|d|ed|ing|th|st|nd|rd)(?![\p{L}\p{N}/])/u;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

export function quotingOf(sample: string): Quoting {
  const ascii = count(sample, / '[\w-]{1,40}'/g);
  const backquote = count(sample, / `[\w-]{1,40}'/g);
  if (count(sample, /‘/g) > Math.max(ascii, backquote) / 4) return 'unicode';
  return backquote > ascii ? 'backquote' : 'ascii';
}

function nestedClose(text: string, start: number, open: string, close: string): number | undefined {
  let depth = 1;
  let first: number | undefined;
  for (let at = start + 2; at < Math.min(text.length, start + LONGEST_QUOTATION); at++) {
    if (at === start + 2 && text[start + 1] === open) depth++;
    if (text[at] === open) depth++;
    if (text[at] !== close) continue;
    first ??= at;
    if (--depth === 0) return at;
  }
  return first;
}

/** In a table, a cell that fills its column touches the next: `'coproc''select'`. */
function isBetweenCells(text: string, at: number): boolean {
  return /^\w''\w{2,30}'/.test(text.slice(at - 1, at + 34));
}

function mayClose(text: string, at: number): boolean {
  const after = text.slice(at + 1, at + 6);
  // In a run of quotes the last closes, unless it is a possessive: `'ls''s`.
  if (after.startsWith("'")) return /^'s\b/.test(after) || isBetweenCells(text, at);
  if (/^[^\s.,;:!?)\]}"/>|=*_-]/.test(after) && !ENDING.test(after))
    return /^[A-Z(<[{]/.test(after) && !/[\s=$(]/.test(text[at - 1] ?? '');
  return true;
}

/** Code may stop at `=` for a metavariable, as in `'name='VALUE` and `'[='C'=]'`. In `'x='A B''` it does not. */
function stopsForMetavariable(text: string, at: number): boolean {
  const ahead = text.slice(at - 1, at + 60);
  return /^='[A-Z][A-Z\d-]*(?:'[^\w\s']+'|[.,;:)]?(?:\s|$)(?![^']*\S'))/.test(ahead);
}

/** One character does for opening, closing, the apostrophe and the quotes of the code itself. */
function asciiClose(text: string, start: number): number | undefined {
  const limit = Math.min(text.length, start + LONGEST_QUOTATION);
  let open = text[start + 1] === "'" && !/['\s]/.test(text[start + 2] ?? ' ');
  let first: number | undefined;
  for (let at = start + 2; at < limit; at++) {
    if (text[at] !== "'") continue;
    const opensInner = /[\s=$(]/.test(text[at - 1] ?? '') && /[^\s.,;:)]/.test(text[at + 1] ?? ' ') && at > start + 2;
    if (open) {
      if (mayClose(text, at)) first ??= at;
      open = false;
    } else if (opensInner && !stopsForMetavariable(text, at)) {
      // Having passed a possible end, another opening quote means that it was the end.
      if (first !== undefined && text[start + 1] !== "'" && /[,.]\s|\s(?:and|or)\s/.test(text.slice(first, at)))
        return first;
      open = true;
    } else if (opensInner || mayClose(text, at)) return at;
  }
  return first;
}

/** Where the quoted code that starts at `start` ends, if any starts there. */
export function closingQuote(text: string, start: number, quoting: Quoting): number | undefined {
  const character = text[start];
  if (character === '‘') return nestedClose(text, start, '‘', '’');
  if (quoting === 'unicode' || character !== (quoting === 'ascii' ? "'" : '`')) return undefined;
  const before = text[start - 1] ?? ' ';
  if (quoting === 'backquote') {
    const close = text[start + 1] === '`' && text[start + 2] !== "'" ? undefined : nestedClose(text, start, '`', "'");
    return close !== undefined && /^'(?!s\b)/.test(text.slice(close + 1, close + 4)) ? close + 1 : close;
  }
  const ahead = text.slice(start + 1, start + 6);
  // Code may go on from a metavariable or from dots: `CLASS':]'`, `NAME'_PID'`, `1...'9'`.
  if (/(?:(?<![\p{L}\d]|\$')\p{Lu}[\p{Lu}\d]*|\.{3})$/u.test(text.slice(Math.max(0, start - 40), start))) {
    const code = /^'(?!s\b|[,;)])[^\s']{1,30}(?=')/.exec(text.slice(start, start + 32))?.[0];
    if (code) return start + code.length;
  }
  // Otherwise only punctuation is quoted within a word: `size'#'count`.
  if (LETTER_OR_DIGIT.test(before)) return /^[^\w\s',.]'/.test(ahead) ? start + 2 : undefined;
  if (/[$.)<\\]/.test(before) || (before === "'" && /^s\b|^\s/.test(ahead))) return undefined;
  // One letter may be quoted at the start of a word: `'s'ubstitute`.
  if (/^\p{L}'\p{Ll}/u.test(ahead)) return start + 2;
  if (/[^\s(]/.test(before) && /^[,.;]\s/.test(ahead)) return undefined;
  if (/^''(?:[\s.,;:)]|$)/.test(text.slice(start, start + 3))) return undefined;
  // A space comes first only in a few characters that are quoted for the space's sake.
  if (/\s/.test(text[start + 1] ?? ' ') && !/^'\s(?:-\w+\s)*[^\s']{0,8}\s?'/.test(text.slice(start, start + 24)))
    return undefined;
  // With no better end, a name ends at a quote that its author left no space after.
  const name = /^'[a-z]+(?:[-_][a-z]+)+(?=')/.exec(text.slice(start, start + 60))?.[0];
  return asciiClose(text, start) ?? (name === undefined ? undefined : start + name.length);
}
