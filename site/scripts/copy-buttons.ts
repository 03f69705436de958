import { create } from './dom.ts';

export const LABEL = 'Copy the code';

export function addCopyButtons(): void {
  for (const listing of document.querySelectorAll('.listing:not([data-language=synopsis], [data-language=terminal])')) {
    listing.append(create('button', { type: 'button', class: 'tool copy', 'data-icon': 'copy', 'aria-label': LABEL }));
  }
}
