import type { Root } from '../../tree/nodes.ts';
import { charsetOf } from './charset.ts';
import { assemble, type InfoFile } from './files.ts';
import { withNodes } from './give-nodes.ts';
import { writeHeader } from './header.ts';
import { writeNodes } from './nodes.ts';
import { Writer, type WriterOptions } from './writer.ts';

export interface InfoOptions extends WriterOptions {
  fileName: string;
  /** The source's name, for the line that says where the file came from. */
  inputName: string;
  /** The bytes after which a new file is started. */
  splitSize?: number;
}

/** The Info file, and after it the parts that it is split into. */
export function writeInfo(source: Root, options: InfoOptions): InfoFile[] {
  const { fileName, inputName, splitSize } = options;
  const { tree, naming } = withNodes(source, fileName);
  const writer = new Writer(tree, true, options, naming);
  writeHeader(writer, inputName);
  writeNodes(writer);
  writer.finishSheet();
  return assemble(writer.sheets, fileName, writer.charset, splitSize);
}

export function writeText(source: Root, options: WriterOptions): string {
  const { tree, naming } = withNodes(source);
  const writer = new Writer(tree, false, options, naming);
  writeNodes(writer);
  return writer.sheet.text;
}

/** Plain text in the encoding that the manual declares. */
export function writeTextFile(source: Root, options: WriterOptions): Uint8Array {
  return charsetOf(source.meta).encode(writeText(source, options));
}
