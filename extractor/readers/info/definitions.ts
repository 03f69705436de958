import type { DefinitionItem, Term } from '../../tree/nodes.ts';
import { isHeading } from './headings.ts';
import { readInline } from './inline.ts';
import {
  endOfIndented,
  type InfoLine,
  levelSampleAt,
  positionOf,
  STEP,
  skipBlanks,
  skipWhile,
  takeMarks,
  trimBlanks,
} from './lines.ts';
import { markerAt } from './lists.ts';
import { isMenuStart } from './menus.ts';
import { isPrompt, looksLikeProse, wordiness, wrapsInto } from './prose.ts';
import type { BlockRule, InfoRegion } from './region.ts';

/** More terms than this over one description are lines of something else. */
const MOST_TERMS = 60;

/** `whole`: the line is one piece of quoted code. `first`: it starts with one, or with a key. */
function quotation({ text }: InfoLine, { conventions }: InfoRegion): 'whole' | 'first' | undefined {
  if (!/^['‘`<]/.test(text)) return undefined;
  const open = conventions.quoting === 'backquote' ? '`' : text[0];
  const isWhole = text[0] === open && text.length > 2 && text.endsWith(open === '‘' ? '’' : "'") && open !== '<';
  return isWhole ? 'whole' : 'first';
}

/** Whether the indented lines from `start` describe something, and are not an example or a quotation. */
function isDescription(region: InfoRegion, start: number, isAmongItems: boolean, isAdjacent: boolean): boolean {
  const { lines, margin, conventions } = region;
  const inner = { ...region, margin: margin + STEP, depth: region.depth + 1 };
  const line = lines[start] as InfoLine;
  if (line.indent > margin + STEP) {
    if (markerAt(inner, start)) return true;
    // An example comes first, as under a command's name, and then the text.
    const after = skipWhile(lines, start, (other) => !other.text || other.indent > margin + STEP);
    if (lines[after]?.indent !== margin + STEP) return isAdjacent && line.indent === margin + 2 * STEP;
    return looksLikeProse(levelSampleAt(lines, after), conventions.fillColumn);
  }
  const chunk = levelSampleAt(lines, start);
  if (looksLikeProse(chunk, conventions.fillColumn)) return true;
  if (quotation(line, region) === 'whole' && (lines[start + chunk.length]?.indent ?? 0) >= margin + 2 * STEP)
    return true;
  return isAmongItems && isAdjacent && chunk.length === 1 && !isPrompt(line.text) && wordiness(chunk) >= 0.75;
}

/** A short line with a few words under it proves nothing alone, but three such in a row are a table. */
function startsGlossary({ lines, margin }: InfoRegion, start: number): boolean {
  const terms = new Set<string>();
  for (let at = start; terms.size < 3; at = skipBlanks(lines, endOfIndented(lines, at + 1, margin + STEP))) {
    const [term, first] = [lines[at], lines[at + 1]];
    if (term?.indent !== margin || first?.indent !== margin + STEP || terms.has(term.text)) return false;
    if (!isShortTerm(term) || isPrompt(first.text) || !/^[(\p{L}]/u.test(first.text)) return false;
    terms.add(term.text);
  }
  return true;
}

function isShortTerm({ text }: InfoLine): boolean {
  return /^\S{1,20}(?: \S{1,20})?$/.test(text) && !/[:,.]$|^(?:or|and)$/.test(text);
}

/** A sentence that an example interrupts goes on at the margin, as in "produces", and leads to the next. */
function resumesSentence({ lines, margin }: InfoRegion, start: number): boolean {
  const { text } = lines[start] as InfoLine;
  const above = lines[trimBlanks(lines, 0, start) - 1];
  return (
    (above?.indent ?? 0) >= margin + STEP && /^(?:\p{Ll}+|\p{L}+,? \p{L}+,? \p{L}+,?)(?:,? \p{Ll}+)*:?$/u.test(text)
  );
}

/** The end of the terms that start at `start`, if the lines there are terms. */
export function endOfTerms(region: InfoRegion, start: number, isAmongItems: boolean): number | undefined {
  const { lines, margin, depth, conventions } = region;
  const end = skipWhile(lines, start, (line, at) => at <= start + MOST_TERMS && !!line.text && line.indent === margin);
  const terms = lines.slice(start, end);
  const [first] = terms;
  const last = terms.at(-1);
  if (!first || !last || isHeading(lines, start) || isMenuStart(first)) return undefined;
  const body = skipBlanks(lines, end);
  const next = lines[body];
  const hasBody = next !== undefined && next.indent >= margin + STEP;
  if (terms.every((line) => quotation(line, region) === 'whole') && !terms.some((line) => / {3}/.test(line.text))) {
    if (hasBody || isAmongItems || terms.length > 1) return end;
    const isFollowed = next?.indent === margin && quotation(next, region) === 'whole';
    return isFollowed && (depth === 0 || (lines[skipBlanks(lines, body + 1)]?.indent ?? 0) > margin) ? end : undefined;
  }
  const wraps = (line: InfoLine, at: number): boolean => {
    const following = terms[at + 1];
    return !!following && !quotation(following, region) && wrapsInto(line, following, conventions.fillColumn);
  };
  if (!hasBody || terms.length > MOST_TERMS || terms.some(wraps) || isPrompt(first.text)) return undefined;
  const isAdjacent = body === end;
  const startQuoted = terms.every((line) => quotation(line, region));
  const leadsOn = (line: InfoLine): boolean =>
    /(?:[\p{L})'’][:,.]|\bis|\bto|\bas|\bor|\band)$/u.test(line.text) && line.text.includes(' ');
  const introduces = (line: InfoLine): boolean =>
    quotation(line, region)
      ? /(?: \p{Ll}+){2}:$/u.test(line.text)
      : leadsOn(line) || /^\p{Lu}\p{Ll}+:$/u.test(line.text);
  if (terms.slice(0, -1).some(introduces)) return undefined;
  if (terms.length === 1 && isAdjacent && isShortTerm(first) && !isPrompt(next.text)) {
    if (isAmongItems ? isShortTerm(next) || wordiness([next]) >= 0.5 : startsGlossary(region, start)) return end;
  }
  if (!isAmongItems && resumesSentence(region, start)) return undefined;
  if (terms.length > 1 && looksLikeProse(terms, conventions.fillColumn)) return undefined;
  if (leadsOn(last)) {
    // Text that leads to a quotation ends so too, but a quotation is set off by a blank line.
    const isText = looksLikeProse(levelSampleAt(lines, body), conventions.fillColumn) && next.indent === margin + STEP;
    return isText && isAdjacent && (isAmongItems || !last.text.endsWith(':') || depth === 0) ? end : undefined;
  }
  if (startQuoted && isAdjacent && last.text.split(' ').length <= 6 && !isPrompt(next.text)) return end;
  return isDescription(region, body, isAmongItems || startQuoted, isAdjacent) ? end : undefined;
}

function term(line: InfoLine, region: InfoRegion): Term {
  const position = positionOf([line]);
  const content = readInline(line.text, region.conventions, position);
  // A table of code quotes the whole term, whatever quotes it holds.
  const isMisread =
    quotation(line, region) === 'whole' && content.length > 1 && !/['’],? (?:\w+ )*\(?['‘`]/.test(line.text);
  const children = isMisread ? readInline(`‘${line.text.slice(1, -1)}’`, region.conventions, position) : content;
  return { type: 'term', children: [...takeMarks([line]), ...children], position };
}

/** A two-column table: terms at the margin, each group with its description set in below it. */
export const definitionList: BlockRule = (region, start) => {
  const { lines, margin } = region;
  const children: DefinitionItem[] = [];
  let end = start;
  for (let at = start; ; at = skipBlanks(lines, end)) {
    const body = endOfTerms(region, at, children.length > 0);
    if (body === undefined) break;
    const terms = lines.slice(at, body).map((line) => term(line, region));
    end = endOfIndented(lines, body, margin + STEP);
    const blocks = region.readInner(lines.slice(body, end), margin + STEP);
    const description = { type: 'description' as const, children: blocks, position: positionOf(lines, body, end) };
    children.push({ type: 'definitionItem', children: [...terms, description], position: positionOf(lines, at, end) });
  }
  if (children.length === 0) return undefined;
  return { blocks: [{ type: 'definitionList', children, position: positionOf(lines, start, end) }], end };
};
