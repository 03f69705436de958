import type { SearchScope } from '../../extractor/site/search/format.ts';
import { create } from './dom.ts';
import { loadScopes } from './search/indexes.ts';
import { type PanelParts, SearchPanel, UNAVAILABLE } from './search/panel.ts';

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
]);

function offerScopes(select: HTMLSelectElement, scopes: readonly SearchScope[], chosen?: string | null): void {
  const optionsOf = (isDefault: boolean): HTMLElement[] =>
    scopes
      .filter((scope) => scope.isDefault === isDefault)
      .map(({ folder, label }) => create('option', { value: folder }, label));
  const others = optionsOf(false);
  select.append(create('option', { value: '' }, 'All manuals'), ...optionsOf(true));
  if (others.length > 0) select.append(create('optgroup', { label: 'Other editions' }, ...others));
  select.value = scopes.find(({ folder }) => folder === chosen)?.folder ?? '';
  select.hidden = scopes.length < 2;
}

/** On the search page the address holds the query, so that it can be shared and returned to. */
function keepInAddress({ input, select }: PanelParts): void {
  const parameters = new URLSearchParams({ q: input.value, ...(select.value && { in: select.value }) });
  history.replaceState(null, '', `?${parameters}`);
}

async function createPanel(parts: PanelParts, asked?: string | null): Promise<SearchPanel> {
  const scopes = await loadScopes();
  const current = scopes.find(({ folder }) => folder === document.documentElement.dataset.folder);
  offerScopes(parts.select, scopes, asked ?? (current?.isDefault ? undefined : current?.folder));
  // Of equal names, that of the manual being read comes first.
  const panel = new SearchPanel(parts, current ? [current, ...scopes.filter((scope) => scope !== current)] : scopes);
  panel.update();
  return panel;
}

function start(parts: PanelParts): void {
  const { input, select, status } = parts;
  const parameters = input.closest('dialog') ? undefined : new URLSearchParams(location.search);
  input.value ||= parameters?.get('q') ?? '';
  const panel = createPanel(parts, parameters?.get('in')).catch(() => {
    status.textContent = UNAVAILABLE;
  });
  const update = async (): Promise<void> => {
    (await panel)?.update();
    if (parameters) keepInAddress(parts);
  };
  input.addEventListener('input', update);
  select.addEventListener('change', update);
  input.addEventListener('keydown', async (event) => {
    const steps = STEPS.get(event.key);
    if (event.isComposing || (!steps && event.key !== 'Enter')) return;
    event.preventDefault();
    if (steps) (await panel)?.move(steps);
    else await (await panel)?.follow();
  });
}

const input = document.querySelector<HTMLInputElement>('.search input');
const select = document.querySelector<HTMLSelectElement>('.search select');
const list = document.querySelector<HTMLElement>('.search [role="listbox"]');
const status = document.querySelector<HTMLElement>('.search [role="status"]');
if (input && select && list && status) start({ input, select, list, status });
