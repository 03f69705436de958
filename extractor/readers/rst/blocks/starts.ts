/** The constructs that a line's first characters announce. */
export type Start =
  | 'bullet'
  | 'enumerator'
  | 'field'
  | 'option'
  | 'doctest'
  | 'lineBlock'
  | 'gridTable'
  | 'simpleTable'
  | 'explicit'
  | 'rule';

const ENUMERAL = String.raw`\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+`;
const OPTION_ARGUMENT = String.raw`(?:[a-zA-Z][\w-]*|<[^<>]+>)`;

/** A short option and its argument, or a long one and its argument. */
export const OPTION = String.raw`([-+][a-zA-Z0-9])( ?${OPTION_ARGUMENT})?|((?:--|/)[a-zA-Z0-9][\w-]*)([ =]${OPTION_ARGUMENT})?`;

export const BULLET = /^[-+*•‣⁃](?: +|$)/;
export const ENUMERATOR = new RegExp(String.raw`^(?:\((${ENUMERAL})\)|(${ENUMERAL})([.)]))(?: +|$)`);
export const OPTIONS = new RegExp(`^(?:${OPTION})(?:, (?:${OPTION})){0,99}(?:  +|$)`);
export const LINE_BLOCK = /^\|(?: +|$)/;
export const GRID_BORDER = /^\+-[-+]+-\+$/;

/** One punctuation character, repeated. */
export function isRule(text: string): boolean {
  if (!/^[!-/:-@[-`{-~]/.test(text)) return false;
  for (let index = 1; index < text.length; index++) if (text[index] !== text[0]) return false;
  return true;
}

/** The name of the field that starts the line, and the length of its marker. */
export function fieldMarker(text: string): { name: string; length: number } | undefined {
  if (text[0] !== ':' || text[1] === ':' || text[1] === ' ') return undefined;
  for (let index = 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === ':') {
      if (text[index + 1] === '`') return undefined;
      let length = index + 1;
      while (text[length] === ' ') length++;
      if (length === index + 1 && length < text.length) continue;
      return text[index - 1] === ' ' ? undefined : { name: text.slice(1, index), length };
    }
  }
  return undefined;
}

export function isExplicit(text: string): boolean {
  return (text.startsWith('..') || text.startsWith('__')) && (text.length === 2 || text[2] === ' ');
}

export function startOf(text: string): Start | undefined {
  if (/^[a-zA-Z0-9(#]/.test(text)) {
    if (ENUMERATOR.test(text)) return 'enumerator';
    return isRule(text) ? 'rule' : undefined;
  }
  if (isExplicit(text)) return 'explicit';
  if (BULLET.test(text)) return 'bullet';
  if (fieldMarker(text)) return 'field';
  if (OPTIONS.test(text)) return 'option';
  if (/^>>>(?: |$)/.test(text)) return 'doctest';
  if (LINE_BLOCK.test(text)) return 'lineBlock';
  if (GRID_BORDER.test(text)) return 'gridTable';
  if (/^=+ [ =]+$/.test(text)) return 'simpleTable';
  return isRule(text) ? 'rule' : undefined;
}
