import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { Image } from '../../tree/nodes.ts';
import { isRemote } from './urls.ts';

export const PICTURE_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.avif', 'image/avif'],
  ['.svg', 'image/svg+xml'],
]);

interface Picture {
  extension: string;
  mediaType: string;
  bytes: Buffer;
}

export function readPicture({ path, url, text, position }: Image, diagnostics: Diagnostics): Picture | undefined {
  const refuse = (reason: string): undefined =>
    void diagnostics.report('picture-not-shown', `${url} ${reason}`, position);
  if (path === undefined) return text || isRemote(url) ? undefined : refuse("is not in the manual's folders");
  const extension = extname(path).toLowerCase();
  const mediaType = PICTURE_TYPES.get(extension);
  if (!mediaType) return refuse('is not in a format that browsers show');
  try {
    if (statSync(path).size > LIMITS.fileBytes) return refuse(`is larger than ${LIMITS.fileBytes} bytes`);
    return { extension, mediaType, bytes: readFileSync(path) };
  } catch {
    return refuse('cannot be read');
  }
}

export function dataUrl({ mediaType, bytes }: Picture): string {
  return `data:${mediaType};base64,${bytes.toString('base64')}`;
}
