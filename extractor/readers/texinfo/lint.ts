import type { Diagnostics } from '../../tree/diagnostics.ts';
import { menuReferences, nodeOutline, type OutlineNode } from '../../tree/node-outline.ts';
import type { Root } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';

/** Reports each menu that disagrees with the sections under its node. A node with no menu gets a right one. */
export function lintMenus(tree: Root, diagnostics: Diagnostics): void {
  const { nodes } = nodeOutline(tree.children);
  const byName = new Map(nodes.map((node) => [node.start.name, node]));
  for (const node of nodes) {
    if (node.section && node.menus.length > 0) lintMenu(node, byName, diagnostics);
  }
}

function lintMenu(node: OutlineNode, byName: ReadonlyMap<string, OutlineNode>, diagnostics: Diagnostics): void {
  const report = (message: string, where?: Position): void =>
    diagnostics.report('texinfo-menu-mismatch', `the menu of \`${node.start.name}' ${message}`, where);
  const children = node.section?.children.flatMap((section) => section.node ?? []) ?? [];
  const order = new Map(children.map((child, index) => [child, index]));
  const listed = new Set<OutlineNode>();
  let latest: OutlineNode | undefined;
  for (const { manual, target, position } of node.menus.flatMap(menuReferences)) {
    const item = manual ? undefined : byName.get(target);
    if (!item?.section || listed.has(item)) continue;
    listed.add(item);
    const index = order.get(item);
    if (index !== undefined) {
      if (latest && index < (order.get(latest) ?? 0)) {
        report(`lists \`${target}' after \`${latest.start.name}', but its section comes before`, position);
      }
      latest = item;
    } else if (node.start.name !== 'Top') {
      // The Top node's menu often lists the whole manual.
      report(`lists \`${target}', which is not a section directly under it`, position);
    }
  }
  for (const { start } of children.filter((child) => !listed.has(child))) {
    report(`lacks \`${start.name}', a section under it`, node.menus[0]?.position);
  }
}
