import type { TerminalOffer } from '../../extractor/site/terminal-offer.ts';
import { closest, create } from './dom.ts';
import { scriptLoader } from './load-script.ts';

declare global {
  interface Window {
    /** From terminal.ts, once that is loaded. */
    openTerminal?: (button: HTMLElement, check: string, offer: TerminalOffer) => void;
  }
}

const LABEL = 'Try it';

function offersByCheck(): Map<string, TerminalOffer> {
  const scripts = [...document.querySelectorAll('script.terminal-offer')];
  const offers = scripts.map(({ textContent }): TerminalOffer => JSON.parse(textContent ?? ''));
  return new Map(offers.flatMap((offer) => offer.checks.map((check) => [check, offer] as const)));
}

/** Gives a button to each block that a back end offers to open, and that has none yet. */
function addTryButtons(): void {
  const offers = offersByCheck();
  for (const block of document.querySelectorAll<HTMLElement>('[data-check]')) {
    const listing = block.matches('.listing') ? block : [...block.querySelectorAll(':scope > .listing')].at(-1);
    if (!offers.has(block.dataset.check ?? '') || listing?.querySelector(':scope > .try')) continue;
    listing?.append(create('button', { type: 'button', class: 'try', 'aria-expanded': 'false' }, LABEL));
  }
}

/** The terminal's script is fetched at the first click. */
export function enableTrying(): void {
  let clicked: HTMLElement | null = null;
  const open = (): void => {
    const check = clicked?.closest<HTMLElement>('[data-check]')?.dataset.check ?? '';
    const offer = offersByCheck().get(check);
    clicked?.replaceChildren(LABEL);
    if (clicked && offer) window.openTerminal?.(clicked, check, offer);
  };
  const load = scriptLoader('terminal', open, () => clicked?.replaceChildren('Not loaded. Try again'));
  document.addEventListener('click', (event) => {
    if (!closest(event, '.try')) return;
    clicked = closest(event, '.try');
    if (window.openTerminal) open();
    else load();
  });
  document.addEventListener('patched', addTryButtons);
  addTryButtons();
}
