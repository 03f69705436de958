import { createHash } from 'node:crypto';
import type { OutputFile } from '../files/write.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Image } from '../tree/nodes.ts';
import { dataUrl, readPicture } from '../writers/html/images.ts';
import { hrefBetween } from './addresses.ts';

/** The pictures that the pages show, each written once. */
export class Pictures {
  readonly #addresses = new Map<string, string | undefined>();
  readonly #write: (file: OutputFile) => void;
  readonly #diagnostics: Diagnostics;

  constructor(write: (file: OutputFile) => void, diagnostics: Diagnostics) {
    this.#write = write;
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
    this.#write({ path, content: picture.bytes });
    return path;
  }
}
