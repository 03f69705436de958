import type { Block, Example, Inline } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { hasTitleRule } from './columns.ts';
import { isSignature } from './declarations.ts';
import { endOfTerms } from './definitions.ts';
import { isHeading } from './headings.ts';
import { readInline, textNode } from './inline.ts';
import {
  endColumn,
  endOfChunk,
  endOfIndented,
  fromMargin,
  type InfoLine,
  joinLines,
  levelSampleAt,
  PARAGRAPH_INDENT,
  positionOf,
  STEP,
  sampleAt,
  skipBlanks,
  skipWhile,
  takeMarks,
  trimBlanks,
} from './lines.ts';
import { markerAt } from './lists.ts';
import { isMenuStart } from './menus.ts';
import { isComment, isFilled, isPrompt, looksLikeProse, wordiness } from './prose.ts';
import type { BlockRule, InfoRegion } from './region.ts';

const RESULT_SIGN = /^(?:⇒|⊣|error→|=>|-\||error->)/;

/** Info's writers refuse a reference to no node, so one that is set in is there to show what references look like. */
function showsReference(lines: InfoLine[], { conventions }: InfoRegion): boolean {
  const text = joinLines(lines);
  if (!/\*[Nn]ote\s/.test(text)) return false;
  const references = selectAll(readInline(text, conventions), 'reference');
  return references.some(({ manual, target }) => !manual && !conventions.names.has(target));
}

function example(lines: InfoLine[], margin: number, region: InfoRegion): Example {
  const position = positionOf(lines);
  const text = lines.map((line) => fromMargin(line, margin)).join('\n');
  const isNotice = /^Copyright (?:\(C\)|©) +\d/.test(text);
  const hasMarkup =
    isNotice || (/\*[Nn]ote [^:]{1,100}::/.test(text) && wordiness(lines) > 0.8 && !showsReference(lines, region));
  const children: Inline[] = hasMarkup ? readInline(text, region.conventions, position) : [textNode(text)];
  const sourceLines = lines.map((line) => line.number);
  return {
    type: 'example',
    variant: hasMarkup ? 'display' : 'code',
    sourceLines,
    children: [{ type: 'preformatted', children, position }],
    position,
  };
}

function isCentred(line: InfoLine, { margin, conventions }: InfoRegion): boolean {
  const isOffGrid = (line.indent - margin) % STEP !== 0 || line.indent > margin + 2 * STEP;
  return isOffGrid && line.indent > margin && Math.abs(conventions.fillColumn - endColumn(line) - line.indent) <= 2;
}

export const centred: BlockRule = (region, start) => {
  const { lines, conventions } = region;
  const end = skipWhile(lines, start, (line) => !!line.text && isCentred(line, region));
  if (end === start || lines[end]?.text || (lines[start] as InfoLine).indent <= region.margin + STEP) return undefined;
  const children = lines.slice(start, end).map((line): Block => {
    const position = positionOf([line]);
    return { type: 'paragraph', children: readInline(line.text, conventions, position), position };
  });
  return { blocks: [{ type: 'container', role: 'center', children, position: positionOf(lines, start, end) }], end };
};

function isQuotation(region: InfoRegion, start: number, end: number): boolean {
  const { lines, margin, conventions } = region;
  const inner = { ...region, margin: margin + STEP, depth: region.depth + 1 };
  const line = lines[start] as InfoLine;
  if (line.text.startsWith('\0\b[image') || isSignature(line, inner.margin)) return true;
  const first = levelSampleAt(lines, start);
  if (line.indent !== inner.margin) return !!markerAt(inner, start) && wordiness(first) >= 0.75;
  const hasLabel = /^(?:Note|Warning|Caution|Important|Tip):(?: |$)/.test(line.text) && wordiness(first) >= 0.75;
  // Info's own tables have a blank line before the rule, which a program's output does not.
  if (hasLabel || (hasTitleRule(lines, start) && !lines[start + 1]?.text)) return true;
  // One short sentence proves little: it may head a part of an example.
  const rest = first.length === 1 ? lines.slice(start + 1, Math.min(end, start + 12)) : [];
  const startsCode = ({ text, indent }: InfoLine): boolean =>
    indent === line.indent && (isPrompt(text) || isComment(text));
  if (rest.some(startsCode) || showsReference(first, region) || /^@\w|@[a-z]+\{/.test(line.text)) return false;
  return (
    looksLikeProse(first, conventions.fillColumn) ||
    (/^['‘`]/.test(line.text) &&
      endOfTerms(inner, start, false) !== undefined &&
      wordiness(sampleAt(lines, start)) >= 0.75)
  );
}

/**
 * Info sets two examples apart by a blank line, which one example may hold too. So they are parted only where a script
 * begins: at its `#!` line, or at its first function when the sentence before has introduced output.
 */
function startOfNextExample({ lines }: InfoRegion, start: number, end: number): number {
  const lead = lines[trimBlanks(lines, 0, start) - 1]?.text ?? '';
  const second = skipBlanks(lines, endOfChunk(lines, start));
  const isOutput = /\b(?:displays|prints|outputs):?$/.test(lead);
  if (isOutput && second < end && /^(?:function )?[\w-]+ ?\(\)(?: \{)?$/.test(lines[second]?.text ?? '')) return second;
  let holdsText = false;
  return skipWhile(lines, start, ({ text }, at) => {
    // A transcript may print a script, and a here-document may hold one.
    holdsText ||= isPrompt(text) || text.includes('<<');
    return at < end && (at === start || holdsText || !!lines[at - 1]?.text || !text.startsWith('#!/'));
  });
}

/** Info sets examples and quotations in alike. A quotation is filled, and reads as sentences. */
export const indented: BlockRule = (region, start) => {
  const { lines, margin, conventions } = region;
  if ((lines[start] as InfoLine).indent < margin + STEP) return undefined;
  let end = endOfIndented(lines, start, margin + STEP);
  const isQuoted = isQuotation(region, start, end);
  const position = positionOf(lines, start, end);
  if (isQuoted)
    return {
      blocks: [{ type: 'blockquote', children: region.readInner(lines.slice(start, end), margin + STEP), position }],
      end,
    };
  const noteAt = lines.slice(start, end).findIndex((line, at) => {
    if (
      at === 0 ||
      lines[start + at - 1]?.text ||
      line.indent !== margin + STEP ||
      !/^\*?[A-Z]\w+:\*? /.test(line.text)
    )
      return false;
    const chunk = sampleAt(lines, start + at);
    return chunk.length > 1 && looksLikeProse(chunk, conventions.fillColumn);
  });
  if (noteAt > 0) end = trimBlanks(lines, start, start + noteAt);
  const blocks: Block[] = [];
  for (let at = start; at < end; ) {
    const next = startOfNextExample(region, at, end);
    blocks.push(
      ...takeMarks(lines, at, next),
      example(lines.slice(at, trimBlanks(lines, at, next)), margin + STEP, region),
    );
    at = next;
  }
  return { blocks, end };
};

function looksLikeCode(chunk: InfoLine[], { margin, conventions }: InfoRegion): boolean {
  const [first] = chunk;
  const level = chunk.slice(
    0,
    skipWhile(chunk, 1, (line) => line.indent < margin + STEP),
  );
  // An example that follows a definition stands at the margin of its text. The signs for results give it away.
  if (margin > 0 && level.some(({ text }) => RESULT_SIGN.test(text)) && !isFilled(level, conventions.fillColumn))
    return true;
  if (!first || /^['‘`]|\*[Nn]ote\s/.test(first.text)) return false;
  if (level.length > 1 && isFilled(level, conventions.fillColumn) && wordiness(level) >= 0.5) return false;
  if (
    /^(?:#!|#include\b|\/\*)/.test(first.text) ||
    (isPrompt(first.text) && (chunk.length > 1 || /^\$ [a-z./]/.test(first.text)))
  )
    return true;
  return (
    level.length > 1 &&
    !isFilled(level, conventions.fillColumn) &&
    !/‘|\*[Nn]ote\s/.test(joinLines(level)) &&
    wordiness(level) < 0.5
  );
}

function resumesText(region: InfoRegion, at: number): boolean {
  const { lines, margin, depth, conventions } = region;
  const chunk = sampleAt(lines, at);
  const line = lines[at] as InfoLine;
  if (isHeading(lines, at) || isMenuStart(line) || isSignature(line, margin)) return true;
  if (depth === 0 && line.indent === PARAGRAPH_INDENT && (chunk[1]?.indent ?? 0) === 0) return wordiness(chunk) >= 0.6;
  if (line.indent !== margin) return false;
  const level = chunk.slice(
    0,
    skipWhile(chunk, 0, (other) => other.indent === margin),
  );
  return looksLikeProse(level, conventions.fillColumn) || /^['‘`]/.test(line.text);
}

/** Literal text, which Info leaves at the margin. It goes on over blank lines until the text resumes. */
export const verbatim: BlockRule = (region, start) => {
  const { lines, margin } = region;
  if ((lines[start] as InfoLine).indent !== margin || !looksLikeCode(sampleAt(lines, start), region)) return undefined;
  if (markerAt(region, start + 1)) return undefined;
  let end = endOfChunk(lines, start);
  for (let next = skipBlanks(lines, end); next < lines.length; next = skipBlanks(lines, end)) {
    // Inside an indented block, a blank line of literal text keeps the indent, and one that follows it does not.
    const isInside = margin > 0 && lines.slice(end, next).every((line) => line.raw.length >= margin);
    if (!isInside && resumesText(region, next)) break;
    end = endOfChunk(lines, next);
  }
  const own = lines.slice(start, end);
  const value = own.map((line) => fromMargin(line, margin)).join('\n');
  return {
    blocks: [{ type: 'code', value, sourceLines: own.map((line) => line.number), position: positionOf(own) }],
    end,
  };
};
