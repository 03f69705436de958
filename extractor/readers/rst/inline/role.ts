import type { Inline } from '../../../tree/nodes.ts';
import type { Position } from '../../../tree/position.ts';
import { dropEscapes, ESCAPE } from '../names.ts';
import type { DocumentState } from '../state.ts';

export interface RoleCall {
  document: DocumentState;
  /** The text between the backquotes, with its escapes marked. */
  marked: string;
  /** The same with its escapes applied. */
  content: string;
  position: Position;
}

export type Role = (call: RoleCall) => Inline | Inline[];

/** Splits `title <target>`. Without that form there is only a target. */
export function titleAndTarget({ marked, content }: RoleCall): { title?: string; target: string } {
  let open = marked.endsWith('>') ? marked.indexOf('<', 1) : -1;
  while (open > 0 && marked[open - 1] === ESCAPE) open = marked.indexOf('<', open + 1);
  if (open < 0) return { target: content };
  return { title: dropEscapes(marked.slice(0, open).trimEnd()), target: dropEscapes(marked.slice(open + 1, -1)) };
}
