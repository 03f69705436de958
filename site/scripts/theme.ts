import { ifAllowed } from './dom.ts';

/** Choosing the system's own theme forgets the choice, so that the site follows the system again. */
export function enableThemeSwitch(): void {
  const { dataset } = document.documentElement;
  document.querySelector('[data-icon="theme"]')?.addEventListener('click', () => {
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const wanted = (dataset.theme || system) === 'dark' ? 'light' : 'dark';
    dataset.theme = wanted;
    ifAllowed(() => (wanted === system ? localStorage.removeItem('theme') : localStorage.setItem('theme', wanted)));
  });
}
