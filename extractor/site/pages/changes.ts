import { type DiffItem, diffManuals } from '../../editions/diff.ts';
import type { WordRun } from '../../editions/word-diff.ts';
import { excerptOf } from '../../editions/word-diff.ts';
import { kindLabel } from '../../writers/wording.ts';
import { hrefBetween } from '../addresses.ts';
import type { Site } from '../site.ts';
import type { Change, View } from '../view.ts';
import { labelOf, pagePath, type Volume } from '../volumes.ts';
import { bookFrame } from './book.ts';

/** What an edition changes from the one before it among those at hand. */
export function changesView(site: Site, volume: Volume): View {
  const frame = bookFrame(site, volume, 'changes.html', `Changes in ${labelOf(volume)}`);
  const previous = volume.editions[volume.editions.indexOf(volume) - 1];
  if (!previous) return { frame, body: { kind: 'changes', groups: [] } };

  const changesIn = (holder: Volume, items: Array<DiffItem & { words?: WordRun[] }>): Change[] =>
    items.map(({ name, kind, page, anchor, words }) => ({
      text: name,
      href: hrefBetween(frame.path, pagePath(holder, page), anchor),
      kind: kindLabel(kind),
      isCode: kind !== 'section',
      words: words && excerptOf(words),
    }));
  const { added, removed, changed } = diffManuals(previous.manual, volume.manual);
  const groups = [
    { id: 'added', title: 'Added', changes: changesIn(volume, added) },
    { id: 'removed', title: 'Removed', changes: changesIn(previous, removed) },
    { id: 'changed', title: 'Changed', changes: changesIn(volume, changed) },
  ].filter(({ changes }) => changes.length > 0);
  const outline = groups.map(({ id, title }) => ({ text: title, href: `#${id}`, level: 0, isCode: false }));
  return { frame: { ...frame, outline }, body: { kind: 'changes', previous: labelOf(previous), groups } };
}
