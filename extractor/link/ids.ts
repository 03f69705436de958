import type { InputFormat, TreeNode } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { walk } from '../tree/walk.ts';
import type { Page } from './manual.ts';
import { indexTermId, texinfoId, UniqueNames } from './names.ts';

/** The ids taken on each page. In Texinfo they are shared by the whole manual, as makeinfo's are. */
export type PageIds = Map<Page, UniqueNames>;

function explicitName(node: TreeNode): string | undefined {
  return node.type === 'node' || node.type === 'anchor' || node.type === 'figure' ? node.name : undefined;
}

function derivedId(node: TreeNode): string | undefined {
  switch (node.type) {
    case 'heading':
    case 'rubric':
      return texinfoId(lineOf(node));
    case 'indexTerm':
      return indexTermId(lineOf(node.term));
    case 'figure':
      return 'figure';
    default:
      return undefined;
  }
}

/** Gives ids in order of how likely a link is to name them: the reader's own, then explicit names, then the rest. */
export function assignIds(pages: Page[], format: InputFormat): PageIds {
  const shared = format === 'texinfo' || format === 'info' ? new UniqueNames() : undefined;
  const ids: PageIds = new Map(pages.map((page) => [page, shared ?? new UniqueNames()]));
  for (const [page, names] of ids) {
    const named: TreeNode[] = [];
    walk(page.content, (node) => {
      if (node.id !== undefined) names.reserve(node.id);
      else if (explicitName(node) !== undefined) named.push(node);
    });
    for (const node of named) node.id = names.take(texinfoId(explicitName(node) ?? ''));
  }
  for (const [page, names] of ids) {
    let listings = 0;
    walk(page.content, (node) => {
      if (node.id !== undefined) return;
      if (node.type === 'code' || node.type === 'example') {
        node.id = names.take(`${shared ? `${texinfoId(page.name)}_` : ''}example-${++listings}`);
        return;
      }
      const wanted = derivedId(node);
      if (wanted !== undefined) node.id = names.take(wanted);
    });
  }
  return ids;
}
