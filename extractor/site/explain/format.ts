import type { Usage } from '../../link/shell/piece.ts';

/** In the folder of each manual that has `shell` settings. */
export const LABELS_FILE = '-/shell.json';

export interface Label {
  title: string;
  kind: string;
  /** The page's name, and its address from the manual's folder. */
  page: string;
  path: string;
  anchor: string;
  sentence: string;
}

export interface Explained extends Label {
  /** The pieces of the command line that have this label. */
  pieces: string[];
}

/** All that explaining a command line needs from a manual. */
export interface Labels {
  /** By the key of a piece. */
  labels: Record<string, Label>;
  usages: Record<string, Usage>;
}

/** Whether a query is worth loading the parser for: several words, with a sign of the shell's or an option. */
export function mayBeCommandLine(query: string): boolean {
  return /\S\s+\S/.test(query) && /[$|&;<>=({["`*\\]|\s[-+'][\w-]/.test(query);
}

/** A short line such as `set -o pipefail` asks about one thing, so its best result goes before its explanation. */
export function isShortLine(query: string): boolean {
  return query.trim().split(/\s+/).length <= 3;
}
