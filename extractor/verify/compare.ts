import { isUtf8 } from 'node:buffer';

function hexEscape(code: number): string {
  return `\\x${code.toString(16).padStart(2, '0')}`;
}

/** Control characters but for tab and newline become `\xNN`, which can be typed in a manual and shown in a report. */
export function showControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, (character) => [...Buffer.from(character)].map(hexEscape).join(''));
}

function decodeMixed(bytes: Buffer): string {
  let text = '';
  for (let offset = 0; offset < bytes.length; ) {
    const first = bytes[offset] ?? 0;
    const length = first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    const character = bytes.subarray(offset, offset + length);
    const isValid = first < 0x80 || isUtf8(character);
    text += isValid ? character.toString() : hexEscape(first);
    offset += isValid ? length : 1;
  }
  return text;
}

/** A program's output as text. A byte that is not UTF-8 becomes `\xNN`, so that no two of them look the same. */
export function decodeOutput(bytes: Buffer): string {
  return showControls(isUtf8(bytes) ? bytes.toString() : decodeMixed(bytes));
}

/** The text between wildcards. A wildcard on a line of its own also stands for no line at all. */
function literalParts(expected: string, wildcard: RegExp): string[] {
  const parts = expected.split(wildcard);
  return parts.map((part, index) => {
    const before = parts[index - 1];
    const followsWholeLine = before !== undefined && part.startsWith('\n') && /(^|\n)$/.test(before);
    return followsWholeLine && (before !== '' || index === 1) ? `\0${part.slice(1)}` : part;
  });
}

function matchesParts([first = '', ...rest]: string[], actual: string): boolean {
  if (rest.length === 0) return first === actual;
  if (!actual.startsWith(first)) return false;
  let offset = first.length;
  for (const [index, marked] of rest.entries()) {
    const startsLine = marked.startsWith('\0');
    const part = startsLine ? marked.slice(1) : marked;
    const isLast = index === rest.length - 1;
    const fits = (at: number): boolean => !startsLine || part === '' || at === 0 || actual[at - 1] === '\n';
    let at = isLast ? actual.length - part.length : actual.indexOf(part, offset);
    while (!isLast && at >= 0 && !fits(at)) at = actual.indexOf(part, at + 1);
    if (at < offset || !fits(at) || !actual.startsWith(part, at)) return false;
    offset = at + part.length;
  }
  return true;
}

/** Of four dots, the wildcard may be the last three (`v1....`) or the first three (`It took ....`). */
const WILDCARD_READINGS = [/\.\.\.(?!\.)/, /(?<!\.)\.\.\./];

/** Whether `actual` is exactly `expected`, in which `...` stands for any text, line ends too. */
export function matches(expected: string, actual: string): boolean {
  const shown = showControls(expected);
  return WILDCARD_READINGS.some((wildcard) => matchesParts(literalParts(shown, wildcard), actual));
}
