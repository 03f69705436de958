import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Code, Example, Root } from '../tree/nodes.ts';
import type { FolderReader, Reader } from './context.ts';

/** How `--update` writes the lines of a block in its source. */
export interface Spelling {
  /** Gives nothing if the line cannot be written there. By default a line is written as it is. */
  write?(line: string): string | undefined;
  /** What the reader makes of a source line, well enough to recognise it. */
  read?(line: string): string;
  /** The source may have indentation or `>` before the text of each line. */
  hasMargin?: boolean;
  /** The block may stand between fences, which must be longer than any fence inside it. */
  hasFences?: boolean;
}

/** All that the other stages know of an input format. */
export interface Traits {
  /** The format's name in messages. */
  title: string;
  /** Loads the parser, so that a run pays for no format that it does not read. */
  load(): Promise<{ file: Reader; folder?: FolderReader }>;

  /** The usual extension, for messages. */
  extension: string;
  /** Matches every extension, at the end of a file's name. */
  fileName: RegExp;
  /** A mark in the text that no other format has. It counts for more than the file's name. */
  signature?: RegExp;
  /** Marks for a file whose name tells nothing. The strongest one that is found decides. */
  signs?: ReadonlyArray<{ strength: number; pattern: RegExp }>;

  /** A manual is one main file, which includes the rest. `init` takes a likely one; a folder needs a certain one. */
  mainFile?: { certain: RegExp; likely: RegExp };
  /** A folder is a manual with a page for each file. `load` then gives `folder`. */
  hasPages?: boolean;
  /** Its files are tests, which a project keeps beside its docs. Other files of that extension lack this mark. */
  holdsTests?: RegExp;
  /** Its reader of folders also takes pages in this other format. */
  mixesWith?: string;
  /** `init` takes a file named `index` or `README` for a manual's front page. */
  hasFrontPage?: boolean;
  /** Manuals are installed on `INFOPATH`, as single files that belong to no release. */
  isOnInfoPath?: boolean;
  /** The text is already formatted as this output: its conditionals are decided, and most markup is lost. */
  formattedAs?: string;

  /** What references name: Texinfo's nodes, Sphinx's labels and objects, or by default any id on a page. */
  names?: 'nodes' | 'sphinx';
  /** The anchor of an entry serves as a label too. */
  entriesAreLabels?: boolean;
  /** Authors mark the entries that they mention, so a plain word in code is not taken for one. */
  marksMentions?: boolean;
  /** A dash or quote that was typed as ASCII is a `glyph`, so any other was typed as it stands. */
  marksLigatures?: boolean;
  /** The reader itself reports a reference to a missing node. */
  reportsMissingNodes?: boolean;

  /** Authors can name a listing's language, so a listing that names none is plain text. */
  namesLanguages?: boolean;
  /** Examples are written for readers alone, and may use files that are not shown, or the author's own machine. */
  illustrates?: boolean;
  /** The shell that its examples are for, unless `checks.shell` names one. */
  shell?: string;
  /** Authors choose where footnotes stand and what marks them. */
  placesFootnotes?: boolean;
  /** Comments and anchors are HTML that the author published, so Markdown output keeps them. */
  embedsHtml?: boolean;
  /** The tree holds the source's layout, encoding and menus, and Info is written from them as makeinfo does. */
  followsMakeinfo?: boolean;

  /** Any error stops the output. By default faulty markup is kept as text. */
  errorsStopOutput?: boolean;
  /** Without it, `--update` leaves the format alone. */
  spelling?(block: Code | Example): Spelling;
  /** What only `trueman lint` looks for. `read` reads the manual for an output. */
  lint?(read: (target: string) => Promise<Root>, diagnostics: Diagnostics): Promise<void>;
}
