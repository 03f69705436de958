import { anchorOf, closest, create, pageOf } from './dom.ts';

const LINKS = '.text a.mention, .text a.reference[href*="#"], .referrers a[href*="#"]';
const DELAY_MILLISECONDS = 250;
const MARGIN = 12;
const ID = '_preview';

/** The words and their fonts, without what could be followed, loaded or run. */
function inertCopy(node: Node): Node | string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches('.category, .number, script, style, sup')) return '';
  const tag = (['code', 'samp', 'var', 'kbd', 'em', 'b'] as const).find((name) => name === node.localName);
  return create(tag ?? 'span', {}, ...[...node.childNodes].map(inertCopy));
}

function firstParagraphAfter(heading: Element): Element | null {
  if (heading.localName === 'dt') return heading.parentElement?.querySelector(':scope > dd > p:not(.ours)') ?? null;
  let next = heading.nextElementSibling;
  while (next && !next.matches('p, h2, h3, h4')) next = next.nextElementSibling;
  return next?.localName === 'p' ? next : null;
}

function previewOf(target: Element | null | undefined): HTMLElement | undefined {
  const holder = target?.closest('dt, p, h1, h2, h3, h4, h5, h6') ?? target;
  if (!holder) return undefined;
  const title = holder.matches('dt, h1, h2, h3, h4, h5, h6') ? holder : undefined;
  const paragraph = holder.localName === 'p' ? holder : firstParagraphAfter(holder);
  if (!title && !paragraph) return undefined;
  return create(
    'div',
    { class: 'preview text', id: ID, role: 'tooltip' },
    title && create('p', { class: title.localName === 'dt' ? 'term' : 'title' }, inertCopy(title)),
    paragraph ? create('p', {}, inertCopy(paragraph)) : undefined,
  );
}

function placeBeside(preview: HTMLElement, link: HTMLElement): void {
  const { left, top, bottom } = link.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = preview;
  const fitsBelow = bottom + offsetHeight + MARGIN < innerHeight;
  preview.style.left = `${Math.max(Math.min(left, document.documentElement.clientWidth - offsetWidth - MARGIN), MARGIN)}px`;
  preview.style.top = `${scrollY + (fitsBelow ? bottom + 6 : top - offsetHeight - 6)}px`;
}

/** Shows the start of an entry while a link to it has the pointer or the focus. */
export function enablePreviews(): void {
  let current: HTMLAnchorElement | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const show = async (link: HTMLAnchorElement | null): Promise<void> => {
    document.getElementById(ID)?.remove();
    current?.removeAttribute('aria-describedby');
    current = link;
    if (link?.origin !== location.origin) return;
    const preview = previewOf((await pageOf(link))?.getElementById(anchorOf(link.hash)));
    if (!preview || current !== link || document.getElementById(ID)) return;
    document.querySelector('main')?.append(preview);
    placeBeside(preview, link);
    link.setAttribute('aria-describedby', ID);
  };
  const showSoon = (link: HTMLAnchorElement | null): void => {
    clearTimeout(timer);
    if (link !== current) timer = setTimeout(show, DELAY_MILLISECONDS, link);
  };

  document.addEventListener('pointerover', (event) => {
    if (event.pointerType !== 'touch') showSoon(closest(event, `#${ID}`) ? current : closest(event, LINKS));
  });
  document.addEventListener('focusin', (event) => showSoon(closest(event, `:is(${LINKS}):focus-visible`)));
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && show(null));
  addEventListener('hashchange', () => show(null));
}
