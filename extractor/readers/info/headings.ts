import type { Heading } from '../../tree/nodes.ts';
import { widthOf } from '../../tree/width.ts';
import { readInline } from './inline.ts';
import { type InfoLine, positionOf } from './lines.ts';
import type { BlockRule } from './region.ts';

/** From chapter to subsubsection. */
const UNDERLINES = '*=-.';
const CHAPTER_DEPTH = 2;

export function isHeading(lines: readonly InfoLine[], at: number): boolean {
  const [title, rule] = [lines[at], lines[at + 1]];
  if (!title?.text || !rule || rule.indent !== title.indent || !/^(?:\*+|=+|-+|\.+)$/.test(rule.text)) return false;
  // Older writers count bytes, and a table's rule is as wide as the table, which is followed by no blank line.
  const lengths = [widthOf(title.text), title.text.length, Buffer.byteLength(title.text)];
  return lengths.includes(rule.text.length) && (!lines[at + 2]?.text || !title.text.includes('  '));
}

function numbering(title: string, level: number): Pick<Heading, 'number' | 'division'> & { rest: string } {
  const appendix = level === 0 ? /^Appendix ([A-Z]) +(.*)$/.exec(title) : null;
  if (appendix) return { number: appendix[1], division: 'appendix', rest: appendix[2] ?? '' };
  const [, number, rest = ''] = /^(\d{1,3}(?:\.\d+)*|[A-Z](?:\.\d+)+) +(.*)$/.exec(title) ?? [];
  return number?.split('.').length === level + 1 ? { number, rest } : { rest: title };
}

/** A node's first title starts a section, and so does any with a number. The others only head a passage. */
export const heading: BlockRule = ({ lines, margin, depth, conventions }, start) => {
  const line = lines[start] as InfoLine;
  if (line.indent !== margin || !isHeading(lines, start)) return undefined;
  const level = UNDERLINES.indexOf(lines[start + 1]?.text[0] ?? '');
  const position = positionOf(lines, start, start + 2);
  const { rest, ...numbers } = depth === 0 ? numbering(line.text, level) : { rest: line.text };
  const shared = { depth: level + CHAPTER_DEPTH, children: readInline(rest, conventions, position), position };
  const isFirst = start < 4 && lines.slice(0, start).every(({ text }) => !text);
  const startsSection = depth === 0 && (isFirst || 'number' in numbers);
  return {
    blocks: [startsSection ? { type: 'heading', ...numbers, ...shared } : { type: 'rubric', ...shared }],
    end: start + 2,
  };
};
