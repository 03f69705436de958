import type { Block, Inline } from './nodes.ts';

/** Texinfo's settings that change how the text after them is laid out. */
export interface Settings {
  paragraphIndent?: number | 'asis';
  indentFirstParagraph?: boolean;
  frenchSpacing?: boolean;
  separateFootnotes?: boolean;
  returnTypeOnOwnLine?: boolean;
  language?: string;
}

/** What stands around the parts of a menu item: `* `, then `: ` after a label, then `::  ` or `.  ` after the node. */
export interface MenuPunctuation {
  star: string;
  afterLabel?: string;
  afterNode: string;
}

/** A heading of the Info directory, or the lines of a menu under it. */
export type DirectoryPart = { category: Inline[] } | { entries: Block[] };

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
  readonly settings?: Settings;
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
  readonly directory?: DirectoryPart[];
}
