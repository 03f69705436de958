import { findEntries } from '../link/find-entry.ts';
import type { Entry, Manual } from '../link/manual.ts';
import { memoised } from '../tree/memoised.ts';
import type { TreeNode } from '../tree/nodes.ts';
import { isCode, lineOf } from '../tree/text.ts';
import { walk } from '../tree/walk.ts';

interface Spot {
  page: string;
  anchor?: string;
}

/** What one edition has of another edition's entry. */
export type Trace =
  | { kind: 'entry'; at: Spot }
  /** It has no entry for the thing, but its text has it. `at` is missing where only `undated` says so. */
  | { kind: 'passing'; at?: Spot }
  /** Our copy lacks the page, so nothing is known. */
  | { kind: 'uncopied' }
  | { kind: 'none' };

/** A name such as `rl_point` or `PS0`, which no sentence holds by chance. */
const UNMISTAKABLE = /^(?:\w*[A-Za-z\d]_\w+|[A-Z][A-Z\d]{2,}|[a-z]+(?:-[a-z]+)+)$/;

/** What the content sets as code, and the words in it that can only be names. */
const namesIn = memoised((content: readonly TreeNode[]): Set<string> => {
  const names = new Set<string>();
  walk(content, (node) => {
    if (isCode(node)) {
      const code = lineOf(node);
      names.add(code).add(code.replace(/^\$(?=\w)|\(\)$/, ''));
    } else if (node.type === 'text' || node.type === 'code') {
      for (const word of node.value.match(/\w+/g) ?? []) if (word.includes('_')) names.add(word);
    }
  });
  return names;
});

/** Editions may give one thing different kinds, or spell it differently, as `_` and `$_`. */
function counterpartOf({ kind, name, aliases }: Entry, manual: Manual): Entry | undefined {
  const [same] = findEntries(manual, `${kind}:${name}`);
  if (same) return same;
  const namesakes = findEntries(manual, name).filter((other) => other.kind.split('-')[0] === kind.split('-')[0]);
  if (namesakes.length === 1) return namesakes[0];
  return manual.entries.find(
    (other) =>
      (aliases.includes(other.name) && other.name.includes(name)) ||
      (other.aliases.includes(name) && name.includes(other.name)),
  );
}

/** A name that could mean something else elsewhere counts only under the entry's parent, or on its page. */
function mentionOf({ name, parent, page }: Entry, manual: Manual): Spot | undefined {
  const holder = parent && counterpartOf(parent, manual);
  const ownName = parent && name.startsWith(parent.name) ? name.slice(parent.name.length).replace(/^[ .]/, '') : name;
  if (holder && namesIn(holder.body).has(ownName)) return holder;
  const isUnmistakable = UNMISTAKABLE.test(name) || ownName !== name;
  const pages = manual.pages.filter(
    ({ path, content }) => (isUnmistakable || (!parent && path === page)) && namesIn(content).has(name),
  );
  const found = pages.find(({ path }) => path === page) ?? pages[0];
  if (!found) return undefined;
  return (
    manual.entries.find((each) => each.page === found.path && namesIn(each.body).has(name)) ?? { page: found.path }
  );
}

/** The pages that the edition has upstream, and that the copy at hand lacks. */
export function uncopiedPages({ source }: Manual): string[] {
  const { documents, edition, config } = source;
  const pages = config.upstream?.editions.find((each) => each.edition === edition)?.pages ?? {};
  return documents ? Object.keys(pages).filter((page) => !documents.some(({ name }) => name === page)) : [];
}

/** What `other` has of an entry of `manual`. */
export function traceOf(entry: Entry, manual: Manual, other: Manual): Trace {
  const counterpart = counterpartOf(entry, other);
  if (counterpart) return { kind: 'entry', at: counterpart };
  if (uncopiedPages(other).includes(entry.page)) return { kind: 'uncopied' };
  const at = mentionOf(entry, other);
  if (at) return { kind: 'passing', at };
  const isUndated = [manual, other].some(({ source }) => source.config.undated.includes(`${entry.kind}:${entry.name}`));
  return isUndated ? { kind: 'passing', at: entry.parent && counterpartOf(entry.parent, other) } : { kind: 'none' };
}

/** The oldest version on which an example of the entry was measured to work, if `older` describes that or a later one. */
export function workedBy(
  { kind, name }: Pick<Entry, 'kind' | 'name'>,
  older: Manual,
  measured?: Manual,
): string | undefined {
  const described = older.source.config.upstream?.editions.find(({ edition }) => edition === older.edition)?.shell;
  const oldest = measured?.tree.worksSince?.get(`${kind}:${name}`);
  // 4.2.45 is a version of 4.2.
  const series = oldest?.split('.').slice(0, described?.split('.').length).join('.');
  return series && described && series.localeCompare(described, 'en', { numeric: true }) <= 0 ? oldest : undefined;
}
