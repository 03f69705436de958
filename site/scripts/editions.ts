import { anchorOf, closest, ifAllowed } from './dom.ts';
import { SOUGHT } from './edition-note.ts';

/** What the address names, as long as it is on the screen; else the entry that the reader has scrolled to. */
function placeBeingRead(): HTMLElement | null {
  const named = document.getElementById(anchorOf(location.hash));
  const scrolledTo = document.querySelector<HTMLAnchorElement>('.outline [aria-current]');
  const top = named?.getBoundingClientRect().top ?? -1;
  if (!scrolledTo || (top >= 0 && top < innerHeight)) {
    // The numbers that tell equal index anchors apart change between editions.
    return named?.id.startsWith('index-') ? (named.closest('dt[id]') ?? named) : named;
  }
  return document.getElementById(anchorOf(scrolledTo.hash));
}

function aimAtPlace(link: HTMLAnchorElement): void {
  const { dataset } = link;
  dataset.page ??= link.href;
  const id = placeBeingRead()?.id ?? '';
  const listed = document.querySelector<HTMLElement>(`.editions [data-edition="${CSS.escape(dataset.edition ?? '')}"]`);
  const lookUp = (table = '{}'): string | undefined =>
    new Map<string, string>(Object.entries(JSON.parse(table))).get(id);
  link.href = id ? (lookUp(listed?.dataset.moved) ?? `${dataset.page}#${encodeURI(id)}`) : dataset.page;
  ifAllowed(() => sessionStorage.setItem(SOUGHT, JSON.stringify([link.href, lookUp(listed?.dataset.notes)])));
}

/** A link to another edition leads to the same page there. This makes it lead to the same entry. */
export function followEditionLinks(): void {
  for (const type of ['click', 'auxclick', 'contextmenu']) {
    document.addEventListener(type, (event) => {
      const link = closest<HTMLAnchorElement>(event, 'a[data-edition]');
      if (link) aimAtPlace(link);
    });
  }
}
