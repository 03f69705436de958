import type { Heading } from '../../tree/nodes.ts';
import type { DocumentState } from './state.ts';

export interface RstNumbering {
  /** How many levels get numbers. */
  levels: number;
  /** The last number given at each level, which is updated. */
  counters: number[];
  prefix?: string;
  suffix?: string;
}

/** The document's headings but for its title, which is a heading that is alone at the top level. */
export function sectionsOf({ headings }: DocumentState): Heading[] {
  return headings.findLastIndex(({ depth }) => depth === 1) === 0 ? headings.slice(1) : headings;
}

/** `level` counts from 0. */
export function numberSection(heading: Heading, level: number, numbering: RstNumbering): void {
  const { levels, counters, prefix = '', suffix = '' } = numbering;
  counters[level] = (counters[level] ?? 0) + 1;
  counters.length = level + 1;
  if (level < levels) heading.number = prefix + counters.join('.') + suffix;
}
