/** A block that its runner cannot make sense of. */
export class ProgramBlockError extends Error {
  /** Counted from 0, the block's first line. */
  readonly lineOffset: number;

  constructor(message: string, lineOffset: number) {
    super(message);
    this.name = 'ProgramBlockError';
    this.lineOffset = lineOffset;
  }
}
