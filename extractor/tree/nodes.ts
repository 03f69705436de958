/**
 * The tree that all readers produce and all writers consume: mdast, with the nodes that manuals need. Sections are
 * flat, as in mdast: a heading is a sibling of what follows it. Text that is not part of the running text (an index
 * term, a list's marker) is kept out of `children`, so that unist utilities pass it by.
 */

import type { DoctestMark } from './doctest.ts';
import type { Anchor, BaseNode, IndexTerm, Inline, Layout, Raw, Reference } from './inline-nodes.ts';
import type { ManHeader } from './man-header.ts';

export type * from './inline-nodes.ts';

// biome-ignore lint/suspicious/noEmptyInterface: the table of readers adds a key for each format
export interface InputFormats {}
export type InputFormat = keyof InputFormats;

export interface Metadata {
  format: InputFormat;
  title?: string;
  /** References name Sphinx's labels and objects although the format's own do not, as in MyST. */
  usesSphinx?: boolean;
  /** The Info file's name (`@setfilename`). */
  fileName?: string;
  language?: string;
  /** The encoding that the source declares. */
  encoding?: string;
  authors?: string[];
  /** The source's own version and date, as written there. */
  version?: string;
  date?: string;
  /** Set if the manual is one file that was written as a man page. */
  manPage?: ManHeader;
  /** The copyright notice and licence statement. */
  copying?: Block[];
  /** Index name to the index it is merged into. */
  mergedIndices?: Record<string, string>;
  /** Indices whose terms are set as code. */
  codeIndices?: string[];
  /** The files that the source's comments mark out in its listings. */
  shownFiles?: FileRange[];
  /** The items of the navigation that lead to other sites. */
  outsideLinks?: Array<{ title: string; url: string }>;
}

/** The lines between two lines of a source file, as the text of the file `name` or a part of it. */
export interface FileRange {
  name: string;
  file: string;
  start: number;
  end: number;
  /** The lines themselves, for a part that `@ignore` keeps out of the tree. */
  hidden?: string[];
}

/** A heading of the Info directory, or the lines of a menu under it. */
export type DirectoryPart = { category: Inline[] } | { entries: Block[] };

export interface Root extends BaseNode {
  type: 'root';
  layout?: Layout & { readonly directory?: DirectoryPart[] };
  meta: Metadata;
  children: Block[];
}

// Blocks

/** The start of a Texinfo or Info node, and so of a page. Only a child of the root. */
export interface NodeStart extends BaseNode {
  type: 'node';
  /** As plain Unicode text, white space folded: the form that references use. */
  name: string;
  /** What a menu says of the node where the menu's own item says nothing. */
  description?: Inline[];
  /** Present only where the source spells them out. */
  next?: string;
  previous?: string;
  up?: string;
}

/** The start of one file of a manual made of many (Sphinx, Markdown), and so of a page. Only a child of the root. */
export interface DocumentStart extends BaseNode {
  type: 'document';
  /** Sphinx's docname: `library/readline`. */
  name: string;
  /** Set if the file was written as a man page. */
  manPage?: ManHeader;
  /** The document whose table of contents lists this one. */
  parent?: string;
  /** What the navigation calls the page, where that is not its heading. */
  title?: string;
  /** The names of documents that this one stands in for. */
  aliases?: string[];
}

/** Only a child of the root. In Texinfo `@top` has depth 1 and a chapter 2; a document's title has depth 1. */
export interface Heading extends BaseNode {
  type: 'heading';
  depth: number;
  /** As shown: `3.5.3`, `A`, `A.1`. Absent when the section is unnumbered. */
  number?: string;
  division?: 'appendix' | 'part';
  align?: 'center' | 'right';
  children: Inline[];
}

/** A heading that starts no section. */
export interface Rubric extends BaseNode {
  type: 'rubric';
  depth: number;
  children: Inline[];
}

export interface Paragraph extends BaseNode {
  type: 'paragraph';
  children: Inline[];
}

export interface Blockquote extends BaseNode {
  type: 'blockquote';
  label?: Inline[];
  attribution?: Inline[];
  children: Block[];
}

export interface List extends BaseNode {
  type: 'list';
  ordered: boolean;
  start?: number;
  numbering?: 'decimal' | 'lowerAlpha' | 'upperAlpha' | 'lowerRoman' | 'upperRoman';
  /** What stands before each item of an unordered list, when it is not a bullet. */
  marker?: Inline[];
  children: ListItem[];
}

export interface ListItem extends BaseNode {
  type: 'listItem';
  checked?: boolean;
  children: Block[];
}

interface ListingFields extends BaseNode {
  lang?: string;
  /** `lang` is only the manual's default: good for highlighting, but no promise that the text is a program. */
  langAssumed?: boolean;
  /** The line in `position.file` of each line of the text, so that a check can point at it and `--update` rewrite it. */
  sourceLines?: number[];
  /** The lines are inside a fence of Markdown that is not the listing's own, such as a directive's. */
  insideFence?: boolean;
}

/** Literal text with no markup and no final line end. */
export interface Code extends ListingFields {
  type: 'code';
  /** What follows the language on a Markdown fence. */
  meta?: string;
  /** For a block of scrut, the YAML at the top of its page, which may hold its settings. */
  frontMatter?: string;
  /** The same lines with the marks that only a test reads, such as `# doctest: +SKIP`, where `value` leaves them out. */
  tested?: string;
  doctest?: DoctestMark;
  /** Set when the source asks for numbered lines. */
  firstLineNumber?: number;
  /** The lines that stand out, counted from 1. */
  emphasizedLines?: number[];
  value: string;
}

/** Lines kept as written that may hold markup, and other blocks between them. */
export interface Example extends ListingFields {
  type: 'example';
  /** `code` is set in a fixed-width font; `display` is indented prose; `format` is prose at the margin. */
  variant: 'code' | 'display' | 'format';
  children: Block[];
}

/** What a paragraph is inside an `example` or a menu. The last line has no line end. */
export interface Preformatted extends BaseNode {
  type: 'preformatted';
  children: Inline[];
}

export interface Table extends BaseNode {
  type: 'table';
  align?: Array<'left' | 'center' | 'right' | null>;
  /** Each column's share of the line, where the source gives one. */
  widths?: number[];
  children: TableRow[];
}

export interface TableRow extends BaseNode {
  type: 'tableRow';
  header?: boolean;
  children: TableCell[];
}

export interface TableCell extends BaseNode {
  type: 'tableCell';
  columnSpan?: number;
  rowSpan?: number;
  children: Block[];
}

/** Texinfo's two-column `@table`, and reST's definition, field and option lists. */
export interface DefinitionList extends BaseNode {
  type: 'definitionList';
  variant?: 'field' | 'option' | 'glossary';
  children: DefinitionItem[];
}

/** One or more terms, then one description. */
export interface DefinitionItem extends BaseNode {
  type: 'definitionItem';
  children: Array<Term | Description>;
}

/** The table's format is already applied: an item of `@table @code` holds a `styled` node. */
export interface Term extends BaseNode {
  type: 'term';
  children: Inline[];
}

export interface Description extends BaseNode {
  type: 'description';
  children: Block[];
}

/** A function, variable or type (`@deffn`, `.. function::`): one or more signatures, then one description. */
export interface Declaration extends BaseNode {
  type: 'declaration';
  /** Sphinx's domain (`py`, `c`, `std`) and object type (`function`, `method`), where the source tells them. */
  domain?: string;
  objectType?: string;
  /** The source asks that this not be a target (`:noindex:`). */
  unlisted?: boolean;
  children: Array<Signature | Description>;
}

/** `children` is the whole line but for the category: `int rl_bind_key (int key, …)`, the name styled `declared`. */
export interface Signature extends BaseNode {
  type: 'signature';
  /** Qualified as references use it: `rl_bind_key`, `readline.parse_and_bind`. */
  name: string;
  /** Texinfo's "Function" or "Method on list". */
  category?: Inline[];
  children: Inline[];
}

interface Foldable extends BaseNode {
  /** The reader of a web page may open and close it by its title. This is how it starts. */
  folded?: 'open' | 'closed';
}

export interface Admonition extends Foldable {
  type: 'admonition';
  /** `note`, `warning`, `seealso`, `versionadded`, `deprecated` and the like. */
  kind: string;
  /** As shown: "Note", "New in version 3.6". */
  title: Inline[];
  children: Block[];
}

export interface Container extends Foldable {
  type: 'container';
  /** `copying` is the notice inserted in the text. `plain` only groups. */
  role: 'plain' | 'box' | 'indented' | 'center' | 'flushLeft' | 'flushRight' | 'copying' | 'topic' | 'sidebar';
  /** A web page shows one tab of a set at a time. `next` joins the tab before it, if there is one. */
  tab?: 'first' | 'next';
  title?: Inline[];
  children: Block[];
}

/** A float, a figure, or a table or listing with a caption. */
export interface Figure extends BaseNode {
  type: 'figure';
  /** The name that references use. */
  name?: string;
  /** "Figure", "Table". */
  category?: Inline[];
  number?: string;
  shortCaption?: Inline[];
  children: Block[];
}

/** Only a child of a figure. */
export interface Caption extends BaseNode {
  type: 'caption';
  children: Block[];
}

/** A Texinfo menu or a Sphinx toctree. Text between the items is `preformatted`. */
export interface Menu extends BaseNode {
  type: 'menu';
  /** `detail` lists nodes that are not children; `hidden` only shapes the outline. */
  variant?: 'detail' | 'hidden';
  /** How many levels a toctree shows. */
  maxDepth?: number;
  children: Array<MenuItem | Block>;
}

/** A reference, then its description. */
export interface MenuItem extends BaseNode {
  type: 'menuItem';
  children: [Reference, ...Inline[]];
}

/** Where a writer puts a list that it makes itself. */
export interface Generated extends BaseNode {
  type: 'generated';
  what: 'index' | 'contents' | 'shortContents' | 'figures';
  /** Which index, or which category of figures. */
  name?: string;
}

export interface FootnoteDefinition extends BaseNode {
  type: 'footnoteDefinition';
  identifier: string;
  label?: string;
  children: Block[];
}

export interface DisplayMath extends BaseNode {
  type: 'math';
  value: string;
}

export interface ThematicBreak extends BaseNode {
  type: 'thematicBreak';
}

export interface Space extends BaseNode {
  type: 'space';
  lines: number;
}

/** Never shown. */
export interface Comment extends BaseNode {
  type: 'comment';
  doctest?: DoctestMark;
  value: string;
}

export type Block =
  | NodeStart
  | DocumentStart
  | Heading
  | Rubric
  | Paragraph
  | Blockquote
  | List
  | Code
  | Example
  | Preformatted
  | Table
  | DefinitionList
  | Declaration
  | Admonition
  | Container
  | Figure
  | Caption
  | Menu
  | Generated
  | FootnoteDefinition
  | DisplayMath
  | ThematicBreak
  | Space
  | Comment
  | Anchor
  | IndexTerm
  | Raw;

export type Part = ListItem | TableRow | TableCell | DefinitionItem | Term | Description | Signature | MenuItem;

export type TreeNode = Root | Block | Inline | Part;

export type NodeOfType<Type extends TreeNode['type']> = Extract<TreeNode, { type: Type }>;
