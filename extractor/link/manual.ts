import type { Source } from '../sources/source.ts';
import type { Checked } from '../tree/evidence-nodes.ts';
import type { Block, IndexTerm, Root, Signature, Term } from '../tree/nodes.ts';
import type { Position } from '../tree/position.ts';

/** A place on the site. `page` is a page's `path`. */
export interface Location {
  manual: string;
  page: string;
  anchor?: string;
}

export interface Page extends Checked {
  /** The node's name, or the docname. */
  name: string;
  /** Under the manual's folder, without `.html`: `Shell-Parameter-Expansion`, `library/readline`. The first is `index`. */
  path: string;
  title: string;
  number?: string;
  /** 0 for the manual's first page. */
  level: number;
  parent?: Page;
  children: Page[];
  /** The root's children from the page's `node` or `document` on. */
  content: Block[];
}

/** A thing that a manual documents and a reader looks up. `kind` and `name` together are unique in a manual. */
export interface Entry extends Location {
  anchor: string;
  /** `read`, `read -r`, `$?`, `${parameter:-word}`, `rl_bind_key`, `readline.parse_and_bind`. */
  name: string;
  /** From `manual.yaml` (`builtin`, `option`), or a declaration's domain and type (`c-function`, `py-class`). */
  kind: string;
  /** Other spellings that lead here in a search: `:-`, `C-r`. */
  aliases: string[];
  /** The builtin of an option, the class of a method. */
  parent?: Entry;
  /** The term or signature that names it. An entry that is a section or a line of a listing has none. */
  head?: Term | Signature;
  /** The text that describes it, which entries of one item share. */
  body: Block[];
  /** The `definitionItem`, `declaration`, `heading` or other block that it is made from. */
  block: object;
  position?: Position;
  /** Where explicit references to it stand, in any manual that was linked with this one. */
  referencedBy: Array<Location & { title: string }>;
}

export interface IndexItem extends Location {
  anchor: string;
  text: string;
  node: IndexTerm;
}

/** A manual after linking: its tree has ids and resolved references. */
export interface Manual {
  name: string;
  title: string;
  edition?: string;
  source: Source;
  tree: Root;
  /** In reading order. */
  pages: Page[];
  entries: Entry[];
  /** Each index, sorted, with merged indices under the name they were merged into. */
  indices: Map<string, IndexItem[]>;
}
