import type { Manual } from '../../link/manual.ts';
import { Diagnostics } from '../../tree/diagnostics.ts';
import type { Image } from '../../tree/nodes.ts';
import type { Typesetters } from './context.ts';
import { ownStyles, renderDocument, styleElement } from './document.ts';
import { HeadingLevels } from './heading-levels.ts';
import { dataUrl, readPicture } from './images.ts';
import { type Content, element } from './markup.ts';
import { renderFooter } from './notice.ts';
import { renderSinglePage } from './single-page.ts';
import { loadTypesetters } from './typesetters.ts';

export { loadTypesetters };

interface HtmlOptions {
  diagnostics?: Diagnostics;
}

function renderBody(manual: Manual, typesetters: Typesetters, diagnostics: Diagnostics): Content {
  const image = (node: Image): string | undefined => {
    const picture = readPicture(node, diagnostics);
    return picture && dataUrl(picture);
  };
  const headings = new HeadingLevels({ singleTitle: false });
  const settings = { manual, diagnostics, typesetters, headings, outside: { href: () => undefined, image } };
  return [element('main', { class: 'text' }, renderSinglePage(settings)), renderFooter(settings)];
}

/** One page that needs no other file: the styles and pictures are in it, and the document is in `<main>`. */
export function renderHtml(manual: Manual, typesetters: Typesetters, options: HtmlOptions = {}): string {
  const body = renderBody(manual, typesetters, options.diagnostics ?? new Diagnostics());
  return renderDocument(manual, manual.title, styleElement(ownStyles()), body);
}

export async function writeHtml(manual: Manual, options: HtmlOptions = {}): Promise<string> {
  return renderHtml(manual, await loadTypesetters([manual]), options);
}
