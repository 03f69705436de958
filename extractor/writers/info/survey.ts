import { traitsOf } from '../../readers/index.ts';
import type { Figure, FootnoteDefinition, IndexTerm, Inline, NodeStart, Root, Signature } from '../../tree/nodes.ts';
import { walk } from '../../tree/walk.ts';

export interface Indexed {
  term: IndexTerm;
  /** What the term's line is recorded under. */
  source: IndexTerm | Signature;
  node: NodeStart | undefined;
  /** Its place among the terms of its own index, before any merging. */
  number: number;
}

/** What text may point at before it has been written. */
export interface Survey {
  footnotes: Map<string, FootnoteDefinition>;
  citedFootnotes: Set<string>;
  figures: Figure[];
  figuresByName: Map<string, Figure>;
  terms: Indexed[];
  /** By the name of the node. */
  descriptions: Map<string, Inline[]>;
}

function isPlain(nodes: Inline[]): boolean {
  return nodes.length === 1 && nodes[0]?.type === 'text';
}

export function survey({ children, meta }: Root): Survey {
  const found: Survey = {
    footnotes: new Map(),
    citedFootnotes: new Set(),
    figures: [],
    figuresByName: new Map(),
    terms: [],
    descriptions: new Map(),
  };
  let node: NodeStart | undefined;
  const counts = new Map<string, number>();
  const addTerm = (term: IndexTerm, source: Indexed['source']): void => {
    const number = (counts.get(term.index) ?? 0) + 1;
    counts.set(term.index, number);
    found.terms.push({ term, source, node, number });
  };
  walk(meta.copying ?? [], (part) => {
    if (part.type === 'footnoteDefinition') found.footnotes.set(part.identifier, part);
  });
  walk(children, (part) => {
    if (part.type === 'text' || (part.type === 'styled' && isPlain(part.children))) return 'skip';
    if (part.type === 'node') {
      node = part;
      if (part.description) found.descriptions.set(part.name, part.description);
    } else if (part.type === 'indexTerm') addTerm(part, part);
    else if (part.type === 'footnoteDefinition') found.footnotes.set(part.identifier, part);
    else if (part.type === 'footnoteReference') found.citedFootnotes.add(part.identifier);
    else if (part.type === 'figure') {
      found.figures.push(part);
      if (part.name) found.figuresByName.set(part.name, part);
    } else if (part.type === 'signature' && traitsOf({ meta }).names !== 'nodes') {
      const isIndexed = part.children.some(({ type }) => type === 'indexTerm');
      if (!isIndexed) addTerm({ type: 'indexTerm', index: 'cp', term: [{ type: 'text', value: part.name }] }, part);
    }
    return undefined;
  });
  return found;
}
