export interface Point {
  line: number;
  column: number;
  offset?: number;
}

/** A unist position that also names its file, since a manual is put together from many. */
export interface Position {
  start: Point;
  end: Point;
  file: string;
}

/** Where a diagnostic or a check points. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

export function placeOf(where: Place | Position): Place {
  return 'start' in where ? { file: where.file, line: where.start.line, column: where.start.column } : where;
}
