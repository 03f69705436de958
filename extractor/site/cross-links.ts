import { outermost } from '../link/find-entry.ts';
import type { Entry, Manual } from '../link/manual.ts';
import { Mentions } from '../link/mentions.ts';
import { Groups } from '../tree/groups.ts';
import { memoised } from '../tree/memoised.ts';
import type { Volume } from './volumes.ts';

export type Referrer = Entry['referencedBy'][number];

function isWithin(entry: Entry | undefined, outer: Entry): boolean {
  return entry !== undefined && (entry === outer || isWithin(entry.parent, outer));
}

/** The links that the sources lack, and for each entry what leads to it. */
class CrossLinks {
  readonly #mentions = new Map<Manual, Mentions>();
  readonly #referrers = new Groups<Entry, Referrer>();

  constructor(manuals: readonly Manual[]) {
    for (const manual of manuals) {
      const mentions = new Mentions(manual, manuals);
      this.#mentions.set(manual, mentions);
      for (const { entry, page, from } of mentions.all) {
        if (isWithin(from, outermost(entry))) continue;
        const title = from?.name ?? page.title;
        this.#referrers.add(entry, { manual: manual.name, page: page.path, anchor: from?.anchor, title });
      }
    }
  }

  mentionsIn(manual: Manual): Mentions | undefined {
    return this.#mentions.get(manual);
  }

  /** The entries and pages that refer to these entries, but for the page that they stand on. */
  referrersOf(entries: readonly Entry[]): Referrer[] {
    const all = entries.flatMap((entry) =>
      [...entry.referencedBy, ...this.#referrers.at(entry)].filter(
        ({ manual, page, anchor }) => anchor || page !== entry.page || manual !== entry.manual,
      ),
    );
    return [...new Map(all.map((referrer) => [`${referrer.manual}/${referrer.title}`, referrer])).values()];
  }
}

const crossLinksAmong = memoised((neighbours: Volume['neighbours'], isDefault: boolean) => {
  const linked = [...neighbours.values()].filter((other) => other.isDefault === isDefault);
  return new CrossLinks(linked.map(({ manual }) => manual));
});

/** Those among the manuals that were linked with this one. They are found when the first page needs them. */
export function crossLinksOf({ neighbours, isDefault }: Volume): CrossLinks {
  return crossLinksAmong(neighbours, isDefault);
}
