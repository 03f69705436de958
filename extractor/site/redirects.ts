import type { OutputFile } from '../files/write.ts';
import { texinfoPagePath } from '../link/names.ts';
import { aliasesOf } from '../link/targets.ts';
import { traitsOf } from '../readers/index.ts';
import { selectAll } from '../tree/walk.ts';
import { element, Markup, NO_ICON, toHtml } from '../writers/html/markup.ts';
import { hrefBetween } from './addresses.ts';
import { entriesOn, pagePath, pinnedPath, type Volume } from './volumes.ts';

/** A refresh drops the fragment and the query, so a script goes first and carries them over. */
const CARRY_OVER = new Markup(
  "<script>{const to=new URL(document.querySelector('a').href);to.hash||=location.hash;to.search=location.search;location.replace(to)}</script>",
);

function redirectPage(name: string, href: string): string {
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { 'http-equiv': 'refresh', content: `0; url=${href}` }),
    element('link', { rel: 'canonical', href: href.replace(/#.*/, '') }),
    NO_ICON,
    element('title', {}, name),
  ];
  const body = element('main', {}, element('h1', {}, element('a', { href }, name)));
  return `<!doctype html>\n${toHtml(element('html', { lang: 'en' }, element('head', {}, head), element('body', {}, body, CARRY_OVER)))}\n`;
}

export function redirect(path: string, target: string, name: string, anchor?: string): OutputFile {
  return { path, content: redirectPage(name, hrefBetween(path, target, anchor)) };
}

/** `bash@5.2/…` leads to `bash/…` while 5.2 is the site's own edition, so that a link to it lasts. */
export function pinnedRedirects(volume: Volume, paths: readonly string[]): OutputFile[] {
  return paths.flatMap((target) => {
    const path = pinnedPath(volume, target);
    return path ? [redirect(path, target, volume.manual.title)] : [];
  });
}

/** Another Texinfo manual cannot tell an anchor from a node, so it links to a page of the anchor's name. */
function anchorRedirects(volume: Volume): OutputFile[] {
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
      return [redirect(pagePath(volume, file), pagePath(volume, page), name, id)];
    });
  });
}

export function redirectsOf(volume: Volume): OutputFile[] {
  const ofAliases = volume.manual.pages.flatMap((page) =>
    aliasesOf(page).map((alias) => redirect(pagePath(volume, alias), pagePath(volume, page), page.title)),
  );
  return [...ofAliases, ...anchorRedirects(volume)];
}
