const DOMAINS = new Map([
  ['c', 'C '],
  ['cpp', 'C++ '],
  ['py', 'Python '],
  ['js', 'JavaScript '],
  ['std', ''],
]);

/** `c-function` as "C function". */
export function kindLabel(kind: string): string {
  const [first = '', ...rest] = kind.split('-');
  const domain = rest.length > 0 ? DOMAINS.get(first) : undefined;
  return domain === undefined ? kind.replaceAll('-', ' ') : domain + rest.join(' ');
}

export function plural(noun: string): string {
  if (noun.endsWith('data')) return noun;
  if (/(?:s|x|ch|sh)$/.test(noun)) return `${noun}es`;
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural(noun)}`;
}

/** Made on first use, since that loads the locale's data. */
let listFormat: Intl.ListFormat | undefined;

export function listed(items: readonly string[]): string {
  listFormat ??= new Intl.ListFormat('en-GB');
  return listFormat.format(items);
}

/** Cut at the end of a sentence if one is near, else at a word. */
export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = text.slice(0, length);
  const sentence = start.lastIndexOf('. ');
  if (sentence > length / 4) return start.slice(0, sentence + 1);
  return `${start.replace(/[ ,;:]+\S*$|[\uD800-\uDBFF]$/, '')}…`;
}
