import type { FootnoteDefinition, FootnoteReference } from '../../tree/nodes.ts';

/** The footnotes of one page, numbered as they are met. */
export class ManFootnotes {
  readonly #definitions: ReadonlyMap<string, FootnoteDefinition>;
  readonly #marks = new Map<string, string>();
  #count = 0;

  constructor(definitions: ReadonlyMap<string, FootnoteDefinition>) {
    this.#definitions = definitions;
  }

  /** A citation keeps its name. */
  mark({ identifier, label }: FootnoteReference | FootnoteDefinition): string {
    const mark = this.#marks.get(identifier) ?? `[${label && /^\p{L}/u.test(label) ? label : ++this.#count}]`;
    this.#marks.set(identifier, mark);
    return mark;
  }

  /** Goes on to those that are met while it runs, since a footnote may hold another. */
  *met(): Generator<[string, FootnoteDefinition]> {
    for (const [identifier, mark] of this.#marks) {
      const definition = this.#definitions.get(identifier);
      if (definition) yield [mark, definition];
    }
  }
}
