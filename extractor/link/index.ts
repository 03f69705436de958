import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { joinUnspacedLines } from '../tree/line-breaks.ts';
import type { Root } from '../tree/nodes.ts';
import { collectEntries } from './entries/index.ts';
import { assignIds } from './ids.ts';
import { collectIndices } from './indices.ts';
import { followLocalLinks } from './local-links.ts';
import type { Manual } from './manual.ts';
import { outline } from './outline.ts';
import { recordReferrers, resolveReferences } from './references.ts';

export interface LinkInput {
  source: Source;
  tree: Root;
}

function arrange({ source, tree }: LinkInput, diagnostics: Diagnostics): Manual {
  const { name, edition } = source;
  const title = source.config.title ?? tree.meta.title ?? name;
  joinUnspacedLines(tree);
  const pages = outline(tree, title);
  const manual: Manual = { name, title, edition, source, tree, pages, entries: [], indices: new Map() };
  manual.entries = collectEntries(manual, assignIds(pages, tree.meta.format), diagnostics);
  manual.indices = collectIndices(manual);
  return manual;
}

/** Finds the pages, entries and indices of each tree, and resolves references within and between them, in place. */
export function link(inputs: LinkInput[], diagnostics: Diagnostics): Manual[] {
  const manuals = inputs.map((input) => arrange(input, diagnostics));
  followLocalLinks(manuals, diagnostics);
  resolveReferences(manuals, diagnostics);
  recordReferrers(manuals);
  return manuals;
}
