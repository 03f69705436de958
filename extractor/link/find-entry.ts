import { Groups } from '../tree/groups.ts';
import { memoised } from '../tree/memoised.ts';
import type { Entry, Manual, Page } from './manual.ts';

const nameTable = memoised(({ entries }: Manual) => {
  const table = new Groups<string, Entry>();
  for (const entry of entries) for (const key of [entry.name, `${entry.kind}:${entry.name}`]) table.add(key, entry);
  return table;
});

/** The entries that `name` or `kind:name` stands for. */
export function findEntries(manual: Manual, selector: string): Entry[] {
  return nameTable(manual).at(selector);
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

/** The entry that holds this one and has no parent itself. */
export function outermost(entry: Entry): Entry {
  return entry.parent ? outermost(entry.parent) : entry;
}
