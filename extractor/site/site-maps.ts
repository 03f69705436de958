import type { OutputFile } from '../files/write.ts';
import { foldSpaces } from '../tree/text.ts';
import { element, toHtml } from '../writers/html/markup.ts';
import { encodePath } from '../writers/html/urls.ts';
import type { Site } from './site.ts';
import { summaryOf } from './summary.ts';
import { labelOf, pagePath, type Volume } from './volumes.ts';

const LONGEST_SUMMARY = 140;

/** The protocol allows 50,000 addresses and 50 MiB in a file. Some room is left for the lines around them. */
const MOST_ADDRESSES = 50_000;
const MOST_BYTES = 50 * 2 ** 20 - 1024;

function sitemapFile(path: string, root: string, lines: string[]): OutputFile {
  const start = `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`;
  return { path, content: `${start}\n${lines.join('')}</${root}>\n` };
}

/** `sitemap.xml`, which on a site too large for one file is an index of `sitemap-1.xml` and so on. */
export function sitemaps(publicRoot: string, paths: readonly string[]): OutputFile[] {
  const lineOf = (tag: string, path: string): string =>
    `${toHtml(element(tag, {}, element('loc', {}, publicRoot + encodePath(path))))}\n`;
  let part: string[] = [];
  let bytes = 0;
  const parts = [part];
  for (const line of paths.map((path) => lineOf('url', path))) {
    if (part.length === MOST_ADDRESSES || bytes + Buffer.byteLength(line) > MOST_BYTES) {
      [part, bytes] = [[], 0];
      parts.push(part);
    }
    part.push(line);
    bytes += Buffer.byteLength(line);
  }
  if (parts.length === 1) return [sitemapFile('sitemap.xml', 'urlset', part)];
  const files = parts.map((lines, index) => sitemapFile(`sitemap-${index + 1}.xml`, 'urlset', lines));
  const index = files.map(({ path }) => lineOf('sitemap', path));
  return [...files, sitemapFile('sitemap.xml', 'sitemapindex', index)];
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
