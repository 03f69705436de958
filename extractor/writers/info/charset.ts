import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { READERS } from '../../readers/index.ts';
import type { Metadata } from '../../tree/nodes.ts';
import type { InfoStyle } from './style.ts';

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
  /** Whether symbols such as `@copyright` become characters. If not, they keep their ASCII forms. */
  hasSymbols: boolean;
  /** For the quotes that a command such as `@code` adds. */
  hasCurlyQuotes: boolean;
  /** For the quotes and dashes that the author types. */
  hasLigatures: boolean;
  hasExactGlyphs: boolean;
  holds(text: string): boolean;
  /** Whether a command such as `@'e` may be written as this character. */
  spells(text: string): boolean;
  encode(text: string): Buffer;
}

function legacyCharset(name: string, { hasExactGlyphs }: InfoStyle): Charset | undefined {
  const iconv: typeof Iconv = createRequire(import.meta.url)('iconv-lite');
  if (!iconv.encodingExists(name) || /^(?:utf|ucs)/.test(name)) return undefined;
  const encode = (text: string): Buffer => iconv.encode(text, name);
  const holds = (text: string): boolean => iconv.decode(encode(text), name) === text;
  return {
    name,
    hasSymbols: true,
    hasCurlyQuotes: false,
    hasLigatures: false,
    hasExactGlyphs,
    holds,
    spells: holds,
    encode,
  };
}

export function charsetOf({ format, encoding }: Metadata, style: InfoStyle): Charset {
  const isTexinfo = READERS[format].followsMakeinfo;
  const declared = !isTexinfo || (encoding === undefined && style.assumesUtf8) ? 'utf-8' : encoding;
  const known = BUILT_IN.get(declared?.replace(/[-_]/g, '') ?? 'utf8');
  if (!known) return legacyCharset(declared ?? '', style) ?? charsetOf({ format }, style);
  const holds = (text: string): boolean => !known.lacks?.test(text);
  const hasSymbols = declared !== undefined;
  const hasCurlyQuotes = hasSymbols && known.encoding === 'utf8';
  return {
    name: known.name,
    hasSymbols,
    hasCurlyQuotes,
    hasLigatures: hasCurlyQuotes && (style.setsLigatures || !isTexinfo),
    hasExactGlyphs: style.hasExactGlyphs,
    holds,
    spells: holds,
    encode: (text) => Buffer.from(text, known.encoding),
  };
}

/** The same encoding, for text in which every command is spelt in ASCII. */
export function withAsciiGlyphs(charset: Charset): Charset {
  const spells = (text: string): boolean => /^[\0-\x7f]*$/.test(text);
  return { ...charset, hasSymbols: false, hasCurlyQuotes: false, hasLigatures: false, spells };
}
