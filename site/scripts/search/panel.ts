import { isShortLine } from '../../../extractor/site/explain/format.ts';
import { tidyQuery } from '../../../extractor/site/search/finder.ts';
import type { Scope } from '../../../extractor/site/search/format.ts';
import { create } from '../dom.ts';
import { explanationOf } from '../explanation.ts';
import { finder, loadScopes } from './indexes.ts';
import { action, resultOption } from './results.ts';

const RESULTS_AT_FIRST = 10;
const HINT =
  'Type a name, a symbol, a key such as ctrl-r, a task or a command line. Choose with the arrow keys and Enter.';

export interface PanelParts {
  input: HTMLInputElement;
  select: HTMLSelectElement;
  list: HTMLElement;
  status: HTMLElement;
}

function offerScopes(select: HTMLSelectElement, scopes: readonly Scope[], chosen?: string): void {
  const optionsOf = (isDefault: boolean): HTMLElement[] =>
    scopes
      .filter((scope) => scope.isDefault === isDefault)
      .map(({ folder, label }) => create('option', { value: folder }, label));
  const others = optionsOf(false);
  select.replaceChildren(create('option', { value: '' }, 'All manuals'), ...optionsOf(true));
  if (others.length > 0) select.append(create('optgroup', { label: 'Other editions' }, ...others));
  select.value = scopes.find(({ folder }) => folder === chosen)?.folder ?? '';
  select.hidden = scopes.length < 2;
}

/** The results of what is in the field. */
export class SearchPanel {
  readonly #parts: PanelParts;
  readonly #askedScope?: string;
  #scopes?: Promise<Scope[]>;
  #run = 0;
  #selected = 0;
  /** Settles when the results of the latest query are shown. */
  #ready: Promise<void> = Promise.resolve();

  constructor(parts: PanelParts, askedScope?: string) {
    this.#parts = parts;
    this.#askedScope = askedScope;
  }

  update(count = RESULTS_AT_FIRST): void {
    const run = ++this.#run;
    const isLatest = (): boolean => run === this.#run;
    this.#ready = this.#search(tidyQuery(this.#parts.input.value), count, isLatest).catch(() => {
      if (!isLatest()) return;
      this.#show([]);
      if (location.protocol === 'file:') this.#say('Search works only when the site is served over HTTP.');
      else
        this.#say(
          'The search index could not be loaded. ',
          action('Try again', () => this.#retry()),
        );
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

  async #loadScopes(): Promise<Scope[]> {
    const scopes = await loadScopes().catch((error: unknown) => {
      this.#scopes = undefined;
      throw error;
    });
    const current = scopes.find(({ folder }) => folder === document.documentElement.dataset.folder);
    offerScopes(this.#parts.select, scopes, this.#askedScope ?? (current?.isDefault ? undefined : current?.folder));
    // Of equal results, that of the manual being read comes first.
    return current ? [{ ...current, isSecondary: false }, ...scopes.filter((scope) => scope !== current)] : scopes;
  }

  async #search(text: string, count: number, isLatest: () => boolean): Promise<void> {
    this.#say(text ? 'Searching…' : HINT);
    if (!text) this.#show([]);
    this.#scopes ??= this.#loadScopes();
    const scopes = await this.#scopes;
    const chosen = scopes.find(({ folder }) => folder === this.#parts.select.value);
    const searched = chosen ? [chosen] : scopes.filter(({ isDefault }) => isDefault);
    // The names are fetched while the reader starts to type.
    await Promise.all(searched.map(finder.open));
    if (!text || !isLatest()) return;

    const [{ hits, stems, corrected }, explanation] = await Promise.all([
      finder.find(text, searched),
      explanationOf(this.#parts.input.value, searched),
    ]);
    if (!isLatest()) return;
    const options = await Promise.all(hits.slice(0, count).map((hit, index) => resultOption(hit, stems, index === 0)));
    if (!isLatest()) return;
    if (explanation) options.splice(isShortLine(text) ? 1 : 0, 0, explanation);
    this.#show(options);
    const total = `${hits.length} ${hits.length === 1 ? 'result' : 'results'}`;
    const more = hits.length > count ? action('Show more', () => this.#retry(count * 3)) : '';
    if (explanation) this.#say(`${total}, and the command line explained. `, more);
    else if (hits.length === 0)
      this.#say(`No results for “${text}”${chosen ? ` in ${chosen.label}` : ''}. `, this.#widen(chosen));
    else if (corrected) this.#say(`${total} for `, this.#correction(corrected), `, in place of “${text}”. `, more);
    else this.#say(`${total}. `, more);
  }

  #correction(text: string): HTMLElement {
    return action(text, () => {
      this.#parts.input.value = text;
      this.#parts.input.dispatchEvent(new Event('input'));
      this.#parts.input.focus({ preventScroll: true });
    });
  }

  #widen(chosen?: Scope): Node | string {
    if (!chosen) return 'Try fewer words, or a part of the name.';
    return action('Search all manuals', () => {
      this.#parts.select.value = '';
      this.#parts.select.dispatchEvent(new Event('change'));
      this.#parts.input.focus({ preventScroll: true });
    });
  }

  #retry(count?: number): void {
    this.#parts.input.focus({ preventScroll: true });
    this.update(count);
  }

  #show(options: HTMLElement[]): void {
    this.#parts.list.replaceChildren(...options);
    this.#select(0);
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
