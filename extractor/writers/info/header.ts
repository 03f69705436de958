import type { LayoutSettings } from '../../tree/layout.ts';
import type { Root } from '../../tree/nodes.ts';
import { writeFootnotes } from './footnotes.ts';
import { plain, render, writeRun } from './pen.ts';
import { writeBlocks } from './sequence.ts';
import type { Writer } from './writer.ts';

function writeDirectory(writer: Writer): void {
  const { sheet } = writer;
  for (const part of writer.tree.layout?.directory ?? []) {
    if ('category' in part) sheet.writeLine(`INFO-DIR-SECTION ${render(writer, part.category)}`);
    else {
      sheet.writeLine('START-INFO-DIR-ENTRY');
      writeBlocks(writer, part.entries);
      sheet.writeLine('END-INFO-DIR-ENTRY');
      sheet.newline();
    }
  }
}

function preambleSettings({ children }: Root): LayoutSettings | undefined {
  const end = children.findIndex(({ type }) => type === 'node') + 1;
  return children.slice(0, end).findLast(({ layout }) => layout?.settings)?.layout?.settings;
}

/** What each file starts with: its origin, the copyright notice, and its entries for the Info directory. */
export function writeHeader(writer: Writer, inputName: string): void {
  const { tree, sheet, fileName } = writer;
  writeRun(writer, [plain(`This is ${fileName}, produced by trueman from ${inputName}.`)], 'filled');
  sheet.newline();
  writer.settings = (writer.style.noticeFollowsPreamble ? preambleSettings(tree) : tree.layout?.settings) ?? {};
  writeBlocks(writer, tree.meta.copying ?? []);
  writeFootnotes(writer);
  if (!writer.isTexinfo) sheet.blankLine();
  writeDirectory(writer);
  // The notice's anchors and terms count where it is inserted in the text.
  sheet.marks.length = 0;
  writer.settings = {};
}
