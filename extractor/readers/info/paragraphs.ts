import type { Inline, Paragraph } from '../../tree/nodes.ts';
import { endOfTerms } from './definitions.ts';
import { isHeading } from './headings.ts';
import { readInline } from './inline.ts';
import { endColumn, type InfoLine, joinLines, positionOf, skipWhile } from './lines.ts';
import { isMenuStart } from './menus.ts';
import { firstWordWidth, isPrompt, wrapsInto } from './prose.ts';
import type { Conventions, InfoRegion, Reading } from './region.ts';

/** Words tied together can leave this much of a line empty with no break being meant. */
const WIDEST_NATURAL_GAP = 20;

export function paragraphOf(
  lines: InfoLine[],
  conventions: Conventions,
  fillColumn = conventions.fillColumn,
): Paragraph {
  const position = positionOf(lines);
  const children: Inline[] = [];
  let from = 0;
  lines.forEach((line, at) => {
    const next = lines[at + 1];
    const isBroken =
      next &&
      endColumn(line) + firstWordWidth(next.text) < fillColumn - Math.min(WIDEST_NATURAL_GAP, fillColumn / 3) &&
      !/\*[Nn]ote[^:]*:?$/.test(line.text.slice(-80));
    if (next && !isBroken) return;
    for (const node of readInline(joinLines(lines.slice(from, at + 1)), conventions, position)) children.push(node);
    if (next) children.push({ type: 'break' });
    from = at + 1;
  });
  return { type: 'paragraph', children, position };
}

/** What any line starts when it starts nothing else. A table or a transcript may follow with no blank line. */
export function paragraph(region: InfoRegion, start: number): NonNullable<Reading> {
  const { lines, margin, conventions } = region;
  const end = skipWhile(lines, start + 1, (line, at) => {
    if (!line.text || line.indent !== margin || isMenuStart(line) || isHeading(lines, at)) return false;
    const previous = lines[at - 1] as InfoLine;
    if (!wrapsInto(previous, line, conventions.fillColumn)) {
      if (previous.text.endsWith(':') && (isPrompt(line.text) || /\S {3,}\S/.test(line.text))) return false;
      return endOfTerms(region, at, false) === undefined;
    }
    return !(
      /[:.]$/.test(previous.text) &&
      /^['‘`].*['’]$/.test(line.text) &&
      endOfTerms(region, at, false) !== undefined
    );
  });
  return { blocks: [paragraphOf(lines.slice(start, end), conventions)], end };
}
