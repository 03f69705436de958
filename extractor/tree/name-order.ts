let collator: Intl.Collator | undefined;

const PUNCTUATION_IN_ORDER = '_-./';
const MOST_DIGITS = 20;
const SIMPLE_NAME = /^[\w./-]*$/;
const LONG_NUMBER = new RegExp(`\\d{${MOST_DIGITS + 1}}`);

function sortKey(name: string): string | undefined {
  if (!SIMPLE_NAME.test(name) || LONG_NUMBER.test(name)) return undefined;
  return name.toLowerCase().replace(/\d+|[_./-]/g, (part) => {
    const rank = PUNCTUATION_IN_ORDER.indexOf(part);
    return rank < 0 ? part.padStart(MOST_DIGITS, '0') : String.fromCharCode(rank);
  });
}

/** English order, with numbers by value. A collator is slow to make, so it is left for the names that need one. */
export function compareNames(one: string, other: string): number {
  const [oneKey, otherKey] = [sortKey(one), sortKey(other)];
  if (oneKey !== undefined && otherKey !== undefined && oneKey !== otherKey) return oneKey < otherKey ? -1 : 1;
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(one, other);
}
