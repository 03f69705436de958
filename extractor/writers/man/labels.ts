import type { List, Term } from '../../tree/nodes.ts';
import { listLabel } from '../list-label.ts';
import type { ManContext } from './context.ts';
import { inline } from './inline.ts';
import type { Span } from './spans.ts';

export function listMarker(list: List, index: number, context: ManContext): Span[] {
  const checked = list.children[index]?.checked;
  const box = checked === undefined ? [] : [`[${checked ? 'x' : ' '}]`];
  if (list.ordered) return [{ text: [`${listLabel(list, index)}.`, ...box].join(' ') }];
  return list.marker ? inline(list.marker, context, { isDisplayed: true }) : [{ text: box[0] ?? '•' }];
}

export function termSpans(term: Term, context: ManContext): Span[] {
  const isUnmarked = term.children.every((node) => ['text', 'glyph', 'anchor', 'indexTerm'].includes(node.type));
  return inline(term.children, context, { isDisplayed: true, bold: isUnmarked });
}
