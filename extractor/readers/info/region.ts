import type { Block } from '../../tree/nodes.ts';
import type { InlineContext } from './inline.ts';
import type { InfoLine } from './lines.ts';

/** What holds for a whole file. */
export interface Conventions extends InlineContext {
  fillColumn: number;
  onTooDeep(line: InfoLine): void;
}

/** Lines that share a left margin: a node's text, an item's description, a quotation. */
export interface InfoRegion {
  lines: InfoLine[];
  margin: number;
  /** 0 for a node's own text, where paragraphs have an indented first line. */
  depth: number;
  conventions: Conventions;
  /** The lines before this one were tried as a table, and are not tried again. */
  noTableBefore: number;
  /** Reads lines that this region holds as a region of their own. */
  readInner(lines: InfoLine[], margin: number): Block[];
  readCell(lines: InfoLine[], width: number): Block[];
}

/** The blocks that start at a line, and the line after them. */
export type Reading = { blocks: Block[]; end: number } | undefined;

export type BlockRule = (region: InfoRegion, start: number) => Reading;
