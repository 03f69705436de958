/** What all nodes share, and the tree's inline content. Import these from nodes.ts. */
import type { LayoutSettings, MenuPunctuation } from './layout.ts';
import type { Position } from './position.ts';

export interface BaseNode {
  position?: Position;
  layout?: Layout;
  /** The HTML anchor. A reader sets it where its format fixes one (Sphinx); the link stage sets the rest. */
  id?: string;
  /** Class names that the source gave (reST's `:class:`, custom roles). */
  classes?: string[];
}

/**
 * What a source says about its own spacing and spelling. Only the Info and plain text writer reads it, to match
 * makeinfo; a node without it is laid out in the usual way. Nodes share these objects, so none is ever changed.
 */
export interface Layout {
  readonly blankBefore?: boolean;
  readonly blankAtEnd?: boolean;
  /** Whether a paragraph's first line is indented, where the source says. */
  readonly indent?: boolean;
  /** The spaces typed before a paragraph. */
  readonly leadingSpaces?: number;
  /** The settings from this node on. On the root, the first value that each was given. */
  readonly settings?: LayoutSettings;
  /** The Texinfo command, where the tree has one node for several that Info tells apart. */
  readonly command?: string;
  /** A node's or target's name as typed, when it is more than plain text. */
  readonly name?: Inline[];
  /** A node's Next, Prev and Up as typed. */
  readonly pointers?: Inline[][];
  /** A reference's Info file, or an image's extension, as typed. */
  readonly file?: Inline[];
  /** What Info shows in place of the node's own text. */
  readonly text?: Inline[];
  /** The parts that the tree joins: a quotation's authors, a signature's type and the rest, a table's prototypes. */
  readonly parts?: Inline[][];
  /** Nothing follows this index term in its section, so it leads to the line before. */
  readonly endsSection?: boolean;
  /** The characters that sorting passes over in an index term. */
  readonly unsorted?: string;
  readonly punctuation?: MenuPunctuation;
}

/** Prose may hold line ends, which count as spaces. Inside `preformatted` they are kept. */
export interface Text extends BaseNode {
  type: 'text';
  value: string;
}

/** A character that the source names or spells in ASCII (`@dots{}`, `---`, `@'e`). `value` is Unicode, maybe empty. */
export interface Glyph extends BaseNode {
  type: 'glyph';
  name: string;
  value: string;
}

export interface Emphasis extends BaseNode {
  type: 'emphasis';
  children: Inline[];
}

export interface Strong extends BaseNode {
  type: 'strong';
  children: Inline[];
}

export interface Delete extends BaseNode {
  type: 'delete';
  children: Inline[];
}

export interface InlineCode extends BaseNode {
  type: 'inlineCode';
  value: string;
}

export type Style =
  | 'code'
  | 'sample'
  | 'keyboard'
  | 'key'
  | 'file'
  | 'command'
  | 'option'
  | 'environment'
  | 'url'
  | 'typewriter'
  | 'verbatim'
  /** A metavariable: a placeholder that the reader replaces. */
  | 'variable'
  /** A term at the place that defines it. */
  | 'defined'
  | 'citation'
  | 'abbreviation'
  /** The name that a signature declares. */
  | 'declared'
  /** A label in a user interface. */
  | 'label'
  | 'smallCaps'
  /** Prose inside code, such as a comment in an example. */
  | 'roman'
  | 'italic'
  | 'bold'
  | 'slanted'
  | 'sansSerif'
  | 'subscript'
  | 'superscript'
  | 'noBreak'
  | 'plain';

export interface Styled extends BaseNode {
  type: 'styled';
  style: Style;
  /** What an abbreviation stands for. */
  expansion?: Inline[];
  children: Inline[];
}

/** With no children the address is the text. */
export interface Link extends BaseNode {
  type: 'link';
  url: string;
  title?: string;
  /** The link is to a file itself, even if that file is the source of a page. */
  download?: boolean;
  /** The file that it leads to, when that is no page and may be published. The link stage sets it. */
  path?: string;
  children: Inline[];
}

/** Where a reference leads: a page of a manual on the same site, or a public address. */
export type Destination =
  { manual: string; page: string; anchor?: string; title: string } | { url: string; title: string };

/** Readers only record a reference; the link stage resolves it. With no children the target's title is the text. */
export interface Reference extends BaseNode {
  type: 'reference';
  /** `node`: a Texinfo node or anchor. `label`: an anchor or heading. `object`: a declared thing or glossary term. */
  kind: 'node' | 'label' | 'document' | 'object';
  target: string;
  /** The manual that holds the target, when it is another one. */
  manual?: string;
  manualTitle?: Inline[];
  /** The word that a writer puts first: Texinfo's `@xref` is "See", and `@pxref` is "see". */
  lead?: 'See' | 'see';
  /** For an object, the Sphinx role with its domain: `py:func`, `c:macro`, `std:term`. */
  role?: string;
  /** For an object, the Python module, and the class, C type or program, in whose description it stands. */
  scope?: { module?: string; parent?: string };
  resolved?: Destination;
  children: Inline[];
}

export interface Image extends BaseNode {
  type: 'image';
  url: string;
  alt?: string;
  title?: string;
  /** The picture's file, when it was found in the manual's folders. */
  path?: string;
  /** What stands for the picture in plain text. */
  text?: string;
  /** CSS lengths. */
  width?: string;
  height?: string;
  /** The side at which it stands, with the text beside it. */
  align?: 'left' | 'right';
}

export interface Break extends BaseNode {
  type: 'break';
}

export interface InlineMath extends BaseNode {
  type: 'inlineMath';
  /** TeX notation. */
  value: string;
}

/** `identifier` is unique in the tree, and the definition is on the same page. */
export interface FootnoteReference extends BaseNode {
  type: 'footnoteReference';
  identifier: string;
  label?: string;
}

// Marks, which may stand among blocks or among inline content

export interface Anchor extends BaseNode {
  type: 'anchor';
  name: string;
  /** The entry that this place stands for, where no signature does: a module, a grammar rule, an option's other name. */
  declares?: { kind: string; name: string };
}

export interface IndexTerm extends BaseNode {
  type: 'indexTerm';
  /** The index's short name: `cp` for concepts, `fn`, `vr`, or one that the manual defines. */
  index: string;
  term: Inline[];
  subterms?: Inline[][];
  sortAs?: string;
  see?: Inline[];
  seeAlso?: Inline[];
}

/** Text in an output format's own language, such as HTML in Markdown. */
export interface Raw extends BaseNode {
  type: 'raw';
  format: string;
  value: string;
}

export type Inline =
  | Text
  | Glyph
  | Emphasis
  | Strong
  | Delete
  | InlineCode
  | Styled
  | Link
  | Reference
  | Image
  | Break
  | InlineMath
  | FootnoteReference
  | Anchor
  | IndexTerm
  | Raw;
