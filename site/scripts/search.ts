import { closest } from './dom.ts';
import { type PanelParts, SearchPanel } from './search/panel.ts';

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
]);

/** On the search page the address holds the query, so that it can be shared and returned to. */
function keepInAddress({ input, select }: PanelParts): void {
  const parameters = new URLSearchParams({ q: input.value, ...(select.value && { in: select.value }) });
  history.replaceState(null, '', `?${parameters}`);
}

/** A result is followed from a history entry that holds the query. Back then opens the dialog with it again. */
function keepInHistory(dialog: HTMLDialogElement, { input, select, list }: PanelParts): void {
  list.addEventListener('click', (event) => {
    const link = closest<HTMLAnchorElement>(event, '.result');
    if (!link || event.ctrlKey || event.metaKey) return;
    if (link.href !== location.href) history.replaceState({ q: input.value, in: select.value }, '');
    dialog.close();
  });
}

function start(parts: PanelParts): void {
  const { input, select } = parts;
  const dialog = input.closest('dialog');
  const parameters = new URLSearchParams(dialog ? '' : location.search);
  input.value ||= parameters.get('q') ?? '';
  const panel = new SearchPanel(parts, parameters.get('in') ?? history.state?.in);
  const update = (): void => {
    panel.update();
    if (!dialog) keepInAddress(parts);
  };
  panel.update();
  if (dialog) keepInHistory(dialog, parts);
  input.addEventListener('input', update);
  select.addEventListener('change', update);
  input.addEventListener('keydown', (event) => {
    const steps = STEPS.get(event.key);
    if (event.isComposing || (!steps && event.key !== 'Enter')) return;
    event.preventDefault();
    if (steps) panel.move(steps);
    else panel.follow();
  });
}

const input = document.querySelector<HTMLInputElement>('.search input');
const select = document.querySelector<HTMLSelectElement>('.search select');
const list = document.querySelector<HTMLElement>('.search [role="listbox"]');
const status = document.querySelector<HTMLElement>('.search [role="status"]');
if (input && select && list && status) start({ input, select, list, status });
