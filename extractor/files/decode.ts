import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import type { Place } from '../tree/position.ts';
import { readBytes } from './bytes.ts';

interface DecodeOptions {
  diagnostics: Diagnostics;
  /** What the manual declares. A file's own byte-order mark or declaration comes first. */
  encoding?: string;
}

interface Decoded {
  text: string;
  encoding: string;
}

/** Longest first, since UTF-32's mark begins with UTF-16's. */
const BYTE_ORDER_MARKS = [
  { mark: '\xff\xfe\0\0', encoding: 'utf-32le' },
  { mark: '\0\0\xfe\xff', encoding: 'utf-32be' },
  { mark: '\xff\xfe', encoding: 'utf-16le' },
  { mark: '\xfe\xff', encoding: 'utf-16be' },
];

const BINARY_KINDS = [
  { kind: 'a PDF file', start: '%PDF-' },
  { kind: 'a zip archive or an office document', start: 'PK\x03\x04' },
  { kind: 'an office document', start: '\xd0\xcf\x11\xe0' },
  { kind: 'a picture', start: '\x89PNG' },
  { kind: 'a picture', start: '\xff\xd8\xff' },
  { kind: 'a program', start: '\x7fELF' },
  { kind: 'a Debian package or a library', start: '!<arch>\n' },
];

/** Texinfo's, LaTeX's, the trailer of an Info file, and an editor's in the first two lines. */
const DECLARATIONS = [
  /^@documentencoding[ \t]+([\w.:-]+)/m,
  /^\\usepackage\[(\w+)\]\{inputenc\}/m,
  /^Local Variables:\r?\ncoding: ([\w.:-]+)/m,
  /^(?:.{0,200}\r?\n)?.{0,200}?\b(?:en|fileen)?coding[:=] ?([\w.-]+)/,
];

const UTF8_SEQUENCE_OR_STRAY_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const UTF8_NAME = /^(?:utf-?8|(?:us-)?ascii)$/i;
const SAMPLE_BYTES = 4096;

/** Loaded on demand: nearly every file is UTF-8. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite');
}

/** By its mark, or else by the zero byte that UTF-16 puts beside each ASCII character. */
function wideEncodingOf(sample: string): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => sample.startsWith(mark));
  if (marked || !sample.includes('\0')) return marked?.encoding;
  let even = 0;
  let odd = 0;
  for (let at = sample.indexOf('\0'); at >= 0; at = sample.indexOf('\0', at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  if (Math.max(even, odd) < sample.length / 5 || Math.min(even, odd) > sample.length / 40) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function binaryKindOf(sample: string): string | undefined {
  const known = BINARY_KINDS.find(({ start }) => sample.startsWith(start));
  if (known) return known.kind;
  if (sample.startsWith('ustar', 257) && sample.includes('\0')) return 'a tar archive (unpack it first)';
  // Info marks its indices and images with a zero byte and a backspace.
  const zeros = sample.replaceAll('\0\b', '').split('\0').length - 1;
  return zeros > 4 && zeros > sample.length / 400 ? 'binary data' : undefined;
}

function placeAt(file: string, raw: string, offset: number): Place {
  const before = raw.slice(0, offset);
  return { file, line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

function declaredEncoding(raw: string): string | undefined {
  for (const declaration of DECLARATIONS) {
    const name = declaration.exec(raw)?.[1];
    if (name && (UTF8_NAME.test(name) || iconv().encodingExists(name))) return name;
  }
  return undefined;
}

/** Files labelled Latin-1 are often Windows-1252, which differs only in having letters where Latin-1 has controls. */
function widened(encoding: string): string {
  return /^(?:iso[-_]?8859-1|latin-?1)$/i.test(encoding) ? 'windows-1252' : encoding;
}

/** Text that is not UTF-8, though nothing says what else it is. It may be UTF-8 with a few bytes pasted in. */
function decodeByGuess(bytes: Buffer, file: string, declared: string | undefined, diagnostics: Diagnostics): Decoded {
  const raw = bytes.toString('latin1');
  const upperHalf = iconv().decode(Buffer.from(Array.from({ length: 128 }, (_, low) => low + 128)), 'windows-1252');
  let sequences = 0;
  let strays = 0;
  let firstStray = -1;
  const mixed = raw.replace(UTF8_SEQUENCE_OR_STRAY_BYTE, (match: string, offset: number) => {
    if (match.length > 1) {
      sequences++;
      return bytes.toString('utf8', offset, offset + match.length);
    }
    if (strays++ === 0) firstStray = offset;
    return upperHalf.charAt(match.charCodeAt(0) - 128);
  });
  const offset = firstStray < 0 ? raw.search(/[\x80-\xff]/) : firstStray;
  const isMixed = sequences >= strays;
  diagnostics.report(
    declared ? 'encoding-mismatch' : 'encoding-guessed',
    `the byte 0x${bytes[offset]?.toString(16).toUpperCase()} is not ${declared ?? 'UTF-8'}, so ` +
      `${isMixed ? 'such bytes are' : 'the file is'} read as Windows-1252 (Latin-1); ` +
      'save the file as UTF-8, or declare its encoding',
    placeAt(file, raw, offset),
  );
  if (isMixed) return { text: mixed, encoding: 'utf-8' };
  return { text: iconv().decode(bytes, 'windows-1252'), encoding: 'windows-1252' };
}

function decode(bytes: Buffer, file: string, { diagnostics, encoding }: DecodeOptions): Decoded {
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const wide = wideEncodingOf(sample);
  if (wide) return { text: iconv().decode(bytes, wide, { stripBOM: false }), encoding: wide };
  const kind = binaryKindOf(sample);
  if (kind) throw new TruemanError('not-a-manual', `${file} is ${kind}, not text`, undefined, 1);
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), encoding: 'utf-8' };
  // Text in another encoding is next to never valid UTF-8, so this is right even against a declaration.
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), encoding: 'utf-8' };
  const declared = declaredEncoding(bytes.toString('latin1')) ?? encoding;
  if (declared === undefined || UTF8_NAME.test(declared) || !iconv().encodingExists(declared)) {
    return decodeByGuess(bytes, file, declared, diagnostics);
  }
  const text = iconv().decode(bytes, widened(declared));
  const damage = text.indexOf('\ufffd');
  if (damage >= 0) diagnostics.report('encoding-mismatch', `a byte is not ${declared}`, placeAt(file, text, damage));
  return { text, encoding: widened(declared) };
}

function lineEndOf(text: string): string {
  const first = text.indexOf('\n');
  if (first < 0) return text.includes('\r') ? '\r' : '\n';
  return text[first - 1] === '\r' ? '\r\n' : '\n';
}

function withoutMarks(text: string): string {
  const body = text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
  if (!body.includes('\r')) return body;
  return body.includes('\n') ? body.replace(/\r\r?\n/g, '\n') : body.replaceAll('\r', '\n');
}

/** Text with `\n` line ends and no byte-order mark, from bytes in whatever form they were saved. */
export function decodeText(bytes: Buffer, file: string, options: DecodeOptions): string {
  return withoutMarks(decode(bytes, file, options).text);
}

/** A file's text, decompressed and decoded, with `\n` line ends. Throws a `TruemanError` with no place. */
export function readTextFile(path: string, options: DecodeOptions): string {
  return decodeText(readBytes(path), path, options);
}

/** The bytes for a new text of a file, in the encoding, byte-order mark and line ends of its `original` bytes. */
export function encodeLike(original: Buffer, text: string, file: string, options: DecodeOptions): Buffer {
  const saved = decode(original, file, options);
  const full = (saved.text.startsWith('\ufeff') ? '\ufeff' : '') + text.replaceAll('\n', lineEndOf(saved.text));
  if (saved.encoding === 'utf-8') return Buffer.from(full);
  const bytes = iconv().encode(full, saved.encoding);
  if (iconv().decode(bytes, saved.encoding, { stripBOM: false }) !== full) {
    throw new TruemanError('usage', `the new text does not fit ${saved.encoding}; save the file as UTF-8`, { file });
  }
  return bytes;
}
