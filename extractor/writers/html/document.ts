/** The frame of an HTML file that is no part of a site. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../../files/package-root.ts';
import { languageOf } from '../../link/language.ts';
import type { Manual } from '../../link/manual.ts';
import { directionOf } from '../../tree/direction.ts';
import { type Content, element, Markup, NO_ICON, toHtml } from './markup.ts';

const STYLE_SHEETS = ['base', 'text', 'blocks', 'listings', 'direction', 'standalone'];

export function ownStyles(...more: string[]): string {
  const read = (name: string): string => readFileSync(packagePath('site', 'styles', `${name}.css`), 'utf8');
  return [...STYLE_SHEETS, ...more].map(read).join('\n');
}

export function styleElement(css: string): Content {
  return element('style', {}, new Markup(css.replace(/<\/(?=style)/gi, '<\\/')));
}

export function renderDocument(manual: Manual, title: string, inHead: Content, inBody: Content): string {
  const { description } = manual.source.config;
  const head = element(
    'head',
    {},
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { name: 'generator', content: 'trueman' }),
    description && element('meta', { name: 'description', content: description }),
    NO_ICON,
    element('title', {}, title),
    inHead,
  );
  const lang = languageOf(manual);
  const html = element('html', { lang, dir: directionOf(lang) }, head, '\n', element('body', {}, inBody));
  return `<!doctype html>\n${toHtml(html)}\n`;
}
