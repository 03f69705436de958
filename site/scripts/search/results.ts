import type { SearchScope } from '../../../extractor/site/search/format.ts';
import { create, siteUrl } from '../dom.ts';
import type { Named, TextHit } from './indexes.ts';

function option(
  href: string,
  title: HTMLElement,
  detail: string,
  where: string,
  excerpt: Array<Node | string>,
): HTMLElement {
  return create(
    'a',
    { class: 'result', role: 'option', href, tabindex: '-1', 'aria-selected': 'false' },
    title,
    ' ',
    create('small', {}, detail),
    ' ',
    create('small', {}, where),
    ' ',
    create('span', { class: 'excerpt' }, ...excerpt),
  );
}

export function namedOption({
  row: [name, , , , summary, aliases = []],
  isEntry,
  kind,
  scope,
  href,
}: Named): HTMLElement {
  const keys = aliases.filter((alias) => isEntry && /^[CM]-/.test(alias));
  return option(href, create(isEntry ? 'code' : 'span', {}, name), [kind, ...keys].join(' · '), scope.label, [summary]);
}

/** Only text and marks are taken from Pagefind's HTML. */
function excerptOf(html: string): Array<Node | string> {
  const decoded = (part: string): string => {
    const template = create('template');
    template.innerHTML = part.replaceAll('<', '&lt;');
    return template.content.textContent ?? '';
  };
  return html.split(/<\/?mark>/).map((part, index) => (index % 2 ? create('mark', {}, decoded(part)) : decoded(part)));
}

export function passageOption({ title, page, href, excerpt }: TextHit, scopes: readonly SearchScope[]): HTMLElement {
  const scope = scopes.find(({ folder }) =>
    decodeURIComponent(href).startsWith(decodeURIComponent(siteUrl(`${folder}/`))),
  );
  return option(href, create('span', {}, title), title === page ? '' : page, scope?.label ?? '', excerptOf(excerpt));
}

export function group(title: string, options: HTMLElement[]): HTMLElement[] {
  if (options.length === 0) return [];
  const heading = create('div', { class: 'group-title', 'aria-hidden': 'true' }, title);
  return [create('div', { role: 'group', 'aria-label': title }, heading, ...options)];
}

export function action(label: string, act: () => void): HTMLElement {
  const button = create('button', { type: 'button' }, label);
  button.addEventListener('click', act);
  return button;
}
