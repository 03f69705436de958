import { READERS } from '../readers/index.ts';
import type { IndexTerm, InputFormat, Root, TreeNode } from '../tree/nodes.ts';
import { selectAll, walk } from '../tree/walk.ts';
import type { Page } from './manual.ts';
import { headingId, indexTermId, texinfoId, UniqueNames } from './names.ts';
import { typedName, typedText } from './typed.ts';

/** The ids taken on each page. In Texinfo they are shared by the whole manual, as makeinfo's are. */
export type PageIds = Map<Page, UniqueNames>;

function nameTargets(page: Page, names: UniqueNames, format: InputFormat): void {
  walk(page.content, ({ id }) => {
    if (id !== undefined) names.reserve(id);
  });
  for (const node of selectAll(page.content, 'node', 'anchor', 'figure')) {
    if (node.name !== undefined) node.id ??= names.take(texinfoId(typedName(node, format)));
  }
}

/** makeinfo numbers equal terms index by index, and passes over those that only point to another. */
function nameIndexTerms(ids: PageIds, format: InputFormat): void {
  const rank = ({ index, see, seeAlso }: IndexTerm): string => `${see || seeAlso ? 1 : 0}${index}`;
  const terms = [...ids].flatMap(([page, names]) =>
    selectAll(page.content, 'indexTerm').map((node) => ({ node, names, key: rank(node) })),
  );
  terms.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  for (const { node, names } of terms) node.id ??= names.take(indexTermId(typedText(node.term, format)));
}

/** makeinfo 7 puts subentries in an anchor, where a site has only the main term. It goes before `assignIds`. */
export function nameSubentries(tree: Root): void {
  const names = new UniqueNames();
  for (const node of selectAll(tree, 'indexTerm')) {
    const parts = node.subterms && [node.term, ...node.subterms].map((part) => typedText(part, tree.meta.format));
    if (parts) node.id = names.take(indexTermId(parts.join(' ')));
  }
}

function nameBlocks(page: Page, names: UniqueNames, format: InputFormat, listingPrefix: string): void {
  let listings = 0;
  const wanted = (node: TreeNode): string => {
    if (node.type === 'heading' || node.type === 'rubric') return headingId(typedText(node.children, format));
    return node.type === 'figure' ? 'figure' : `${listingPrefix}example-${++listings}`;
  };
  for (const node of selectAll(page.content, 'heading', 'rubric', 'figure', 'code', 'example')) {
    node.id ??= names.take(wanted(node));
  }
}

/** Gives ids in order of how likely a link is to name them: the reader's own, then explicit names, then the rest. */
export function assignIds(pages: Page[], format: InputFormat): PageIds {
  const shared = READERS[format].names === 'nodes' ? new UniqueNames() : undefined;
  const ids: PageIds = new Map(pages.map((page) => [page, shared ?? new UniqueNames()]));
  for (const [page, names] of ids) nameTargets(page, names, format);
  nameIndexTerms(ids, format);
  for (const [page, names] of ids) nameBlocks(page, names, format, shared ? `${texinfoId(page.name)}_` : '');
  return ids;
}
