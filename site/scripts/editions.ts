import { anchorOf, closest, create, ifAllowed } from './dom.ts';

const SOUGHT = 'sought-entry';
const NOTE_MILLISECONDS = 6000;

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
  const place = placeBeingRead();
  const listed = document.querySelector<HTMLElement>(`.editions [data-edition="${CSS.escape(dataset.edition ?? '')}"]`);
  const moved = new Map<string, string>(Object.entries(JSON.parse(listed?.dataset.moved ?? '{}')));
  link.href = place ? (moved.get(place.id) ?? `${dataset.page}#${encodeURI(place.id)}`) : dataset.page;
  const name = place?.closest('dt')?.querySelector('.declared, code, samp')?.textContent ?? 'That place';
  ifAllowed(() =>
    sessionStorage.setItem(SOUGHT, JSON.stringify([link.href, `${name} is not in edition ${dataset.edition}.`])),
  );
}

function explainAbsence(): void {
  const [address, message] = ifAllowed<string[]>(() => JSON.parse(sessionStorage.getItem(SOUGHT) ?? '[]')) ?? [];
  ifAllowed(() => sessionStorage.removeItem(SOUGHT));
  if (address !== location.href || !location.hash || document.getElementById(anchorOf(location.hash))) return;
  const note = create('p', { class: 'edition-note toast', role: 'status' }, message);
  document.querySelector('main')?.append(note);
  setTimeout(() => note.remove(), NOTE_MILLISECONDS);
}

/** A link to another edition leads to the same page there. This makes it lead to the same entry. */
export function followEditionLinks(): void {
  for (const type of ['click', 'auxclick', 'contextmenu']) {
    document.addEventListener(type, (event) => {
      const link = closest<HTMLAnchorElement>(event, 'a[data-edition]');
      if (link) aimAtPlace(link);
    });
  }
  explainAbsence();
}
