import type { DefinitionItem, DefinitionList, Inline } from '../../../tree/nodes.ts';
import { styled, text } from '../../sphinx/nodes.ts';
import { type Line, positionOf, type Region, regionOf } from '../lines.ts';
import { type DocumentState, expectBlankAfter, type Frame } from '../state.ts';
import { fieldMarker, OPTION, OPTIONS, startOf } from './starts.ts';

/** Takes an item's lines, if this line starts one. */
type ItemReader = (line: Line) => { term: Inline[]; body: Region } | undefined;

function readItems(frame: Frame, first: Line, variant: DefinitionList['variant'], readItem: ItemReader): boolean {
  const { cursor, document } = frame;
  const children: DefinitionItem[] = [];
  for (let line = cursor.flush(); line; line = cursor.nextFlush()) {
    const item = readItem(line);
    if (!item) break;
    children.push({
      type: 'definitionItem',
      children: [
        { type: 'term', children: item.term, position: positionOf(line) },
        { type: 'description', children: document.blocks(item.body) },
      ],
      position: cursor.positionFrom(line),
    });
  }
  if (children.length === 0) return false;
  frame.out.push({ type: 'definitionList', variant, children, position: cursor.positionFrom(first) });
  expectBlankAfter(frame, `${variant ?? 'definition'} list`);
  return true;
}

/** A term, then each classifier after its ` : `. */
function termOf(document: DocumentState, line: Line): Inline[] {
  const term = document.inline(line.text, line);
  if (!line.text.includes(' : ')) return term;
  const parts: Inline[] = [];
  let current = parts;
  for (const node of term) {
    const pieces = node.type === 'text' ? node.value.split(' : ') : [];
    if (pieces.length < 2) current.push(node);
    else {
      for (const [index, piece] of pieces.entries()) {
        if (index > 0) {
          current = [];
          parts.push(text(' : '), { ...styled('italic', current), classes: ['classifier'] });
        }
        if (piece) current.push(text(piece));
      }
    }
  }
  return parts;
}

export function readDefinitionList(frame: Frame, first: Line): void {
  const { cursor, document } = frame;
  readItems(frame, first, undefined, (line) => {
    if (!cursor.isIndented(1) || (line !== first && startOf(line.text))) return undefined;
    cursor.index++;
    return { term: termOf(document, line), body: regionOf(cursor.takeIndented()) };
  });
}

export function readFieldList(frame: Frame, first: Line): boolean {
  return readItems(frame, first, 'field', (line) => {
    const marker = fieldMarker(line.text);
    return marker && { term: frame.document.inline(marker.name, line), body: frame.cursor.takeHanging(marker.length) };
  });
}

function optionsOf(marker: string): Inline[] {
  return [...marker.matchAll(new RegExp(OPTION, 'g'))].flatMap((match, index) => {
    const [, space = '', argument = ''] = /^([ =]?)(.*)/.exec(match[2] ?? match[4] ?? '') ?? [];
    const name = text((match[1] ?? match[3]) + space);
    const option = styled('option', argument ? [name, styled('variable', argument)] : [name]);
    return index > 0 ? [text(', '), option] : [option];
  });
}

export function readOptionList(frame: Frame, first: Line): boolean {
  const { cursor } = frame;
  return readItems(frame, first, 'option', (line) => {
    const marker = OPTIONS.exec(line.text)?.[0];
    if (marker === undefined) return undefined;
    const start = cursor.index;
    const body = cursor.takeHanging(marker.length);
    if (body.lines.some((each) => each.text !== '')) return { term: optionsOf(marker), body };
    cursor.index = start;
    return undefined;
  });
}
