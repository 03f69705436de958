import type { Inline, Menu, MenuItem } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { widthOf } from '../../tree/width.ts';
import { writeInlines } from './inline.ts';
import { takePen, writeRun } from './pen.ts';
import { ENDS_BARE_NAME, ENDS_LABELLED_NAME } from './quoting.ts';
import { checkPunctuation, writeAddress, writeLabel } from './references.ts';
import { begin, writeBlock } from './sequence.ts';
import type { Writer } from './writer.ts';

/** Where a description starts in a menu, unless the source says. */
const DESCRIPTION_COLUMN = 32;
/** As shares of the fill column. */
const WIDE_DESCRIPTION = { start: 0.45, end: 1.1 };

/** Ends a menu's line with a description whose layout the source does not give. */
function writeDescription(writer: Writer, description: Inline[]): void {
  const { sheet, fillColumn } = writer;
  if (description.length === 0) sheet.newline();
  else {
    const isWide = writer.style.hasWideDescriptions;
    const column = isWide ? Math.floor(fillColumn * WIDE_DESCRIPTION.start) - 1 : DESCRIPTION_COLUMN;
    const width = isWide ? Math.floor(fillColumn * WIDE_DESCRIPTION.end) : undefined;
    if (!isWide || widthOf(sheet.line) >= column) sheet.write('  ');
    sheet.taken = widthOf(sheet.line);
    writer.within({ width }, () => writeRun(writer, description, 'filled', { first: column, rest: column }));
  }
}

/** Ends a menu's line with what the node says of itself, if anything. */
export function writeOwnDescription(writer: Writer, name: string): void {
  writer.repeating(() => writeDescription(writer, writer.survey.descriptions.get(name) ?? []));
}

export function writeMenuItem(writer: Writer, { children: [reference, ...description] }: MenuItem): void {
  const pen = takePen(writer, 'asTyped');
  const { filler } = pen;
  const { punctuation, text: typed } = reference.layout ?? {};
  const label: Inline[] = reference.children;
  const isLabelled = punctuation ? punctuation.afterLabel !== undefined : label.length > 0;
  checkPunctuation(writer, reference, label);
  filler.text(punctuation?.star ?? '* ');
  if (isLabelled) {
    writeLabel(pen, label);
    filler.text(punctuation?.afterLabel ?? ': ');
  }
  const address = typed ? { ...reference, manual: undefined, layout: { name: typed } } : reference;
  writeAddress(pen, address, isLabelled ? ENDS_LABELLED_NAME : ENDS_BARE_NAME);
  filler.text(punctuation?.afterNode ?? (isLabelled ? '.' : '::'));
  const isDescribed = !reference.manual && description.length === 0 && writer.survey.descriptions.has(reference.target);
  if (isDescribed || !punctuation) {
    filler.flush();
    if (isDescribed) writeOwnDescription(writer, reference.target);
    else writeDescription(writer, description);
    return;
  }
  const end = description.findLastIndex((node) => node.type !== 'indexTerm') + 1;
  writeInlines(pen, description.slice(0, end));
  filler.breakLine();
  writeInlines(pen, description.slice(end));
}

export function writeMenuStart({ sheet }: Writer): void {
  sheet.writeLine('* Menu:');
  sheet.newline();
}

export function writeMenu(writer: Writer, menu: Menu): void {
  if (!writer.isInfo || menu.variant === 'hidden') return;
  const { isSpaced } = writer.sheet;
  writer.hasMenu = true;
  if (menu.variant !== 'detail') writeMenuStart(writer);
  writer.within({ text: 'lines' }, () => {
    for (const child of menu.children) {
      if (child.type !== 'menuItem') writeBlock(writer, child, false);
      else {
        begin(writer, child);
        writeMenuItem(writer, child);
      }
    }
  });
  const last = menu.children.at(-1);
  if (menu.variant === 'detail' || (last?.type === 'preformatted' && lineOf(last) !== ''))
    writer.sheet.isSpaced = false;
  else if (!last) writer.sheet.isSpaced = isSpaced;
}
