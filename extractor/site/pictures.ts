import { createHash } from 'node:crypto';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Image } from '../tree/nodes.ts';
import { dataUrl, readPicture } from '../writers/html/images.ts';
import { hrefBetween } from './addresses.ts';
import type { MakeFile } from './table.ts';

/** The pictures that the pages show, each published once. */
export class Pictures {
  readonly #addresses = new Map<string, string | undefined>();
  readonly #found: Map<string, MakeFile>;
  readonly #diagnostics: Diagnostics;

  constructor(found: Map<string, MakeFile>, diagnostics: Diagnostics) {
    this.#found = found;
    this.#diagnostics = diagnostics;
  }

  href(image: Image, from: string): string | undefined {
    if (image.path === undefined) return this.#publish(image);
    if (!this.#addresses.has(image.path)) this.#addresses.set(image.path, this.#publish(image));
    const address = this.#addresses.get(image.path);
    return address === undefined || address.startsWith('data:') ? address : hrefBetween(from, address);
  }

  #publish(image: Image): string | undefined {
    const picture = readPicture(image, this.#diagnostics);
    if (!picture) return undefined;
    // As a file of its own, an SVG picture could be opened as a page of the site, and its scripts would run.
    if (picture.extension === '.svg') return dataUrl(picture);
    const path = `assets/${createHash('sha256').update(picture.bytes).digest('hex').slice(0, 16)}${picture.extension}`;
    // It is read again, so that a site's pictures are not all in memory at once.
    this.#found.set(path, () => readPicture(image, this.#diagnostics)?.bytes ?? '');
    return path;
  }
}
