import { LIMITS } from '../../../tree/limits.ts';
import type { Example, Inline } from '../../../tree/nodes.ts';
import { text } from '../../sphinx/nodes.ts';
import { joinLines, type Line } from '../lines.ts';
import { type DocumentState, expectBlankAfter, type Frame } from '../state.ts';
import { LINE_BLOCK } from './starts.ts';

interface Verse {
  /** Absent for an empty line, which stays with the one before it. */
  indent?: number;
  content: Inline[];
}

function nest(verses: Array<Required<Verse>>, depth: number, onTooDeep: () => void): Example {
  const least = verses.reduce((indent, verse) => Math.min(indent, verse.indent), Number.POSITIVE_INFINITY);
  if (depth >= LIMITS.nesting && verses.some(({ indent }) => indent > least)) onTooDeep();
  const isDeeper = (index: number): boolean => depth < LIMITS.nesting && (verses[index]?.indent ?? least) > least;
  const block: Example = { type: 'example', variant: depth === 0 ? 'format' : 'display', children: [] };
  for (let start = 0, end = 0; start < verses.length; start = end) {
    while (end < verses.length && isDeeper(end) === isDeeper(start)) end++;
    const run = verses.slice(start, end);
    if (isDeeper(start)) block.children.push(nest(run, depth + 1, onTooDeep));
    else {
      const children = run.flatMap(({ content }, index) => (index > 0 ? [text('\n'), ...content] : content));
      block.children.push({ type: 'preformatted', children });
    }
  }
  return block;
}

/** Lines that are indented more than their neighbours make a block inside the block. */
export function lineBlock(document: DocumentState, verses: Verse[], first: Line): Example {
  let indent = 0;
  const indented = verses.map((verse) => {
    indent = verse.indent ?? indent;
    return { indent, content: verse.content };
  });
  return nest(indented, 0, () =>
    document.report('limit-exceeded', `lines nest more than ${LIMITS.nesting} deep`, first),
  );
}

export function readLineBlock(frame: Frame, first: Line): undefined {
  const { cursor, document } = frame;
  const verses: Verse[] = [];
  for (let line = cursor.flush(); line; line = cursor.flush()) {
    const marker = LINE_BLOCK.exec(line.text)?.[0];
    if (marker === undefined) break;
    cursor.index++;
    const continued = cursor.takeWhile(({ indent }) => indent > cursor.margin);
    const source = joinLines([line, ...continued], ' ').slice(marker.length);
    verses.push({
      indent: marker.length > 1 ? marker.length - 2 : undefined,
      content: document.inline(source.trimStart(), line),
    });
  }
  frame.out.push({ ...lineBlock(document, verses, first), position: cursor.positionFrom(first) });
  expectBlankAfter(frame, 'line block');
}
