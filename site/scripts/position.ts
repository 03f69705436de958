import { anchorOf, closest } from './dom.ts';

/** In pixels from the top of the window: what has passed this line is being read. */
const READING_LINE = 120;

/** Unlike `scrollIntoView`, this never moves the page itself. */
function keepInView(link: HTMLElement | null | undefined): void {
  const pane = link?.closest('nav');
  if (!link || !pane) return;
  const offset = link.offsetTop - pane.scrollTop;
  if (offset < 0 || offset > pane.clientHeight - 2 * link.offsetHeight)
    pane.scrollTop += offset - pane.clientHeight / 2;
}

function followOutline(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.outline a')];
  let current: HTMLAnchorElement | undefined;
  const update = (): void => {
    const passed = links.findLast((link) => {
      const top = document.getElementById(anchorOf(link.hash))?.getBoundingClientRect().top;
      return top !== undefined && top < READING_LINE;
    });
    if (passed === current) return;
    current?.removeAttribute('aria-current');
    passed?.setAttribute('aria-current', 'location');
    keepInView(passed);
    current = passed;
  };
  addEventListener('scroll', update, { passive: true });
  update();
}

function openTarget(): void {
  const target = document.getElementById(anchorOf(location.hash));
  for (let fold = target?.closest('details'); fold; fold = fold.parentElement?.closest('details')) fold.open = true;
}

/** Keeps the sidebar and the outline at the place being read, and that place unfolded. */
export function trackPosition(): void {
  const showPage = (): void => keepInView(document.querySelector<HTMLElement>('.tree [aria-current]'));
  document.querySelector('.sidebar')?.addEventListener('toggle', showPage);
  showPage();
  followOutline();
  openTarget();
  addEventListener('hashchange', openTarget);
  addEventListener('beforeprint', () => {
    for (const addition of document.querySelectorAll('.addition')) addition.setAttribute('open', '');
  });
  document.addEventListener('click', (event) => {
    if (closest(event, 'a')) closest(event, ':popover-open')?.hidePopover();
    const clicked = closest(event, '.claims');
    for (const claims of document.querySelectorAll('.claims[open]'))
      if (claims !== clicked) claims.removeAttribute('open');
  });
}
