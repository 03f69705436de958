import type { Listing } from '../../tree/listings/listing.ts';
import type { InputFormat } from '../../tree/nodes.ts';

/** How the lines of a block are written in its source. */
export interface Spelling {
  /** Nothing if the line cannot be written there. */
  write(line: string): string | undefined;
  /** What the reader makes of a source line, well enough to recognise it. */
  read(line: string): string;
}

/** The comparison reads these back as the characters. */
function withSpeltSpaces(line: string): string {
  const text = line.replaceAll('\t', '\\x09');
  return text.endsWith(' ') ? `${text.slice(0, -1)}\\x20` : text;
}

const asItIs = (line: string): string => line;

const MARKDOWN: Spelling = { write: asItIs, read: asItIs };

const TEXINFO_EXAMPLE: Spelling = {
  write: (line) => line.replace(/[@{}]/g, '@$&'),
  read: (line) =>
    line.replace(
      /@([@{}])|@dots\{\}|@[a-z]+\{|\}/g,
      (all, character?: string) => character ?? (all === '@dots{}' ? '...' : ''),
    ),
};

const TEXINFO_VERBATIM: Spelling = {
  write: (line) => (/^\s*@end\s+verbatim/.test(line) ? undefined : line),
  read: asItIs,
};

/** reST expands tabs and drops spaces at a line's end. */
const RST_LITERAL: Spelling = { write: withSpeltSpaces, read: asItIs };

const RST_PARSED: Spelling = {
  write: (line) => withSpeltSpaces(line).replace(/[\\*`|_]/g, '\\$&'),
  read: (line) => line.replace(/\\(.)/g, '$1'),
};

export function spellingOf(format: InputFormat, { node }: Listing): Spelling | undefined {
  if (format === 'markdown') return MARKDOWN;
  if (format === 'texinfo') return node.type === 'code' ? TEXINFO_VERBATIM : TEXINFO_EXAMPLE;
  if (format === 'rst') return node.type === 'code' ? RST_LITERAL : RST_PARSED;
  return undefined;
}
