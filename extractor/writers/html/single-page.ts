import type { Location, Manual, Page } from '../../link/manual.ts';
import type { Addresses, Annotations } from './context.ts';
import { type Content, element } from './markup.ts';
import { pageAt } from './navigation.ts';
import { createContext, type PageSettings, renderPage } from './page.ts';
import { fragment } from './urls.ts';

/** Anchors are unique only within a page. In one file each keeps its name unless another page took it first. */
class SharedIds {
  readonly #given = new Map<string, string>();
  readonly #taken = new Set<string>();

  of(page: Page, anchor = page.content[0]?.id): string {
    const key = `${page.path}#${anchor ?? ''}`;
    let id = this.#given.get(key);
    if (id === undefined) {
      id = anchor ?? page.path;
      while (this.#taken.has(id)) id = `${page.path}/${id}`;
      this.#given.set(key, id);
      this.#taken.add(id);
    }
    return id;
  }
}

export interface SinglePageSettings extends Omit<PageSettings, 'page' | 'addresses' | 'annotations'> {
  /** For pictures, and for places in other manuals. */
  outside: Omit<Addresses, 'id'>;
}

function hrefWithin(manual: Manual, location: Location, ids: SharedIds): string | undefined {
  const target = pageAt(manual, location.page);
  return target && fragment(ids.of(target, location.anchor));
}

/** All pages of a manual, one after another, with the references between them made local. */
export function renderSinglePage(
  { outside, ...settings }: SinglePageSettings,
  annotate?: (page: Page) => Annotations,
): Content {
  const { manual } = settings;
  const ids = new SharedIds();
  return manual.pages.map((page) => {
    const addresses: Addresses = {
      ...outside,
      id: (anchor) => ids.of(page, anchor),
      href: (location) =>
        location.manual === manual.name ? hrefWithin(manual, location, ids) : outside.href(location),
    };
    const context = createContext({ ...settings, page, addresses, annotations: annotate?.(page) });
    const content = renderPage(context, { titled: manual.pages.length > 1 });
    return element('section', { id: page.content[0]?.id ? undefined : ids.of(page) }, content);
  });
}
