import { ESCAPE } from '../names.ts';

const BEFORE_START = 1;
const AFTER_END = 2;
const WHITE = 4;
const ALPHANUMERIC = 8;

function classify(character: string): number {
  if (/[\s\x85]/.test(character)) return BEFORE_START | AFTER_END | WHITE;
  if (/[\p{L}\p{N}]/u.test(character)) return ALPHANUMERIC;
  if (character > '\x7f') {
    if (/[\p{Pd}\p{Po}\p{Pi}\p{Pf}]/u.test(character)) return BEFORE_START | AFTER_END;
    return (/\p{Ps}/u.test(character) ? BEFORE_START : 0) | (/\p{Pe}/u.test(character) ? AFTER_END : 0);
  }
  const opens = `-:/'"<([{`.includes(character);
  const closes = `-.,:;!?\\/'")]}>${ESCAPE}`.includes(character);
  return (opens ? BEFORE_START : 0) | (closes ? AFTER_END : 0);
}

const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => classify(String.fromCharCode(code)));

/** Past either end of the text all is white space. */
function classAt(source: string, index: number): number {
  if (index < 0 || index >= source.length) return BEFORE_START | AFTER_END | WHITE;
  const code = source.charCodeAt(index);
  return code < 128 ? (ASCII_CLASSES[code] as number) : classify(source.charAt(index));
}

export function isWhiteAt(source: string, index: number): boolean {
  return (classAt(source, index) & WHITE) !== 0;
}

export function isAlphanumericAt(source: string, index: number): boolean {
  return (classAt(source, index) & ALPHANUMERIC) !== 0;
}

export function mayStartAt(source: string, index: number): boolean {
  return (classAt(source, index - 1) & BEFORE_START) !== 0;
}

export function mayEndAt(source: string, index: number): boolean {
  return (classAt(source, index) & AFTER_END) !== 0;
}

/** The ways in which languages pair quotation marks, and brackets that are not neighbours in Unicode. */
const PAIRS = new Set([
  ...`'' "" <> [] {} ［］ ｛｝ 〝〟 «» »« »» ‹› ›‹ ››`.split(' '),
  ...'‘’ ‘‚ ’’ ‚‘ ‚’ ‛’ ’‛ “” “„ ”” „“ „” ‟” ”‟ ’‘ ”“'.split(' '),
]);

/** Whether markup stands between a pair of brackets or quotes, and so is only mentioned. */
export function isEnclosed(before: string, after: string): boolean {
  if (PAIRS.has(before + after)) return true;
  const distance = after.charCodeAt(0) - before.charCodeAt(0);
  return Math.abs(distance) === 1 && /^(?:\p{Ps}\p{Pe}|\p{Pi}\p{Pf}|\p{Pf}\p{Pi})$/u.test(before + after);
}
