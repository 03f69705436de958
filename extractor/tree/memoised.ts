/** Works out `compute` once for each object. Later arguments must follow from the first. */
export function memoised<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, compute(key, ...rest));
    return known.get(key) as Value;
  };
}

/**
 * Gives a store of values by the text that they follow from, so that `--watch` works out again only what a save has
 * changed. It is emptied when it holds `most`.
 */
export function storeByText<Value>(most: number): (text: string, compute: () => Value) => Value {
  const known = new Map<string, Value>();
  return (text, compute) => {
    if (known.has(text)) return known.get(text) as Value;
    if (known.size >= most) known.clear();
    const value = compute();
    known.set(text, value);
    return value;
  };
}
