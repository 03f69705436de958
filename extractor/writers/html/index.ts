import { readFileSync } from 'node:fs';
import { packagePath } from '../../files/package-root.ts';
import type { Manual } from '../../link/manual.ts';
import { Diagnostics } from '../../tree/diagnostics.ts';
import type { Image } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import type { Typesetters } from './context.ts';
import { HeadingLevels } from './heading-levels.ts';
import { dataUrl, readPicture } from './images.ts';
import { type Content, element, Markup, NO_ICON, toHtml } from './markup.ts';
import { renderNotice } from './notice.ts';
import { renderSinglePage } from './single-page.ts';
import { loadTypesetters } from './typesetters.ts';

export { loadTypesetters };

interface HtmlOptions {
  diagnostics?: Diagnostics;
}

const STYLE_SHEETS = ['base', 'text', 'blocks', 'listings', 'standalone'];

function renderHead(manual: Manual): Content {
  const styles = STYLE_SHEETS.map((name) => readFileSync(packagePath('site', 'styles', `${name}.css`), 'utf8'));
  const { description } = manual.source.config;
  return element(
    'head',
    {},
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { name: 'generator', content: 'trueman' }),
    description && element('meta', { name: 'description', content: description }),
    NO_ICON,
    element('title', {}, manual.title),
    element('style', {}, new Markup(styles.join('\n'))),
  );
}

function renderBody(manual: Manual, typesetters: Typesetters, diagnostics: Diagnostics): Content {
  const image = (node: Image): string | undefined => {
    const picture = readPicture(node, diagnostics);
    return picture && dataUrl(picture);
  };
  const headings = new HeadingLevels({ singleTitle: false });
  const settings = { manual, diagnostics, typesetters, headings, outside: { href: () => undefined, image } };
  const showsNotice = selectAll(manual.tree, 'container').some((node) => node.role === 'copying');
  const notice = !showsNotice && renderNotice(settings);
  return element(
    'body',
    {},
    element('main', { class: 'text' }, renderSinglePage(settings)),
    notice && element('footer', { class: 'text' }, notice),
  );
}

/** One page that needs no other file: the styles and pictures are in it, and the document is in `<main>`. */
export function renderHtml(manual: Manual, typesetters: Typesetters, options: HtmlOptions = {}): string {
  const body = renderBody(manual, typesetters, options.diagnostics ?? new Diagnostics());
  return `<!doctype html>\n${toHtml(element('html', { lang: languageTag(manual) }, renderHead(manual), '\n', body))}\n`;
}

export async function writeHtml(manual: Manual, options: HtmlOptions = {}): Promise<string> {
  return renderHtml(manual, await loadTypesetters([manual]), options);
}

export function languageTag(manual: Manual): string {
  return /^[a-z]{2,3}(?:[_-][A-Za-z]{2})?\b/.exec(manual.tree.meta.language ?? '')?.[0].replace('_', '-') ?? 'en';
}
