import { LIMITS } from '../../../tree/limits.ts';
import type { Block } from '../../../tree/nodes.ts';
import { Cursor, type Line, positionOf, type Region } from '../lines.ts';
import { addClasses } from '../names.ts';
import { codeBlock, type DocumentState, type Frame, type Holder, isSeen } from '../state.ts';
import { readDefinitionList, readFieldList, readOptionList } from './definitions.ts';
import { readEnumeratedList } from './enumerated-list.ts';
import { readExplicitMarkup } from './explicit.ts';
import { readGridTable } from './grid-table.ts';
import { readLineBlock } from './line-block.ts';
import { readBlockQuotes, readBulletList, readDoctest, readParagraph } from './prose.ts';
import { readOverlined, readUnderlined } from './sections.ts';
import { readSimpleTable } from './simple-table.ts';
import { type Start, startOf } from './starts.ts';

/** A reader that finds the lines are not its construct after all returns false, having taken none. */
const READERS: Record<Start, (frame: Frame, line: Line) => boolean | undefined> = {
  bullet: readBulletList,
  enumerator: readEnumeratedList,
  field: readFieldList,
  option: readOptionList,
  doctest: readDoctest,
  lineBlock: readLineBlock,
  gridTable: readGridTable,
  simpleTable: readSimpleTable,
  explicit: readExplicitMarkup,
  rule: readOverlined,
};

function readBlock(frame: Frame, line: Line): void {
  const { cursor } = frame;
  if (line.indent > cursor.margin) {
    readBlockQuotes(frame);
    return;
  }
  const start = startOf(line.text);
  if (start && READERS[start](frame, line) !== false) return;
  if (cursor.isIndented(1)) readDefinitionList(frame, line);
  else if (!readUnderlined(frame, line)) readParagraph(frame, line);
}

export function readBlocks(document: DocumentState, region: Region, holder: Holder, out: Block[]): void {
  const cursor = new Cursor(region);
  const first = cursor.skipBlank();
  if (!first) return;
  if (document.nesting >= LIMITS.nesting) {
    document.project.reportOnce('limit-exceeded', `blocks nest more than ${LIMITS.nesting} deep`, positionOf(first));
    out.push(codeBlock(region));
    return;
  }
  const frame: Frame = { document, cursor, holder, out };
  document.nesting++;
  for (let line = cursor.peek(); line; line = cursor.skipBlank()) {
    const classes = document.pendingClasses;
    const count = out.length;
    document.pendingClasses = undefined;
    readBlock(frame, line);
    if (!classes) continue;
    const block = out.slice(count).find(isSeen);
    if (block) addClasses(block, classes);
    else {
      for (const name of document.pendingClasses ?? []) classes.push(name);
      document.pendingClasses = classes;
    }
  }
  document.nesting--;
}
