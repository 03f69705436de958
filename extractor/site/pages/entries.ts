import type { Entry } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import { byInitial } from '../../writers/html/navigation.ts';
import { capitalised, kindLabel, plural } from '../../writers/wording.ts';
import { hrefBetween } from '../addresses.ts';
import type { Site } from '../site.ts';
import type { EntriesView, View } from '../view.ts';
import { pagePath, type Volume } from '../volumes.ts';
import { bookFrame } from './book.ts';

/** A shorter list is taken in at a glance. */
const FEWEST_FOR_LETTERS = 80;

const collator = new Intl.Collator('en', { numeric: true });

export function kindHeading(kind: string): string {
  return capitalised(plural(kindLabel(kind)));
}

export function kindAnchor(kind: string): string {
  return `kind-${kind}`;
}

/** Kinds in the order of the rules that find them, which is the order that their author thinks of them in. */
export function entriesByKind({ manual }: Volume): Array<[string, Entry[]]> {
  const ruled = manual.source.config.entries.map(({ kind }) => kind);
  return [...Groups.of(manual.entries, ({ kind }) => kind)].sort(([a], [b]) => ruled.indexOf(a) - ruled.indexOf(b));
}

export function entriesView(site: Site, volume: Volume): View {
  const frame = bookFrame(site, volume, 'entries.html');
  const groups = entriesByKind(volume).map(([kind, entries]): EntriesView['groups'][number] => {
    const links = entries
      .map(({ name, page, anchor }) => ({ text: name, href: hrefBetween(frame.path, pagePath(volume, page), anchor) }))
      .sort((a, b) => collator.compare(a.text, b.text));
    const letters = links.length < FEWEST_FOR_LETTERS ? [] : [...byInitial(links, ({ text }) => text)];
    const runs = letters.length > 5 ? letters.map(([letter, run]) => ({ letter, entries: run })) : [{ entries: links }];
    return { id: kindAnchor(kind), title: kindHeading(kind), runs };
  });
  const outline = groups.map(({ id, title }) => ({ text: title, href: `#${id}`, level: 0, isCode: false }));
  return { frame: { ...frame, outline }, body: { kind: 'entries', groups } };
}
