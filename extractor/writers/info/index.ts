import type { Root } from '../../tree/nodes.ts';
import { BLOCK_HANDLERS } from './blocks.ts';
import { assemble, type InfoFile } from './files.ts';
import { withNodes } from './give-nodes.ts';
import { writeHeader } from './header.ts';
import { writeInlines } from './inline.ts';
import { writeNodes } from './nodes.ts';
import { type InfoHandlers, Writer, type WriterOptions } from './writer.ts';

const HANDLERS: InfoHandlers = { blocks: BLOCK_HANDLERS, inlines: writeInlines };

interface InfoOptions extends WriterOptions {
  fileName: string;
  /** The source's name, for the line that says where the file came from. */
  inputName: string;
  /** The bytes after which a new file is started. */
  splitSize?: number;
}

/** Writes in the manual's own encoding, or again in UTF-8 if that lacks a character. */
function writeWhole(tree: Root, write: (tree: Root) => Writer): Writer {
  const writer = write(tree);
  writer.finishSheet();
  if (writer.fitsCharset) return writer;
  const message = `${writer.charset.name} lacks a character of the text, so the output is in UTF-8`;
  writer.diagnostics.report('info-encoding', message, tree.position);
  return writeWhole({ ...tree, meta: { ...tree.meta, encoding: 'utf-8' } }, write);
}

/** The Info file, and after it the parts that it is split into. */
export function writeInfo(source: Root, options: InfoOptions): InfoFile[] {
  const { fileName, inputName, splitSize } = options;
  const { tree, naming } = withNodes(source, fileName);
  const { sheets, charset, style, settings } = writeWhole(tree, (root) => {
    const writer = new Writer(HANDLERS, root, true, options, naming);
    writeHeader(writer, inputName);
    writeNodes(writer);
    return writer;
  });
  return assemble({ sheets, charset, style, language: settings.language }, fileName, splitSize);
}

function textWriter(source: Root, options: WriterOptions): Writer {
  const { tree, naming } = withNodes(source);
  const writer = new Writer(HANDLERS, tree, false, options, naming);
  writeNodes(writer);
  return writer;
}

export function writeText(source: Root, options: WriterOptions): string {
  return textWriter(source, options).sheet.text;
}

/** Plain text in the encoding that the manual declares. */
export function writeTextFile(source: Root, options: WriterOptions): Uint8Array {
  return Buffer.concat(writeWhole(source, (root) => textWriter(root, options)).sheets.map(({ bytes }) => bytes));
}
