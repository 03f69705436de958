import type { Entry, Location, Manual } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import { walk } from '../../tree/walk.ts';
import type { PagePlan } from './plan.ts';

/** What a place in a manual is called, and the man page that has it if that is not the one being written. */
interface Whereabouts {
  title: string;
  /** The title that it has on that man page, if `manual.yaml` gives it another. */
  renamed?: string;
  page?: string;
}

const keyOf = ({ manual, page, anchor = '' }: Location): string => `${manual}\n${page}\n${anchor}`;

export function titleOf(plan: PagePlan, name = plan.names[0]): string {
  return `${name}(${plan.section})`;
}

/** Which man page holds what, among those that are written together. */
export class Directory {
  /** The pages that hold each place, the most specific first. */
  readonly #holders = new Map<string, PagePlan[]>();
  readonly #titles = new Map<string, string>();
  readonly #entryPages = new Map<string, string>();
  readonly #named = new Groups<string, { manual: Manual; entry: Entry; page: string }>();

  constructor(plans: readonly PagePlan[]) {
    for (const plan of plans) {
      const manual = plan.manual.name;
      for (const { path, title } of plan.pages) {
        this.#hold({ manual, page: path }, plan);
        this.#titles.set(keyOf({ manual, page: path }), title);
      }
      for (const [index, entry] of plan.entries.entries()) {
        const page = titleOf(plan, plan.names[index]);
        this.#entryPages.set(keyOf(entry), page);
        this.#named.add(entry.name, { manual: plan.manual, entry, page });
        if (plan.kind !== 'entry') continue;
        this.#hold(entry, plan);
        walk(entry.body, ({ id }) => id !== undefined && this.#hold({ manual, page: entry.page, anchor: id }, plan));
      }
    }
  }

  #hold(place: Location, plan: PagePlan): void {
    const holders = this.#holders.get(keyOf(place)) ?? [];
    const isGeneral = plan.kind === 'manual' || plan.kind === 'appendix';
    this.#holders.set(keyOf(place), isGeneral ? [...holders, plan] : [plan, ...holders]);
  }

  holdersOf(place: Location): PagePlan[] {
    const ofPage = this.#holders.get(keyOf({ ...place, anchor: '' })) ?? [];
    return [...((place.anchor && this.#holders.get(keyOf(place))) || []), ...ofPage];
  }

  locate(place: Location, from: PagePlan): Whereabouts | undefined {
    const holders = this.holdersOf(place);
    const title = this.#titles.get(keyOf({ ...place, anchor: '' }));
    if (!holders[0] || title === undefined) return undefined;
    if (holders.includes(from)) return { title, renamed: from.layout?.titles.get(place.page) };
    const page = this.#entryPages.get(keyOf(place));
    if (page) return { title, page };
    return { title, renamed: holders[0].layout?.titles.get(place.page), page: titleOf(holders[0]) };
  }

  /** The page of the entry that a piece of code names. Only a C name means the same in every manual. */
  pageNamed(code: string, manual: Manual): string | undefined {
    const candidates = /^\w/.test(code) ? this.#named.at(code.replace(/ ?\(\)$/, '')) : [];
    const own = candidates.find((each) => each.manual === manual);
    return (own ?? candidates.find(({ entry }) => entry.kind.startsWith('c-')))?.page;
  }
}
