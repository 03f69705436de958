import { anchorOf, closest, create, pageOf } from './dom.ts';

const LINKS = '.text a.mention, .text a.reference[href*="#"], .referrers a[href*="#"]';
const TITLES = 'dt, h1, h2, h3, h4, h5, h6';
const DELAY_MILLISECONDS = 250;
const MARGIN = 12;
const ID = '_preview';

/** The words and their fonts, without what could be followed, loaded or run. */
function inertCopy(node: Node): Node | string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches('.category, .number, .ours, script, style, sup')) return '';
  const tag = (['code', 'samp', 'var', 'kbd', 'em', 'b'] as const).find((name) => name === node.localName);
  return create(tag ?? 'span', {}, ...[...node.childNodes].map(inertCopy));
}

/** The first paragraph under a term, a heading or an anchor; failing that, the first list, table or listing. */
function firstTextAfter(start: Element): Element | undefined {
  const blocks = start.localName === 'dt' ? [...(start.parentElement?.querySelectorAll(':scope > dd > *') ?? [])] : [];
  for (let next = start.nextElementSibling; next && !next.matches(`dd, ${TITLES}`); next = next.nextElementSibling) {
    blocks.push(next);
  }
  const texts = blocks.filter((block) => !block.matches('.ours, .ours *') && block.textContent?.trim());
  return texts.find((block) => block.localName === 'p') ?? texts[0];
}

/** Nothing where there is no text to show. */
function previewOf(target: Element | null | undefined): HTMLElement | undefined {
  const holder = target?.closest(`p, ${TITLES}`) ?? target;
  if (!holder) return undefined;
  const isTitle = holder.matches(TITLES);
  const text = !isTitle && holder.textContent?.trim() ? holder : firstTextAfter(holder);
  if (!text) return undefined;
  return create(
    'div',
    { class: 'preview text', id: ID, role: 'tooltip' },
    isTitle && create('p', { class: holder.localName === 'dt' ? 'term' : 'title' }, inertCopy(holder)),
    create('p', {}, inertCopy(text)),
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
