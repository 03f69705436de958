import { closest, create, siteUrl } from './dom.ts';

let isLoaded = false;

/** The search's own script is fetched only when it is wanted. What is typed meanwhile waits in the field. */
function loadSearch(): void {
  if (!isLoaded)
    document.head.append(create('script', { src: siteUrl(document.documentElement.dataset.search ?? '') }));
  isLoaded = true;
}

function isShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (ctrlKey || metaKey) return key.toLowerCase() === 'k' && !altKey && !shiftKey;
  return key === '/' && !closest(event, 'input, select, textarea');
}

export function enableSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('.search-dialog');
  const input = document.querySelector<HTMLInputElement>('.search input');
  if (!input) return;
  const open = (): void => {
    if (!dialog?.open) dialog?.showModal();
    input.focus();
    input.select();
    loadSearch();
  };

  if (!dialog) loadSearch();
  document.addEventListener('keydown', (event) => {
    // In a search field the first Escape would only clear the text.
    if (event.key === 'Escape' && dialog?.open) dialog.close();
    else if (isShortcut(event)) open();
    else return;
    event.preventDefault();
  });
  document.addEventListener('click', (event) => {
    if (event.target === dialog || closest(event, '.search [data-icon="close"], .result')) dialog?.close();
    if (!closest(event, '.search-opener, .search-field') || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    open();
  });
  document.querySelector<HTMLInputElement>('.search-field input')?.addEventListener('input', ({ target }) => {
    const field = target as HTMLInputElement;
    open();
    [input.value, field.value] = [field.value, ''];
    input.dispatchEvent(new Event('input'));
  });
}
