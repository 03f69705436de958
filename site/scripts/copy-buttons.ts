import { create } from './dom.ts';

export const LABEL = 'Copy the code';

function addMissing(): void {
  for (const listing of document.querySelectorAll('.listing:not([data-language=synopsis], [data-language=terminal])')) {
    if (listing.querySelector(':scope > .copy')) continue;
    listing.append(create('button', { type: 'button', class: 'tool copy', 'data-icon': 'copy', 'aria-label': LABEL }));
  }
}

export function addCopyButtons(): void {
  addMissing();
  document.addEventListener('patched', addMissing);
}
