/** Loaded by the switch: a button after each sentence opens its checks, and a check highlights its sentences. */
import type { SentenceStatus } from '../../extractor/tree/evidence-nodes.ts';
import { anchorOf, closest, create, pageOf } from './dom.ts';
import { SENTENCE_WORDS } from './sentence-words.ts';

const PANEL_ID = '_evidence';

let opened: HTMLElement | undefined;

function wordsFor(sentence: HTMLElement): { name: string; meaning: string } {
  return SENTENCE_WORDS[sentence.dataset.status as SentenceStatus];
}

function buttonOf(sentence: HTMLElement): HTMLElement | null {
  return sentence.querySelector('.sentence-mark');
}

/** A copy has no ids, since the original may be on this page, and its links lead where the original's do. */
function copyOf(check: Element, url: URL): Element {
  const copy = document.importNode(check, true);
  for (const each of [copy, ...copy.querySelectorAll('[id]')]) each.removeAttribute('id');
  for (const link of copy.querySelectorAll('a[href]'))
    link.setAttribute('href', new URL(link.getAttribute('href') ?? '', url).href);
  if (copy instanceof HTMLDetailsElement) copy.open = true;
  return copy.localName === 'li' ? create('ul', {}, copy) : copy;
}

/** A page that is opened from a folder cannot fetch another, and then has only the link. */
async function checkAt(href: string): Promise<HTMLElement> {
  const url = new URL(href, location.href);
  const page = await pageOf(url);
  const check = page?.getElementById(anchorOf(url.hash));
  const place = page === document ? 'this page' : (page?.title.split(' · ')[0] ?? 'another page');
  const link = create('p', { class: 'origin' }, create('a', { href }, `Go to this check, on ${place}`));
  return create('div', { class: 'cited' }, check ? copyOf(check, url) : undefined, link);
}

function close(): void {
  document.getElementById(PANEL_ID)?.remove();
  if (opened) buttonOf(opened)?.setAttribute('aria-expanded', 'false');
  opened = undefined;
}

async function toggle(sentence: HTMLElement): Promise<void> {
  const wasOpen = opened === sentence;
  const { top } = sentence.getBoundingClientRect();
  close();
  // Closing a panel above the sentence must not move it from under the finger.
  scrollBy({ top: sentence.getBoundingClientRect().top - top, behavior: 'instant' });
  if (wasOpen) return;
  const { status = '', reason = '', checks } = sentence.dataset;
  const { name, meaning } = wordsFor(sentence);
  const heading = create(
    'p',
    { class: 'heading' },
    create('span', { class: 'status', 'data-status': status }, `${name}. ${meaning} ${reason}`.trim()),
    create('button', { type: 'button', class: 'tool', 'data-icon': 'close', 'aria-label': 'Close' }),
  );
  const attributes = { id: PANEL_ID, class: 'evidence ours', role: 'group', tabindex: '-1', 'data-status': status };
  const panel = create('div', { ...attributes, 'aria-label': `${name}: ${sentence.textContent}` }, heading);
  opened = sentence;
  buttonOf(sentence)?.setAttribute('aria-expanded', 'true');
  (sentence.closest('.table') ?? sentence.closest('p'))?.after(panel);
  panel.focus({ preventScroll: true });
  panel.append(...(await Promise.all((checks?.split(' ') ?? []).map(checkAt))));
  // A tall panel shows its start, and the end of the paragraph with it.
  (panel.offsetHeight < innerHeight / 2 ? panel : (panel.children[1] ?? heading)).scrollIntoView({ block: 'nearest' });
}

function closeAndReturn(): void {
  if (opened) buttonOf(opened)?.focus();
  close();
}

function highlightSentences(): void {
  for (const sentence of document.querySelectorAll('.sentence.shown')) sentence.classList.remove('shown');
  const links = document.querySelectorAll<HTMLAnchorElement>(':is(:hover, :focus-within) > .cites a');
  for (const { pathname, hash } of links) {
    if (pathname === location.pathname) document.getElementById(anchorOf(hash))?.classList.add('shown');
  }
}

function labelSentences(): void {
  for (const sentence of document.querySelectorAll<HTMLElement>('.sentence')) {
    const attributes = { type: 'button', class: 'sentence-mark', 'aria-expanded': 'false' };
    const button = buttonOf(sentence) ?? sentence.appendChild(create('button', attributes));
    button.setAttribute('aria-label', wordsFor(sentence).name);
  }
}

labelSentences();
// Under `serve`, a sentence's status changes as its checks are run.
document.addEventListener('patched', labelSentences);
document.addEventListener('click', (event) => {
  if (closest(event, '.sentence-switch button')) close();
  if (closest(event, '.evidence > .heading button')) closeAndReturn();
  const isChoice = closest(event, '.sentence-mark') || (!closest(event, 'a') && getSelection()?.isCollapsed);
  const sentence = closest(event, '[data-sentences] .sentence');
  if (sentence && isChoice) toggle(sentence);
});
document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape' && !closest(event, 'dialog')) closeAndReturn();
});
document.addEventListener('pointerover', highlightSentences);
document.addEventListener('focusin', highlightSentences);
