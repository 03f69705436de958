/** The text that has been read, less the calls that other text took the place of. makeinfo's `-E` writes it. */
export class Transcript {
  readonly #pieces: string[];
  /** How much of the current text is in the pieces already. */
  #copied = 0;

  constructor(pieces: string[]) {
    this.#pieces = pieces;
  }

  /** Copies the current text up to `at`, and gives a mark for `dropSince`. */
  copy(text: string, at: number): number {
    if (at > this.#copied) this.#pieces.push(text.slice(this.#copied, at));
    this.#copied = at;
    return this.#pieces.length;
  }

  /** Reading goes on in another text, at `at`. */
  resume(at: number): void {
    this.#copied = at;
  }

  dropSince(mark: number, at: number): void {
    this.#pieces.length = mark;
    this.#copied = at;
  }
}
