/** Texinfo's settings that change how the text after them is laid out. */
export interface LayoutSettings {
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
