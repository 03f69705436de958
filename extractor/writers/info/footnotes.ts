import type { FootnoteDefinition, FootnoteReference } from '../../tree/nodes.ts';
import { writeNodeLine } from './node-line.ts';
import { writeBlocks } from './sequence.ts';
import type { Pen, Writer } from './writer.ts';

/** Gives the footnote its number, and queues its text for the end of the node. */
export function queueFootnote(writer: Writer, definition: FootnoteDefinition): number {
  const queued = writer.pendingFootnotes.get(definition);
  if (queued !== undefined || writer.isRepeat) return queued ?? writer.footnoteNumber;
  writer.pendingFootnotes.set(definition, ++writer.footnoteNumber);
  return writer.footnoteNumber;
}

export function writeFootnoteReference({ writer, filler }: Pen, { identifier, label }: FootnoteReference): void {
  const definition = writer.survey.footnotes.get(identifier);
  const number = definition ? queueFootnote(writer, definition) : (label ?? identifier);
  filler.attach(`(${number})`);
  if (writer.hasSeparateFootnotes && writer.nodeName !== undefined) {
    filler.text(` (*note ${writer.nodeName}-Footnote-${number}::)`);
  }
}

/** Ends a node with its footnotes, or with a node that holds them. */
export function writeFootnotes(writer: Writer): void {
  const { sheet, nodeName, pendingFootnotes } = writer;
  if (pendingFootnotes.size === 0) return;
  sheet.blankLine();
  if (writer.hasSeparateFootnotes && nodeName !== undefined) {
    writeNodeLine(writer, `${nodeName}-Footnotes`, { Up: nodeName });
  } else {
    sheet.writeLine('   ---------- Footnotes ----------');
    sheet.blankLine();
  }
  // A footnote inside a footnote joins the map while this runs.
  for (const [definition, number] of pendingFootnotes) {
    if (nodeName !== undefined) writer.markAnchor(`${nodeName}-Footnote-${number}`);
    writer.markAnchor(writer.naming?.anchors.get(definition));
    writer.within(writer.outermostFrame(), () => {
      const label = `   (${number}) `;
      writer.sheet.write(label);
      writer.sheet.taken = label.length;
      writeBlocks(writer, definition.children);
    });
    if (definition.layout?.blankAtEnd) writer.sheet.blankLine();
    writer.sheet.blankLine();
  }
  pendingFootnotes.clear();
}
