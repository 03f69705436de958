type Child = Node | string | false | undefined;

/** Strings become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function closest<Found extends HTMLElement>(event: Event, selector: string): Found | null {
  return event.target instanceof Element ? event.target.closest<Found>(selector) : null;
}

export function siteUrl(path: string): string {
  return new URL(`${document.documentElement.dataset.root}${path}`, location.href).href;
}

export function anchorOf(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** For storage, which a browser may refuse. */
export function ifAllowed<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const pages = new Map<string, Promise<Document | undefined>>();

/** The page of the site that a link leads to, if it can be fetched. */
export function pageOf({ pathname }: { pathname: string }): Promise<Document | undefined> {
  if (pathname === location.pathname) return Promise.resolve(document);
  const page =
    pages.get(pathname) ??
    fetch(pathname)
      .then(async (response) => new DOMParser().parseFromString(await response.text(), 'text/html'))
      .catch(() => undefined);
  pages.set(pathname, page);
  return page;
}
