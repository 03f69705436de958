import { LIMITS } from '../../tree/limits.ts';
import type { Heading } from '../../tree/nodes.ts';
import type { ParsedDocument } from './document.ts';
import { numberSection, type RstNumbering } from './sections.ts';
import type { Toctree } from './state.ts';

interface Placed<Document = ParsedDocument> {
  document: Document;
  parent?: string;
}

/** Follows the toctrees, to put each document after the first that lists it, and to number its sections. */
class Arrangement {
  readonly placed = new Map<string, Placed>();
  readonly #byName: Map<string, ParsedDocument>;
  readonly #open = new Set<string>();

  constructor(documents: ParsedDocument[]) {
    this.#byName = new Map(documents.map((document) => [document.state.name, document]));
  }

  place(document: ParsedDocument, parent?: string, run?: RstNumbering): void {
    const { name, headings, toctrees } = document.state;
    if (this.placed.has(name)) return;
    this.placed.set(name, { document, parent });
    this.#open.add(name);
    const following = new Map<Heading | undefined, Toctree[]>(toctrees.map(({ section }) => [section, []]));
    for (const toctree of toctrees) following.get(toctree.section)?.push(toctree);
    this.#follow(document, following.get(undefined), undefined);
    for (const heading of headings) {
      let inner: RstNumbering | undefined;
      if (run) {
        numberSection(heading, heading.depth - 1, run);
        inner = { prefix: `${heading.number}.`, levels: run.levels - heading.depth, counters: [] };
      }
      this.#follow(document, following.get(heading), inner);
      // A section's documents and its subsections are counted together.
      if (run && inner?.counters[0]) run.counters[heading.depth] = inner.counters[0];
    }
    this.#open.delete(name);
  }

  #follow({ state }: ParsedDocument, toctrees: Toctree[] = [], outer: RstNumbering | undefined): void {
    for (const { documents, numberedLevels } of toctrees) {
      const run = outer ?? (numberedLevels > 0 ? { prefix: '', levels: numberedLevels, counters: [] } : undefined);
      for (const { name, position } of documents) {
        const child = this.#byName.get(name);
        if (this.#open.has(name)) state.report('rst-toctree', `${name} is listed below itself`, position);
        else if (this.#open.size >= LIMITS.nesting) {
          state.project.reportOnce('limit-exceeded', `toctrees nest more than ${LIMITS.nesting} deep`, position);
        } else if (child) this.place(child, state.name, run);
      }
    }
  }
}

/** The root is `index` or `contents`, whichever no toctree lists. Documents that it does not reach come last. */
export function arrangeDocuments<Document extends ParsedDocument>(documents: Document[]): Placed<Document>[] {
  const listed = new Set(
    documents.flatMap(({ state }) => state.toctrees.flatMap((toctree) => toctree.documents.map(({ name }) => name))),
  );
  const unlisted = documents.filter(({ state }) => !listed.has(state.name));
  const roots = [...unlisted, ...documents].filter(({ state }) => state.name === 'index' || state.name === 'contents');
  const arrangement = new Arrangement(documents);
  for (const document of [...roots, ...unlisted, ...documents]) arrangement.place(document);
  return [...arrangement.placed.values()] as Placed<Document>[];
}
