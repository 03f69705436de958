import type { Block, Heading } from '../../../tree/nodes.ts';
import { textOf } from '../../../tree/text.ts';
import type { Line } from '../lines.ts';
import { referenceName } from '../names.ts';
import { type DocumentState, type Frame, keepAsTyped } from '../state.ts';
import { columnsOf } from './columns.ts';
import { isRule } from './starts.ts';

/** A shorter run of punctuation is text wherever it does not fit a title. */
const LEAST_RULE = 4;

function addTitle({ document, cursor, holder, out }: Frame, title: Line, style: string): void {
  const children = document.inline(title.text, title);
  const position = cursor.positionFrom(title);
  const name = referenceName(textOf(children));
  const id = document.ids.forLabel(name);
  document.targets.defineImplicit(name, id);
  if (holder !== 'section') {
    if (holder !== 'description') document.report('rst-section', 'a section cannot start inside another block', title);
    out.push({ type: 'rubric', depth: document.sectionDepth + 1, id, children, position });
    return;
  }
  const { sectionStyles } = document;
  const level = (sectionStyles.includes(style) ? sectionStyles.indexOf(style) : sectionStyles.length) + 1;
  if (level > document.sectionDepth + 1) document.report('rst-section', "this title's adornment skips a level", title);
  else sectionStyles[level - 1] = style;
  document.sectionDepth = Math.min(level, document.sectionDepth + 1);
  const heading: Heading = { type: 'heading', depth: document.sectionDepth, id, children, position };
  document.headings.push(heading);
  out.push(heading);
}

export function readUnderlined(frame: Frame, title: Line): boolean {
  const underline = frame.cursor.flush(1);
  if (!underline || !isRule(underline.text)) return false;
  if (underline.text.length < columnsOf(title.text).length) {
    if (underline.text.length < LEAST_RULE) return false;
    frame.document.report('rst-section', 'the underline is shorter than the title', underline);
  }
  frame.cursor.index += 2;
  addTitle(frame, title, underline.text.charAt(0));
  return true;
}

/** A transition, or a title between two rules. */
export function readOverlined(frame: Frame, overline: Line): boolean {
  const { cursor, document, holder, out } = frame;
  const start = cursor.index;
  const isShort = overline.text.length < LEAST_RULE;
  const title = cursor.peek(1);
  if (isShort && (holder !== 'section' || !title?.text)) return false;
  if (!title?.text) {
    if (holder !== 'section')
      document.report('rst-section', 'a transition cannot stand inside another block', overline);
    cursor.index++;
    out.push({ type: 'thematicBreak', position: cursor.positionFrom(overline) });
    return true;
  }
  const hasTitle = cursor.isIndented(1) || !isRule(title.text);
  const underline = cursor.flush(2)?.text;
  const fits = title.indent - cursor.margin + columnsOf(title.text).length <= overline.text.length;
  if (isShort && !(hasTitle && fits && underline === overline.text)) return false;
  cursor.index += hasTitle && underline && isRule(underline) ? 3 : 2;
  if (!hasTitle) keepAsTyped(frame, start, 'rst-section', 'two rules have no title between them');
  else if (underline !== overline.text) keepAsTyped(frame, start, 'rst-section', 'the overline has no equal underline');
  else {
    if (!fits) document.report('rst-section', 'the overline is shorter than the title', overline);
    addTitle(frame, title, overline.text.slice(0, 1).repeat(2));
  }
  return true;
}

/** A transition separates text from text. */
export function checkTransitions(document: DocumentState, blocks: Block[]): void {
  for (const [index, { type, position }] of blocks.entries()) {
    if (type !== 'thematicBreak' || !position) continue;
    const before = blocks[index - 1]?.type ?? 'heading';
    const report = (message: string): void => document.report('rst-section', message, position);
    if (before === 'heading') report('a transition cannot begin a section or the document');
    else if (before === 'thematicBreak') report('two transitions need text between them');
    if (index === blocks.length - 1) report('a transition cannot end the document');
  }
}
