/** Lists by key, in the order in which the keys were first seen. */
export class Groups<Key, Item> extends Map<Key, Item[]> {
  static of<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Groups<Key, Item> {
    const groups = new Groups<Key, Item>();
    for (const item of items) groups.add(keyOf(item), item);
    return groups;
  }

  add(key: Key, item: Item): void {
    if (!this.get(key)?.push(item)) this.set(key, [item]);
  }

  at(key: Key): Item[] {
    return this.get(key) ?? [];
  }
}
