import { closest } from './dom.ts';

/** Turns the page, unless the key is being typed into something or may scroll it sideways. */
export function enablePagerKeys(): void {
  document.addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    if (ctrlKey || metaKey || altKey || shiftKey || document.querySelector('dialog[open]')) return;
    const isScrolling = key.length > 1 && (closest(event, '[tabindex="0"]') || (visualViewport?.scale ?? 1) > 1);
    if (isScrolling || closest(event, 'input, select, textarea')) return;
    document.querySelector<HTMLElement>(`.pager [aria-keyshortcuts~="${CSS.escape(key)}" i]`)?.click();
  });
}
