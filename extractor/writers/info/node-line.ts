import { SEPARATOR } from './files.ts';
import type { Direction } from './pointers.ts';
import { quoted } from './quoting.ts';
import type { Writer } from './writer.ts';

const DIRECTIONS: readonly Direction[] = ['Next', 'Prev', 'Up'];

/** Starts a node. Plain text shows nothing of that. */
export function writeNodeLine(writer: Writer, name: string, pointers: { [Key in Direction]?: string }): void {
  writer.nodeName = name;
  if (!writer.isInfo) return;
  writer.sheet.blankLine();
  writer.finishSheet();
  const { sheet } = writer;
  const others = DIRECTIONS.map((direction) =>
    pointers[direction] ? `,  ${direction}: ${quoted(writer, pointers[direction], /,/)}` : '',
  );
  sheet.mark({ kind: 'Node', name });
  sheet.writeLine(SEPARATOR);
  sheet.writeLine(`File: ${writer.fileName},  Node: ${quoted(writer, name, /,/)}${others.join('')}`);
  sheet.newline();
}
