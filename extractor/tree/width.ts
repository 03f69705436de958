import { eastAsianWidth } from 'get-east-asian-width';

const FIRST_WIDE = 0x1100;
const PLAIN = /^[ -~]*$/;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cc}\u200b-\u200f\u2060\ufeff]/u;

export function isWide(codePoint: number): boolean {
  return codePoint >= FIRST_WIDE && eastAsianWidth(codePoint) === 2;
}

/** The columns that a terminal gives the text. */
export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!INVISIBLE.test(character)) width += isWide(character.codePointAt(0) ?? 0) ? 2 : 1;
  }
  return width;
}

export function spaces(count: number): string {
  return count > 0 ? ' '.repeat(count) : '';
}
