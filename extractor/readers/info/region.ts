import type { Block } from '../../tree/nodes.ts';
import type { InlineContext } from './inline.ts';
import type { Line } from './lines.ts';

/** What holds for a whole file. */
export interface Conventions extends InlineContext {
  fillColumn: number;
  onTooDeep(line: Line): void;
}

/** Lines that share a left margin: a node's text, an item's description, a quotation. */
export interface Region {
  lines: Line[];
  margin: number;
  /** 0 for a node's own text, where paragraphs have an indented first line. */
  depth: number;
  conventions: Conventions;
  /** The lines before this one were tried as a table, and are not tried again. */
  noTableBefore: number;
  /** Reads lines that this region holds as a region of their own. */
  readInner(lines: Line[], margin: number): Block[];
  readCell(lines: Line[], width: number): Block[];
}

/** The blocks that start at a line, and the line after them. */
export type Reading = { blocks: Block[]; end: number } | undefined;

export type BlockRule = (region: Region, start: number) => Reading;
