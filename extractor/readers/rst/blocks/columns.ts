import { eastAsianWidth } from 'get-east-asian-width';

/** A line as the columns that it takes on a screen: a wide character is followed by an empty one. */
export type Columns = string | string[];

export function columnsOf(text: string): Columns {
  if (!/[^\0-\u02ff]/.test(text)) return text;
  const columns: string[] = [];
  for (const character of text) {
    if (/\p{Mn}/u.test(character) && columns.length > 0) columns[columns.length - 1] += character;
    else if (eastAsianWidth(character.codePointAt(0) ?? 0) === 2) columns.push(character, '');
    else columns.push(character);
  }
  return columns;
}

export function textBetween(columns: Columns, start: number, end?: number): string {
  return typeof columns === 'string' ? columns.slice(start, end) : columns.slice(start, end).join('');
}
