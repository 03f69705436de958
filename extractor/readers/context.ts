import type { RstConfig } from '../config/rst.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { LayoutSettings } from '../tree/layout.ts';
import type { Root } from '../tree/nodes.ts';

/** A reader's only way to other files. Both methods throw a `TruemanError` with no place; the reader adds its own. */
export interface ManualFiles {
  /** Looks beside `from`, then in the manual's folders. Throws for a file that lies outside them. */
  find(name: string, from: string): string | undefined;
  /** Decoded and decompressed, with `\n` line ends. `encoding` is what the manual declares, if anything. */
  readText(path: string, encoding?: string): string;
}

/** What makeinfo's command line can say, over what the manual and the output format do. */
export interface TexinfoOverrides {
  /** Whether `@ifFORMAT` holds, by format. */
  conditionals: ReadonlyMap<string, boolean>;
  settings: LayoutSettings;
  skipsValidation?: boolean;
  /** Receives the source in pieces, with its macros, values, conditionals and includes expanded. */
  expansion?: string[];
}

export interface ReadContext {
  file: string;
  files: ManualFiles;
  diagnostics: Diagnostics;
  /** The output format that the tree is for, which decides `@ifinfo`, `@ifhtml` and `only`. Ask through `byTarget`. */
  target: string;
  /** Other formats that the tree is wanted for. Reading takes out those that need a tree of their own. */
  alsoFor?: Set<string>;
  /** Texinfo's flags, as set by `-D`; `null` is cleared by `-U`. */
  variables: ReadonlyMap<string, string | null>;
  rst?: RstConfig;
  /** HTML in Markdown stays raw, since the site lets it through as it is. */
  allowRawHtml?: boolean;
  texinfo?: TexinfoOverrides;
}

export function byTarget({ target, alsoFor }: ReadContext, holdsFor: (target: string) => boolean | undefined): boolean {
  const holds = Boolean(holdsFor(target));
  for (const other of alsoFor ?? []) if (Boolean(holdsFor(other)) !== holds) alsoFor?.delete(other);
  return holds;
}

/** Never throws on bad input: it reports, and keeps the text. */
export type Reader = (text: string, context: ReadContext) => Root;

export interface SourceDocument {
  /** Sphinx's docname: the path from the manual's folder, without its extension. */
  name: string;
  file: string;
  text: string;
}

/** Reads a manual of many files into one tree, each file after its own `document` node. `context.file` is the folder. */
export type FolderReader = (documents: SourceDocument[], context: ReadContext) => Root;
