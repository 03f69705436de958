import type { SearchScope } from '../../../extractor/site/search/format.ts';
import { loadNames, type Named, searchText } from './indexes.ts';
import { nearestNames, rank } from './ranking.ts';
import { action, group, namedOption, passageOption } from './results.ts';

const NAMES_AT_FIRST = 8;
const PAGES_AT_FIRST = 6;
const TEXT_DELAY_MILLISECONDS = 120;
const HINT = 'Type a name, a symbol, a key such as ctrl-r, or any words. Choose with the arrow keys and Enter.';
export const UNAVAILABLE = 'The search index could not be loaded. Search works only when the site is served over HTTP.';

export interface PanelParts {
  input: HTMLInputElement;
  select: HTMLSelectElement;
  list: HTMLElement;
  status: HTMLElement;
}

/** The results of what is in the field: exact names at once, and passages when Pagefind has found them. */
export class SearchPanel {
  readonly #parts: PanelParts;
  readonly #scopes: readonly SearchScope[];
  #run = 0;
  #selected = 0;
  /** Settles when the first result of the latest query is known. */
  #ready: Promise<void> = Promise.resolve();

  constructor(parts: PanelParts, scopes: readonly SearchScope[]) {
    this.#parts = parts;
    this.#scopes = scopes;
  }

  /** Each `depth` shows that many times the results. */
  update(depth = 1): void {
    const run = ++this.#run;
    const text = this.#parts.input.value.trim().replace(/\s+/g, ' ').slice(0, 200);
    this.#ready = new Promise((resolve) => {
      this.#search(text, depth, () => run === this.#run, resolve)
        .catch(() => this.#say(UNAVAILABLE))
        .finally(resolve);
    });
  }

  move(steps: number): void {
    const count = this.#options.length;
    if (count > 0) this.#select((this.#selected + steps + count) % count)?.scrollIntoView({ block: 'nearest' });
  }

  async follow(): Promise<void> {
    await this.#ready;
    this.#options[this.#selected]?.click();
  }

  get #options(): HTMLElement[] {
    return [...this.#parts.list.querySelectorAll<HTMLElement>('.result')];
  }

  async #search(text: string, depth: number, isLatest: () => boolean, announceFirst: () => void): Promise<void> {
    const chosen = this.#scopes.find(({ folder }) => folder === this.#parts.select.value);
    const searched = chosen ? [chosen] : this.#scopes.filter(({ isDefault }) => isDefault);
    const candidates = (await Promise.all(searched.map(loadNames))).flat();
    if (!isLatest()) return;
    const ranked = text ? rank(candidates, text) : [];
    const named = ranked.slice(0, NAMES_AT_FIRST * depth);
    this.#parts.list.replaceChildren(...group('Entries and sections', named.map(namedOption)));
    this.#select(0);
    this.#say(text ? 'Searching…' : HINT);
    if (named.length > 0) announceFirst();
    await new Promise((resolve) => setTimeout(resolve, TEXT_DELAY_MILLISECONDS));
    if (!text || !isLatest()) return;

    const [found, pages] = await searchText(text, chosen, PAGES_AT_FIRST * depth);
    if (!isLatest()) return;
    const passages = found.filter(({ href }) => !named.some((each) => each.href === href));
    const options = passages.map((passage) => passageOption(passage, this.#scopes));
    this.#parts.list.append(...group('In the text', options));
    this.#select(this.#selected);
    const count = named.length + passages.length;
    const hasMore = ranked.length > named.length || pages > PAGES_AT_FIRST * depth;
    const more = action('Show more', () => this.#retry(() => undefined, depth * 3));
    const advice = named.length === 0 ? this.#nearest(text, candidates) : [];
    if (count === 0)
      this.#say(`No results for “${text}”${chosen ? ` in ${chosen.label}` : ''}. `, ...advice, this.#widen(chosen));
    else this.#say(`${count} ${count === 1 ? 'result' : 'results'}. `, ...advice, hasMore ? more : '');
  }

  #nearest(text: string, candidates: readonly Named[]): Array<Node | string> {
    const offers = nearestNames(candidates, text).flatMap((name) => [
      ' or ',
      action(name, () => this.#retry(({ input }) => input.setRangeText(name, 0, input.value.length, 'end'))),
    ]);
    return offers.length > 0 ? ['Did you mean ', ...offers.slice(1), '? '] : [];
  }

  #widen(chosen?: SearchScope): Node | string {
    if (!chosen) return 'Try fewer words, or a part of the name.';
    return action('Search all manuals', () =>
      this.#retry(({ select }) => {
        select.value = '';
      }),
    );
  }

  #retry(change: (parts: PanelParts) => void, depth = 1): void {
    change(this.#parts);
    this.#parts.input.focus({ preventScroll: true });
    this.update(depth);
  }

  #select(index: number): HTMLElement | undefined {
    const { input, list } = this.#parts;
    const options = this.#options;
    for (const [each, option] of options.entries()) {
      option.id = `_result-${each}`;
      option.ariaSelected = String(each === index);
    }
    this.#selected = index;
    list.hidden = options.length === 0;
    input.ariaExpanded = String(!list.hidden);
    if (list.hidden) input.removeAttribute('aria-activedescendant');
    else input.setAttribute('aria-activedescendant', `_result-${index}`);
    return options[index];
  }

  #say(...parts: Array<Node | string>): void {
    this.#parts.status.replaceChildren(...parts);
  }
}
