import type { Manual } from '../link/manual.ts';
import { READERS } from '../readers/index.ts';
import { Groups } from '../tree/groups.ts';
import { changedFacts, isRewording } from './rewording.ts';
import { type Topic, topicsOf } from './topics.ts';
import { traceOf, uncopiedPages } from './traces.ts';
import { diffWords, type WordRun } from './word-diff.ts';

/** An entry, or with the kind `section` or `term`, text that belongs to no entry. */
export interface DiffItem {
  name: string;
  kind: string;
  /** Where it is in the new manual, or for what was removed, in the old one. */
  page: string;
  anchor?: string;
}

export interface ChangedItem extends DiffItem {
  words: WordRun[];
  /** Only punctuation, capitals, endings and small words differ. */
  rewording?: true;
  /** How many pieces of code, numbers and negations came or went, if any did. */
  facts?: number;
}

/** What only one of the manuals lists, though it is not known to be new or gone. */
interface OneSidedItem extends DiffItem {
  side: 'old' | 'new';
}

export interface ManualDiff {
  added: DiffItem[];
  removed: DiffItem[];
  changed: ChangedItem[];
  /** Entries that the other manual has in passing, or under another name. Missing if there are none. */
  regrouped?: OneSidedItem[];
  /** What stands on a page that our copy of the other manual lacks. Missing if there is nothing. */
  uncompared?: OneSidedItem[];
}

type Identity = (topic: Topic) => string | undefined;

/** Ways to know a topic again, the surest first: it may have moved, or been retitled. */
const IDENTITIES: Identity[] = [
  ({ kind, name, within }) => `${kind}\n${name}\n${within}`,
  ({ kind, name }) => `${kind}\n${name}`,
  ({ opensPage, page }) => (opensPage ? page : undefined),
];

/** Formats do not all tell a method from a function, or a macro from a variable. */
const SAME_NAME: Identity = ({ kind, name }) => (kind === 'section' ? undefined : name);

/** Nor do they all keep the case of a placeholder, or write quotation marks alike. */
const SAME_LETTERS: Identity = ({ kind, name, within }) =>
  `${kind}\n${name}\n${within}`.toLowerCase().replace(/['"‘’“”]/g, '');

/** Each new topic with the old one that it continues. */
function pairTopics(old: Topic[], current: Topic[], identities: Identity[]): Map<Topic, Topic> {
  const pairs = new Map<Topic, Topic>();
  for (const identify of identities) {
    const taken = new Set(pairs.values());
    const waiting = Groups.of(old.filter((topic) => !taken.has(topic)).reverse(), identify);
    for (const topic of current) {
      const identity = pairs.has(topic) ? undefined : identify(topic);
      const partner = identity === undefined ? undefined : waiting.get(identity)?.pop();
      if (partner) pairs.set(topic, partner);
    }
  }
  return pairs;
}

const itemOf = ({ name, kind, page, anchor }: Topic): DiffItem => ({ name, kind, page, anchor });

function changeOf(old: Topic, current: Topic): ChangedItem[] {
  const words = diffWords(old.words, current.words);
  if (!words) return [];
  if (isRewording(old.words, current.words)) return [{ ...itemOf(current), words, rewording: true }];
  const facts = changedFacts(old.words, current.words);
  return [{ ...itemOf(current), words, ...(facts > 0 && { facts }) }];
}

/** Why a topic of `manual` that has no partner in `other` is still not known to be missing there. */
function doubtAbout({ entry, page }: Topic, manual: Manual, other: Manual): 'regrouped' | 'uncompared' | undefined {
  if (uncopiedPages(other).includes(page)) return 'uncompared';
  return entry && traceOf(entry, manual, other).kind !== 'none' ? 'regrouped' : undefined;
}

/** What was added, removed and reworded. Filling and markup do not count, so the formats may differ. */
export function diffManuals(old: Manual, current: Manual): ManualDiff {
  const formats = [old.tree.meta.format, current.tree.meta.format];
  const flattened = formats.some((format) => READERS[format].formattedAs);
  const oldTopics = topicsOf(old, flattened);
  const topics = topicsOf(current, flattened);
  const pairs = pairTopics(
    oldTopics,
    topics,
    formats[0] === formats[1] ? IDENTITIES : [...IDENTITIES, SAME_NAME, SAME_LETTERS],
  );
  const kept = new Set(pairs.values());
  const changed = topics.flatMap((topic) => {
    const before = pairs.get(topic);
    return before ? changeOf(before, topic) : [];
  });
  const diff: ManualDiff = { added: [], removed: [], changed };
  const place = (topic: Topic, side: OneSidedItem['side']): void => {
    const doubt = side === 'new' ? doubtAbout(topic, current, old) : doubtAbout(topic, old, current);
    if (doubt) diff[doubt] = [...(diff[doubt] ?? []), { ...itemOf(topic), side }];
    else diff[side === 'new' ? 'added' : 'removed'].push(itemOf(topic));
  };
  for (const topic of topics) if (!pairs.has(topic)) place(topic, 'new');
  for (const topic of oldTopics) if (!kept.has(topic)) place(topic, 'old');
  return diff;
}
