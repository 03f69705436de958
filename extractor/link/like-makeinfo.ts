import { defaultConfig } from '../config/defaults.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Root } from '../tree/nodes.ts';
import { assignIds, nameSubentries } from './ids.ts';
import { collectIndices } from './indices.ts';
import type { Manual } from './manual.ts';
import { outline } from './outline.ts';
import { resolveReferences } from './references.ts';

/** Links only what makeinfo does. It finds no entries, and a `@url` and `@html` stay as the author wrote them. */
export function linkLikeMakeinfo(name: string, path: string, tree: Root, diagnostics: Diagnostics): Manual {
  const config = defaultConfig();
  config.site.allowRawHtml = true;
  const origin = { kind: 'path', description: path } as const;
  const source: Source = { name, format: tree.meta.format, path, folders: [], config, origin };
  const title = tree.meta.title ?? name;
  const manual: Manual = { name, title, source, tree, pages: outline(tree, title), entries: [], indices: new Map() };
  nameSubentries(tree);
  assignIds(manual.pages, tree.meta.format);
  manual.indices = collectIndices(manual);
  resolveReferences([manual], diagnostics);
  return manual;
}
