import { type DiffItem, diffManuals } from '../../editions/diff.ts';
import { workedBy } from '../../editions/traces.ts';
import { excerptOf, type WordRun } from '../../editions/word-diff.ts';
import { kindLabel } from '../../writers/wording.ts';
import { hrefBetween } from '../addresses.ts';
import type { Site } from '../site.ts';
import type { Change, ChangesView, View } from '../view.ts';
import { labelOf, pagePath, type Volume } from '../volumes.ts';
import { bookFrame } from './book.ts';

type Item = DiffItem & { words?: WordRun[]; side?: 'old' | 'new' };

/** What an edition changes from the one before it among those at hand. Changes of meaning come first. */
export function changesView(site: Site, volume: Volume): View {
  const frame = bookFrame(site, volume, 'changes.html', `Changes in ${labelOf(volume)}`);
  const previous = volume.editions[volume.editions.indexOf(volume) - 1];
  if (!previous) return { frame, body: { kind: 'changes', groups: [] } };

  const listed = (items: Item[], holder = volume): Change[] =>
    items.map(({ name, kind, page, anchor, words, side }) => ({
      text: name,
      href: hrefBetween(frame.path, pagePath(side === 'old' ? previous : holder, page), anchor),
      kind: kindLabel(kind),
      isCode: kind !== 'section',
      words: words && excerptOf(words),
    }));
  const { added, removed, changed, regrouped = [], uncompared = [] } = diffManuals(previous.manual, volume.manual);
  const measured = volume.editions.find(({ isDefault }) => isDefault)?.manual;
  const workedBefore = added.filter((item) => workedBy(item, previous.manual, measured));
  const all: ChangesView['groups'] = [
    { id: 'added', title: 'Added', changes: listed(added.filter((item) => !workedBefore.includes(item))) },
    { id: 'removed', title: 'Removed', changes: listed(removed, previous) },
    {
      id: 'changed',
      title: 'Changed',
      about: 'Those in which code, a number or a negation came or went are first.',
      changes: listed([
        ...changed.filter(({ facts }) => facts),
        ...changed.filter(({ facts, rewording }) => !facts && !rewording),
      ]),
    },
    {
      id: 'described',
      title: 'Newly described',
      about: `These entries are new, but an added example of each works on ${labelOf(previous)} or earlier.`,
      changes: listed(workedBefore),
    },
    {
      id: 'reworded',
      title: 'Reworded',
      about: 'Only punctuation, capitals, endings and small words differ.',
      isFolded: true,
      changes: listed(changed.filter(({ rewording }) => rewording)),
    },
    {
      id: 'regrouped',
      title: 'Regrouped',
      about: 'Both editions have these, one of them in passing or under another name.',
      isFolded: true,
      changes: listed(regrouped),
    },
    {
      id: 'uncompared',
      title: 'Not compared',
      about: "This site's copy of one edition lacks the pages that these stand on.",
      isFolded: true,
      changes: listed(uncompared),
    },
  ];
  const groups = all.filter(({ changes }) => changes.length > 0);
  const outline = groups.map(({ id, title }) => ({ text: title, href: `#${id}`, level: 0, isCode: false }));
  return { frame: { ...frame, outline }, body: { kind: 'changes', previous: labelOf(previous), groups } };
}
