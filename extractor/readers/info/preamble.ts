import type { DirectoryPart, Metadata } from '../../tree/nodes.ts';
import { foldSpaces } from '../../tree/text.ts';
import { readBlocks } from './blocks.ts';
import { textNode } from './inline.ts';
import { type InfoLine, joinLines, skipWhile } from './lines.ts';
import type { Conventions } from './region.ts';

const MONTH = '(?:January|February|March|April|May|June|July|August|September|October|November|December)';
const DATE = new RegExp(`\\b(?:\\d{1,2} )?${MONTH}(?: \\d{1,2},)? \\d{4}\\b|\\b\\d{4}-\\d\\d-\\d\\d\\b`);

/** Without the line that names the producer and the entries for Info's directory, what is left is the notice. */
function noticeOf(lines: InfoLine[]): InfoLine[] {
  const hasProducer = /^This is .*\b(?:produced|made)\b/.test(joinLines(lines.slice(0, 2)).replace('\n', ' '));
  let isInEntry = false;
  return lines.slice(hasProducer ? skipWhile(lines, 0, ({ text }) => !!text) : 0).filter(({ text }) => {
    const wasInEntry = isInEntry;
    if (/^(?:START|END)-INFO-DIR-ENTRY/.test(text)) isInEntry = text.startsWith('START');
    return !isInEntry && !wasInEntry && !text.startsWith('INFO-DIR-SECTION');
  });
}

/** The notice before the first node, and the version and date that it or the first node gives. */
export function readPreamble(
  preamble: InfoLine[],
  top: InfoLine[],
  conventions: Conventions,
): Pick<Metadata, 'copying' | 'version' | 'date'> {
  const notice = noticeOf(preamble);
  const copying = readBlocks(notice, conventions);
  // The licence has a version of its own.
  const openings = [notice, top].map(
    (lines) => foldSpaces(joinLines(lines.slice(0, 30))).split(/Permission is|Copyright|\* Menu:/)[0],
  );
  const opening = openings.join(' ');
  const version = /\b(?:version|edition) (\d+(?:\.\d+)+[\w-]*)/i.exec(opening)?.[1];
  return { copying: copying.length > 0 ? copying : undefined, version, date: DATE.exec(opening)?.[0] };
}

/** The file's entries for Info's directory, if it has any. */
export function readDirectory(preamble: InfoLine[]): DirectoryPart[] | undefined {
  const parts: DirectoryPart[] = [];
  let entries: string[] | undefined;
  for (const { raw, text } of preamble) {
    const category = /^INFO-DIR-SECTION\s+(.+)/.exec(text)?.[1];
    if (category) parts.push({ category: [textNode(category)] });
    else if (text === 'START-INFO-DIR-ENTRY') entries = [];
    else if (text !== 'END-INFO-DIR-ENTRY') entries?.push(raw);
    else if (entries) {
      parts.push({ entries: [{ type: 'preformatted', children: [textNode(entries.join('\n'))] }] });
      entries = undefined;
    }
  }
  return parts.length > 0 ? parts : undefined;
}
