import { dropEscapes, ESCAPE } from '../names.ts';
import type { RoleCall } from '../state.ts';

export type { Role, RoleCall } from '../state.ts';

/** Splits `title <target>`. Without that form there is only a target. */
export function titleAndTarget({ marked, content }: RoleCall): { title?: string; target: string } {
  let open = marked.endsWith('>') ? marked.indexOf('<', 1) : -1;
  while (open > 0 && marked[open - 1] === ESCAPE) open = marked.indexOf('<', open + 1);
  if (open < 0) return { target: content };
  return { title: dropEscapes(marked.slice(0, open).trimEnd()), target: dropEscapes(marked.slice(open + 1, -1)) };
}
