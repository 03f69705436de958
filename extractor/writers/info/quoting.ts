import type { Writer } from './writer.ts';

/** What a reader of Info takes for the end of a label, or of a node's name before `::`. */
export const ENDS_BARE_NAME = /:/;
/** The same for a node's name after a label. */
export const ENDS_LABELLED_NAME = /[,\t]|\.(?=\s)/;

/** What must stand on both sides of the name, if `ending` would cut it short. */
export function quoteFor({ style, isInfo }: Writer, name: string, ending: RegExp): string {
  return style.quotesNames && isInfo && ending.test(name) ? '\x7f' : '';
}

export function quoted(writer: Writer, name: string, ending: RegExp): string {
  const quote = quoteFor(writer, name, ending);
  return quote + name + quote;
}
