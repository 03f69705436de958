import { create, ifAllowed } from './dom.ts';

export const SOUGHT = 'sought-entry';

/** The note stays until it is closed. */
export function showEditionNote(): void {
  const [address, message] = ifAllowed<string[]>(() => JSON.parse(sessionStorage.getItem(SOUGHT) ?? '[]')) ?? [];
  if (address !== location.href || !message) return;
  const close = create('button', { class: 'tool', 'data-icon': 'close', 'aria-label': 'Close this note' });
  const note = create('p', { class: 'edition-note toast', role: 'status' }, message, close);
  close.onclick = () => {
    note.remove();
    sessionStorage.removeItem(SOUGHT);
  };
  document.querySelector('main')?.append(note);
}
