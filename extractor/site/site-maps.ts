import type { OutputFile } from '../files/write.ts';
import { foldSpaces } from '../tree/text.ts';
import { element, toHtml } from '../writers/html/markup.ts';
import { encodePath } from '../writers/html/urls.ts';
import type { Site } from './site.ts';
import { summaryOf } from './summary.ts';
import { labelOf, pagePath, type Volume } from './volumes.ts';

const LONGEST_SUMMARY = 140;

export function sitemap(site: Site, paths: readonly string[]): OutputFile {
  const urls = paths.map((path) => [element('url', {}, element('loc', {}, site.publicRoot + encodePath(path))), '\n']);
  const set = element('urlset', { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }, '\n', urls);
  return { path: 'sitemap.xml', content: `<?xml version="1.0" encoding="UTF-8"?>\n${toHtml(set)}\n` };
}

function asMarkdownText(text: string): string {
  return foldSpaces(text).replace(/[\\[\]<>*`]/g, '\\$&');
}

function pageList(site: Site, volume: Volume): string {
  const lines = volume.manual.pages.map((page) => {
    const address = (site.publicRoot + encodePath(pagePath(volume, page)))
      .replaceAll('(', '%28')
      .replaceAll(')', '%29');
    const summary = summaryOf(page.content, LONGEST_SUMMARY);
    return `- [${asMarkdownText(page.title)}](${address})${summary && `: ${asMarkdownText(summary)}`}\n`;
  });
  return `## ${asMarkdownText(`${volume.manual.title} (${labelOf(volume)})`)}\n\n${lines.join('')}`;
}

export function llmsText(site: Site): OutputFile {
  const about = site.defaults.map(
    ({ manual: { name, title, source } }) => `${name}: ${source.config.description ?? title}`,
  );
  const start = [`# ${asMarkdownText(site.title)}\n`, `> ${asMarkdownText(about.join('; '))}\n`];
  return { path: 'llms.txt', content: [...start, ...site.defaults.map((volume) => pageList(site, volume))].join('\n') };
}
