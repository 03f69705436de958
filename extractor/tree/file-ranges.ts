/** The lines between two lines of a source file, as the text of the file `name` or a part of it. */
export interface FileRange {
  name: string;
  file: string;
  start: number;
  end: number;
}

declare module './nodes.ts' {
  interface Metadata {
    /** The files that the source's comments mark out in its listings. */
    shownFiles?: FileRange[];
  }
}
