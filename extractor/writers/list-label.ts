import type { List } from '../tree/nodes.ts';

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  const [digits, value] = ROMAN.find(([, each]) => each <= number) ?? [];
  return value ? digits + roman(number - value) : '';
}

function letters(number: number): string {
  return number < 1 ? '' : letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));
}

/** What counts an item of an ordered list: `3`, `c`, `III`. */
export function listLabel({ start = 1, numbering = 'decimal' }: List, index: number): string {
  const number = start + index;
  if (numbering === 'decimal' || number < 1 || number >= 5000) return String(number);
  const label = numbering.endsWith('Roman') ? roman(number) : letters(number);
  return numbering.startsWith('upper') ? label.toUpperCase() : label;
}
