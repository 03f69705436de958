import { create, ifAllowed } from './dom.ts';

const KEY = 'sentences';

/** The marks' own script is fetched when the switch is first turned on. The choice outlasts the page. */
export function enableSentenceSwitch(): void {
  const button = document.querySelector<HTMLElement>('.sentence-switch button');
  if (!button) return;
  const script = create('script', { src: button.dataset.script ?? '' });
  const turn = (isOn: boolean): void => {
    button.setAttribute('aria-checked', String(isOn));
    document.documentElement.toggleAttribute('data-sentences', isOn);
    if (isOn && !script.isConnected) document.head.append(script);
  };
  turn(Boolean(ifAllowed(() => localStorage.getItem(KEY))));
  button.addEventListener('click', () => {
    const isOn = button.getAttribute('aria-checked') !== 'true';
    turn(isOn);
    ifAllowed(() => (isOn ? localStorage.setItem(KEY, 'marked') : localStorage.removeItem(KEY)));
  });
}
