import { LIMITS } from '../../tree/limits.ts';
import type { Block } from '../../tree/nodes.ts';
import { columns } from './columns.ts';
import { declaration } from './declarations.ts';
import { definitionList } from './definitions.ts';
import { centred, indented, verbatim } from './examples.ts';
import { heading } from './headings.ts';
import { fromMargin, type InfoLine, positionOf, STEP, skipBlanks, skipWhile, takeMarks } from './lines.ts';
import { list } from './lists.ts';
import { menu } from './menus.ts';
import { paragraph, paragraphOf } from './paragraphs.ts';
import type { BlockRule, Conventions, InfoRegion, Reading } from './region.ts';

const horizontalRule: BlockRule = ({ lines }, start) => {
  if (!/^_{20,}$/.test(lines[start]?.text ?? '') || lines[start + 1]?.text) return undefined;
  return { blocks: [{ type: 'thematicBreak', position: positionOf(lines, start, start + 1) }], end: start + 1 };
};

/** The surest signs first. */
const RULES: readonly BlockRule[] = [
  heading,
  menu,
  horizontalRule,
  declaration,
  list,
  centred,
  indented,
  columns,
  definitionList,
  verbatim,
];

/** A level of indent is up to three levels of the tree. */
const DEEPEST_REGION = Math.floor(LIMITS.nesting / 4);

function readBlock(region: InfoRegion, start: number): NonNullable<Reading> {
  for (const rule of RULES) {
    const reading = rule(region, start);
    if (reading) return reading;
  }
  return paragraph(region, start);
}

/** A cell is too narrow for the signs of other blocks to mean anything: it holds paragraphs and examples. */
function readCell(region: InfoRegion, lines: InfoLine[], width: number): Block[] {
  const blocks: Block[] = [];
  for (let at = skipBlanks(lines, 0); at < lines.length; ) {
    const isExample = (lines[at] as InfoLine).indent >= STEP;
    const end = skipWhile(lines, at, (line) => !!line.text && line.indent >= STEP === isExample);
    const own = lines.slice(at, end);
    blocks.push(...(isExample ? region.readInner(own, 0) : [paragraphOf(own, region.conventions, width)]));
    at = skipBlanks(lines, end);
  }
  return blocks;
}

/** Recovers blocks from the way that lines are indented and filled. */
export function readBlocks(lines: InfoLine[], conventions: Conventions, margin = 0, depth = 0): Block[] {
  if (depth > DEEPEST_REGION && lines[0]) {
    conventions.onTooDeep(lines[0]);
    const value = lines.map((line) => fromMargin(line, margin)).join('\n');
    return [...takeMarks(lines), { type: 'code', value, position: positionOf(lines) }];
  }
  const region: InfoRegion = {
    lines,
    margin,
    depth,
    conventions,
    noTableBefore: 0,
    readInner: (inner, innerMargin) => readBlocks(inner, conventions, innerMargin, depth + 1),
    readCell: (cell, width) => readCell(region, cell, width),
  };
  const blocks: Block[] = [];
  let done = 0;
  for (let at = skipBlanks(lines, 0); at < lines.length; at = skipBlanks(lines, done)) {
    const reading = readBlock(region, at);
    // The marks that no part of the block took for itself stand before it.
    for (const block of [...takeMarks(lines, done, reading.end), ...reading.blocks]) blocks.push(block);
    done = reading.end;
  }
  return [...blocks, ...takeMarks(lines, done)];
}
