import { Groups } from '../tree/groups.ts';
import type { Metadata } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { selectAll } from '../tree/walk.ts';
import type { IndexItem, Manual } from './manual.ts';

export function mergedIndexName(index: string, { mergedIndices = {} }: Metadata): string {
  const seen = new Set<string>();
  let name = index;
  while (Object.hasOwn(mergedIndices, name) && !seen.has(name)) {
    seen.add(name);
    name = mergedIndices[name] ?? name;
  }
  return name;
}

/** Symbols before letters, and neither case nor accents count. */
function sortKey({ node, text }: IndexItem): string {
  const key = (node.sortAs ?? text).normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
  return `${/^\p{L}/u.test(key) ? 1 : 0}${key}`;
}

export function collectIndices(manual: Manual): Map<string, IndexItem[]> {
  const keyed = manual.pages.flatMap((page) =>
    selectAll(page.content, 'indexTerm').map((node) => {
      const text = [node.term, ...(node.subterms ?? [])].map(lineOf).join(', ');
      const item: IndexItem = { manual: manual.name, page: page.path, anchor: node.id ?? '', text, node };
      return { item, key: sortKey(item) };
    }),
  );
  keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));

  const items = keyed.map(({ item }) => item);
  return new Map(Groups.of(items, ({ node }) => mergedIndexName(node.index, manual.tree.meta)));
}
