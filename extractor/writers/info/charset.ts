import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { READERS } from '../../readers/index.ts';
import type { Metadata } from '../../tree/nodes.ts';

const BUILT_IN: ReadonlyMap<string, { name: string; encoding: BufferEncoding; lacks?: RegExp }> = new Map([
  ['utf8', { name: 'utf-8', encoding: 'utf8' }],
  ['iso88591', { name: 'iso-8859-1', encoding: 'latin1', lacks: /[^\0-\xff]/ }],
  ['latin1', { name: 'iso-8859-1', encoding: 'latin1', lacks: /[^\0-\xff]/ }],
  ['usascii', { name: 'us-ascii', encoding: 'latin1', lacks: /[^\0-\x7f]/ }],
  ['ascii', { name: 'us-ascii', encoding: 'latin1', lacks: /[^\0-\x7f]/ }],
]);

/** The encoding of the output. */
export interface Charset {
  name: string;
  /** Whether the manual asks for it. If not, symbols and quotes keep their ASCII forms. */
  isDeclared: boolean;
  hasCurlyQuotes: boolean;
  holds(text: string): boolean;
  encode(text: string): Buffer;
}

function legacyCharset(name: string): Charset | undefined {
  const iconv: typeof Iconv = createRequire(import.meta.url)('iconv-lite');
  if (!iconv.encodingExists(name) || /^(?:utf|ucs)/.test(name)) return undefined;
  const encode = (text: string): Buffer => iconv.encode(text, name);
  const holds = (text: string): boolean => iconv.decode(encode(text), name) === text;
  return { name, isDeclared: true, hasCurlyQuotes: false, holds, encode };
}

export function charsetOf({ format, encoding }: Metadata): Charset {
  const declared = READERS[format].followsMakeinfo ? encoding : 'utf-8';
  const known = BUILT_IN.get(declared?.replace(/[-_]/g, '') ?? 'utf8');
  if (!known) return legacyCharset(declared ?? '') ?? charsetOf({ format });
  const isDeclared = declared !== undefined;
  return {
    name: known.name,
    isDeclared,
    hasCurlyQuotes: isDeclared && known.encoding === 'utf8',
    holds: (text) => !known.lacks?.test(text),
    encode: (text) => Buffer.from(text, known.encoding),
  };
}
