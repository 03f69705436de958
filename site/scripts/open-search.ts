import { closest } from './dom.ts';
import { scriptLoader } from './load-script.ts';

function isShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (ctrlKey || metaKey) return key.toLowerCase() === 'k' && !altKey && !shiftKey;
  return key === '/' && !closest(event, 'input, select, textarea');
}

export function enableSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('.search-dialog');
  const input = document.querySelector<HTMLInputElement>('.search input');
  if (!input) return;
  // The search's own script is fetched only when it is wanted. What is typed meanwhile waits in the field.
  const load = scriptLoader('search', null, () =>
    document.querySelector('.search [role=status]')?.replaceChildren('Search could not be loaded. Type to try again.'),
  );
  const open = (text?: string): void => {
    if (!dialog?.open) dialog?.showModal();
    input.focus();
    input.select();
    input.value = text ?? input.value;
    input.dispatchEvent(new Event('input'));
  };
  // search.ts leaves the query in the history entry that a result was followed from.
  const reopen = (): void => {
    if (!history.state?.q) return;
    open(history.state.q);
    history.replaceState({ in: history.state.in }, '');
  };

  if (!dialog) load();
  input.addEventListener('input', load);
  addEventListener('pageshow', reopen);
  addEventListener('popstate', reopen);
  document.addEventListener('keydown', (event) => {
    // In a search field the first Escape would only clear the text.
    if (event.key === 'Escape' && dialog?.open) dialog.close();
    else if (isShortcut(event)) open();
    else return;
    event.preventDefault();
  });
  document.addEventListener('click', (event) => {
    if (event.target === dialog || closest(event, '.search [data-icon="close"]')) dialog?.close();
    if (!closest(event, '.search-opener, .search-field') || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    open();
  });
  const field = document.querySelector<HTMLInputElement>('.search-field input');
  field?.addEventListener('input', () => {
    open(field.value);
    field.value = '';
  });
}
