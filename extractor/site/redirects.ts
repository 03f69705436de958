import type { OutputFile } from '../files/write.ts';
import { texinfoPagePath } from '../link/names.ts';
import { traitsOf } from '../readers/index.ts';
import { selectAll } from '../tree/walk.ts';
import { element, NO_ICON, toHtml } from '../writers/html/markup.ts';
import { hrefBetween } from './addresses.ts';
import { entriesOn, pagePath, type Volume } from './volumes.ts';

function redirectPage(name: string, href: string): string {
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { 'http-equiv': 'refresh', content: `0; url=${href}` }),
    element('meta', { name: 'robots', content: 'noindex' }),
    NO_ICON,
    element('title', {}, name),
  ];
  const body = element('main', {}, element('h1', {}, element('a', { href }, name)));
  return `<!doctype html>\n${toHtml(element('html', { lang: 'en' }, element('head', {}, head), element('body', {}, body)))}\n`;
}

/** Another Texinfo manual cannot tell an anchor from a node, so it links to a page of the anchor's name. */
export function redirectsOf(volume: Volume): OutputFile[] {
  const { manual } = volume;
  if (traitsOf(manual.tree).names !== 'nodes') return [];
  // Some file systems ignore case.
  const taken = new Set(manual.pages.map(({ path }) => path.toLowerCase()));
  return manual.pages.flatMap((page) => {
    const ours = new Set(entriesOn(manual, page).map(({ anchor }) => anchor));
    return selectAll(page.content, 'anchor', 'figure').flatMap(({ name, id }) => {
      const file = name && !ours.has(name) && texinfoPagePath(name);
      if (!file || taken.has(file.toLowerCase())) return [];
      taken.add(file.toLowerCase());
      const path = pagePath(volume, file);
      return [{ path, content: redirectPage(name, hrefBetween(path, pagePath(volume, page), id)) }];
    });
  });
}
