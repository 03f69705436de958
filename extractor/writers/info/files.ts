import type { Charset } from './charset.ts';
import type { Sheet } from './sheet.ts';
import type { InfoStyle } from './style.ts';

export const SEPARATOR = '\x1f';

export interface InfoFile {
  name: string;
  bytes: Uint8Array;
}

export interface Encoded {
  bytes: Buffer;
  /** Each tag's line in the table but for its offset, and that offset from the start of `bytes`. */
  tags: Array<[string, number]>;
}

interface Written {
  sheets: Encoded[];
  charset: Charset;
  style: InfoStyle;
  language: string | undefined;
}

export function encodeSheet(sheet: Sheet, charset: Charset): Encoded {
  const { lines, marks, text } = sheet;
  const tags: Encoded['tags'] = [];
  let line = 0;
  let lineStart = 0;
  let characters = 0;
  let bytes = 0;
  for (const mark of marks.filter(({ tag }) => tag).sort((a, b) => a.line - b.line || a.offset - b.offset)) {
    for (; line < mark.line; line++) lineStart += (lines[line]?.length ?? 0) + 1;
    if (lineStart + mark.offset > characters)
      bytes += charset.encode(text.slice(characters, lineStart + mark.offset)).length;
    characters = Math.max(characters, lineStart + mark.offset);
    tags.push([`${mark.tag?.kind}: ${mark.tag?.name}\x7f`, bytes]);
  }
  return { bytes: charset.encode(text), tags };
}

/** A part ends with the first node that takes it past `size`. A node's footnotes stay with it. */
function splitIntoParts(nodes: Encoded[], start: number, headerSize: number, size: number): Encoded[][] {
  const parts: Encoded[][] = [[]];
  let offset = start;
  for (const node of nodes) {
    const isFootnotes = node.tags[0]?.[0].endsWith('-Footnotes\x7f');
    if (offset > parts.length * size && parts.at(-1)?.length && !isFootnotes) {
      parts.push([]);
      offset += headerSize;
    }
    parts.at(-1)?.push(node);
    offset += node.bytes.length;
  }
  return parts;
}

/** Puts the sheets together with their tag table: one file, or a main file and then its parts. */
export function assemble({ sheets, charset, style, language }: Written, name: string, splitSize?: number): InfoFile[] {
  const [first, ...nodes] = sheets;
  const header = first?.bytes ?? Buffer.alloc(0);
  const parts = splitIntoParts(nodes, header.length, header.length, splitSize ?? Number.POSITIVE_INFINITY);
  let tags = first?.tags.map(([tag, offset]) => `${tag}${offset}\n`).join('') ?? '';
  let indirect = '';
  let offset = 0;
  const files = parts.map((part, index) => {
    offset += header.length;
    indirect += `${name}-${index + 1}: ${offset}\n`;
    for (const node of part) {
      for (const [tag, at] of node.tags) tags += `${tag}${offset + at}\n`;
      offset += node.bytes.length;
    }
    return { name: `${name}-${index + 1}`, pieces: [header, ...part.map(({ bytes }) => bytes)] };
  });
  const isSplit = parts.length > 1;
  const isSpaced = style.mergesBlankLines && sheets.at(-1)?.bytes.subarray(-2).toString() === '\n\n';
  const languageLine = style.statesLanguage && language ? `Info-documentlanguage: ${language}\n` : '';
  const trailer =
    (isSplit ? `${SEPARATOR}\nIndirect:\n${indirect}` : isSpaced ? '' : '\n') +
    `${SEPARATOR}\nTag Table:\n${isSplit ? '(Indirect)\n' : ''}${tags}${SEPARATOR}\nEnd Tag Table\n` +
    `\n${SEPARATOR}\nLocal Variables:\ncoding: ${charset.name}\n${languageLine}End:\n`;
  const body = isSplit ? [header] : (files[0]?.pieces ?? [header]);
  const main = { name, pieces: [...body, charset.encode(trailer)] };
  return (isSplit ? [main, ...files] : [main]).map((file) => ({ name: file.name, bytes: Buffer.concat(file.pieces) }));
}
