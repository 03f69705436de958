/** Tabs are folds that share a name, so a browser keeps one open with no script, and finds text in the others. */
import type { Page } from '../../link/manual.ts';
import { memoised } from '../../tree/memoised.ts';
import type { Container, TreeNode } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { renderBelow } from './checks.ts';
import { type HtmlContext, identify } from './context.ts';
import { type Content, element } from './markup.ts';

function isTab(node: TreeNode): node is Container {
  return node.type === 'container' && node.tab !== undefined;
}

const tabNumbers = memoised(
  (page: Page) =>
    new Map(
      selectAll(page.content, 'container')
        .filter(isTab)
        .map((tab, index) => [tab, index]),
    ),
);

/** The nodes, with each set of tabs gathered in a list. */
export function withTabSets(nodes: readonly TreeNode[]): ReadonlyArray<TreeNode | Container[]> {
  if (!nodes.some(isTab)) return nodes;
  const out: Array<TreeNode | Container[]> = [];
  for (const node of nodes) {
    const last = out.at(-1);
    if (!isTab(node)) out.push(node);
    else if (node.tab === 'next' && Array.isArray(last)) last.push(node);
    else out.push([node]);
  }
  return out;
}

export function renderTabSet(tabs: Container[], context: HtmlContext): Content {
  const name = context.addresses.id(`tabs-${tabNumbers(context.page).get(tabs[0] as Container)}`);
  const folds = tabs.map((tab, index) =>
    element(
      'details',
      { ...identify(tab, context), name, open: index === 0 },
      element('summary', {}, context.render(tab.title)),
      '\n',
      context.render(tab.children),
      renderBelow(tab, context),
    ),
  );
  return [element('div', { class: 'tabs' }, folds), '\n'];
}
