import type { Entry, Manual, Page } from './manual.ts';

const entriesByName = new WeakMap<Manual, Map<string, Entry[]>>();

function nameTable(manual: Manual): Map<string, Entry[]> {
  let table = entriesByName.get(manual);
  if (!table) {
    table = new Map();
    for (const entry of manual.entries) {
      for (const key of [entry.name, `${entry.kind}:${entry.name}`]) table.set(key, [...(table.get(key) ?? []), entry]);
    }
    entriesByName.set(manual, table);
  }
  return table;
}

/** The entries that `name` or `kind:name` stands for. */
export function findEntries(manual: Manual, selector: string): Entry[] {
  return nameTable(manual).get(selector) ?? [];
}

export function findPage(manual: Manual, name: string): Page | undefined {
  return manual.pages.find((page) => page.name === name) ?? manual.pages.find((page) => page.title === name);
}

/** Whether the page, or one above it, has one of these names or titles. */
export function isUnder(page: Page | undefined, names: string[]): boolean {
  return page !== undefined && (names.includes(page.name) || names.includes(page.title) || isUnder(page.parent, names));
}

/** The page just under the manual's first that holds this one. */
export function chapterOf(page: Page): Page {
  return page.parent?.parent ? chapterOf(page.parent) : page;
}
