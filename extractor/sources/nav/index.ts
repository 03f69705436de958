import { basename } from 'node:path';
import type { ManualConfig } from '../../config/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Root } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { placeOfSetting } from '../site-settings.ts';
import type { Source } from '../source.ts';
import { arrangeByNav, type NavPage, pagesIn } from './arrange.ts';
import { itemsOf, type Nav } from './items.ts';
import { mkDocsOf } from './mkdocs.ts';
import { SUMMARY, summaryNav } from './summary.ts';

export interface NavSource extends Pick<Source, 'path' | 'configFolder' | 'configFile'> {
  name?: string;
  config?: Partial<ManualConfig>;
}

function navOf(source: NavSource, pages: NavPage[], diagnostics: Diagnostics): Nav | undefined {
  const { path: folder, config, configFolder } = source;
  if (config?.site?.nav) {
    const placeOf = placeOfSetting(source, diagnostics);
    return { folder, items: itemsOf(config.site.nav, (path) => placeOf(['nav', ...path])) };
  }
  const mkDocs = mkDocsOf(folder, configFolder, diagnostics);
  if (mkDocs?.items.length) return mkDocs;
  const summary = pages.find(({ start }) => start.name === SUMMARY);
  const listsPages = selectAll(summary?.blocks ?? [], 'listItem').some(
    (item) => selectAll(item, 'link', 'reference')[0],
  );
  return summary && listsPages ? summaryNav(summary.file, folder, summary.blocks) : undefined;
}

/** A folder's tree in the order of `site.nav`, or else of `mkdocs.yml` or `SUMMARY.md`. */
export function withNavigation(tree: Root, source: NavSource, diagnostics: Diagnostics): Root {
  const pages = pagesIn(tree);
  const nav = navOf(source, pages, diagnostics);
  const title = source.config?.title ?? nav?.title ?? source.name ?? basename(source.path);
  return nav ? arrangeByNav(tree, pages, nav, title, diagnostics) : tree;
}
