import type { Image } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { widthOf } from '../../tree/width.ts';
import { escapeText } from './escape.ts';
import { render } from './pen.ts';
import type { Pen, Writer } from './writer.ts';

function attribute(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${value.replace(/["\\]/g, '\\$&')}"`;
}

/** What stands for the image, and whether that is Info's tag for one. */
export function imageText(writer: Writer, image: Image): { text: string; isTag: boolean } {
  const { layout, path, url, text } = image;
  const alt = layout?.text?.length ? render(writer, layout.text) : image.alt || undefined;
  const extension = lineOf(layout?.file ?? []);
  const isForInfo = /\.(?:png|jpg)$/.test(url) || (extension !== '' && url.endsWith(extension));
  const source = path && isForInfo ? url : undefined;
  if (writer.isInfo && writer.isTexinfo && (source !== undefined || (text !== undefined && alt !== undefined))) {
    const attributes = attribute('src', source ?? '') + attribute('alt', alt) + attribute('text', text);
    return { text: `\0\b[image${attributes}\0\b]`, isTag: true };
  }
  const name = layout?.name ? lineOf(layout.name) : url;
  if (text === undefined && alt === undefined && writer.isTexinfo) {
    const message = `could not find @image file \`${name}.txt' nor alternate text`;
    writer.diagnostics.report('info-image-text', message, image.position);
  }
  return { text: text ?? `[${alt ?? name}]`, isTag: false };
}

export function writeImage({ writer, filler }: Pen, image: Image): void {
  const { text, isTag } = imageText(writer, image);
  if (!writer.isTexinfo) {
    filler.text(escapeText(text, true));
    return;
  }
  filler.flush(true);
  writer.sheet.writeLines(text);
  filler.attach('', isTag ? 1 : Math.min(widthOf(text), 1));
}
