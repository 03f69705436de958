import type { Manual } from '../link/manual.ts';
import { READERS } from '../readers/index.ts';
import { Groups } from '../tree/groups.ts';
import { type Topic, topicsOf } from './topics.ts';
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
}

export interface ManualDiff {
  added: DiffItem[];
  removed: DiffItem[];
  changed: ChangedItem[];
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
  return {
    added: topics.filter((topic) => !pairs.has(topic)).map(itemOf),
    removed: oldTopics.filter((topic) => !kept.has(topic)).map(itemOf),
    changed: topics.flatMap((topic) => {
      const before = pairs.get(topic);
      const words = before && diffWords(before.words, topic.words);
      return words ? [{ ...itemOf(topic), words }] : [];
    }),
  };
}
