import { parse } from 'parse5';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeHtml } from '../../../extractor/writers/html/index.ts';
import { elementsOf } from '../../site/html.ts';
import { manualFrom } from '../../support/manuals.ts';

export const mainOf = (html: string) => elementsOf(parse(html)).find(({ tagName }) => tagName === 'main');

/** What is inside `<main>`, without permalinks, ids and line ends between tags. */
export async function htmlOf(files: Record<string, string | Uint8Array>, diagnostics = new Diagnostics()) {
  const html = await writeHtml(await manualFrom(files, diagnostics), { diagnostics });
  return /<main[^>]*>(.*)<\/main>/s
    .exec(html)[1]
    .replace(/<a class="permalink".*?<\/a>| id="[^"]*"/g, '')
    .replace(/(?<=<\/(?:p|div|dt|dd|li|tr|h\d|ul|ol|dl)>)\n+/g, '');
}

export const texinfo = (body: string) => ({ 'tea.texi': `@node Top\n@top Tea\n\n${body}\n@bye\n` });
