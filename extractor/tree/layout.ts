/**
 * What a source says about its own spacing. Only the Info and plain text writer reads it, to match makeinfo;
 * a node without it is laid out in the usual way.
 */
export interface Layout {
  blankLinesBefore?: number;
}
