const DEEPEST = 6;

/** Turns the depths of a manual's headings into `h1` to `h6`, with no level skipped. */
export class HeadingLevels {
  readonly #open: number[] = [];
  readonly #singleTitle: boolean;
  /** Added to each depth: every document of a Sphinx manual starts again at depth 1. */
  offset = 0;

  /** With `singleTitle`, only the first heading is an `h1`. */
  constructor({ singleTitle }: { singleTitle: boolean }) {
    this.#singleTitle = singleTitle;
  }

  section(depth: number): number {
    const kept = this.#singleTitle ? 1 : 0;
    while (this.#open.length > kept && (this.#open.at(-1) ?? 0) >= depth + this.offset) this.#open.pop();
    return Math.min(this.#open.push(depth + this.offset), DEEPEST);
  }

  /** The level of a heading that starts no section. */
  get subordinate(): number {
    return Math.min(this.#open.length + 1, DEEPEST);
  }
}
