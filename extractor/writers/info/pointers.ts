import { menuReferences, type NodeOutline, type OutlineNode, type Section } from '../../tree/node-outline.ts';
import type { Inline, Reference } from '../../tree/nodes.ts';

export type Direction = 'Next' | 'Prev' | 'Up';

/** A node's name, and how it was typed. */
export interface Address {
  name: string;
  typed?: Inline[];
}

export type Pointers = { [Key in Direction]?: Address };

function addressOf(node: OutlineNode | undefined): Address | undefined {
  return node && { name: node.start.name, typed: node.start.layout?.name };
}

function hasOwnPointers({ start }: OutlineNode): boolean {
  return start.layout?.pointers !== undefined || (start.next ?? start.previous ?? start.up) !== undefined;
}

function ownPointers({ start }: OutlineNode, byName: ReadonlyMap<string, OutlineNode>): Pointers {
  const [Next, Prev, Up] = [start.next, start.previous, start.up].map((name, index) =>
    name === undefined ? undefined : (addressOf(byName.get(name)) ?? { name, typed: start.layout?.pointers?.[index] }),
  );
  return { Next, Prev, Up };
}

/** The neighbours that menus give each node. Of several menus that list it, the last counts. */
function menuPointers(nodes: OutlineNode[], byName: ReadonlyMap<string, OutlineNode>): Map<OutlineNode, Pointers> {
  const pointers = new Map(nodes.map((node): [OutlineNode, Pointers] => [node, {}]));
  const nodeOf = ({ manual, target }: Reference): OutlineNode | undefined => (manual ? undefined : byName.get(target));
  for (const [parent, menu] of nodes.flatMap((node) => node.menus.map((each) => [node, each] as const))) {
    const listed = menuReferences(menu).map(nodeOf);
    for (const [index, node] of listed.entries()) {
      const own = node && pointers.get(node);
      if (!own) continue;
      own.Up = addressOf(parent);
      if (index > 0) own.Prev = addressOf(listed[index - 1]);
      if (index < listed.length - 1) own.Next = addressOf(listed[index + 1]);
    }
  }
  return pointers;
}

function sectionPointers(section: Section | undefined): Pointers {
  return {
    Next: addressOf(section?.next?.node),
    Prev: addressOf(section?.previous?.node),
    Up: addressOf(section?.parent?.node),
  };
}

/** Top leads to its first section, or else to what its menu lists first, or else to any other node. */
function linkTop(
  top: OutlineNode,
  byName: ReadonlyMap<string, OutlineNode>,
  pointers: Map<OutlineNode, Pointers>,
): void {
  const [section] = top.section?.children ?? [];
  const [listed] = top.menus.slice(-1).flatMap(menuReferences);
  const bySection = section?.part ? undefined : section?.node;
  const first = bySection ?? (listed ? byName.get(listed.target) : [...byName.values()].find((node) => node !== top));
  pointers.set(top, { Next: addressOf(first) });
  if (!first) return;
  const own = pointers.get(first);
  const isSettled = hasOwnPointers(first) ? bySection || own?.Prev : first.section?.previous?.node;
  if (!isSettled) pointers.set(first, { ...own, Prev: addressOf(top) });
}

/** Each node's Next, Prev and Up: as its line gives them, or else by the sections, or else by the menus. */
export function findPointers({ nodes }: NodeOutline, topUp: string): Map<OutlineNode, Pointers> {
  const byName = new Map(nodes.map((node) => [node.start.name, node]));
  const pointers = menuPointers(nodes, byName);
  for (const [node, byMenu] of pointers) {
    const bySection = sectionPointers(node.section);
    const implied = {
      Next: bySection.Next ?? byMenu.Next,
      Prev: bySection.Prev ?? byMenu.Prev,
      Up: bySection.Up ?? byMenu.Up,
    };
    pointers.set(node, hasOwnPointers(node) ? ownPointers(node, byName) : implied);
  }
  const top = byName.get('Top');
  if (!top) return pointers;
  if (!hasOwnPointers(top)) linkTop(top, byName, pointers);
  const own = pointers.get(top);
  pointers.set(top, { ...own, Up: own?.Up ?? { name: topUp } });
  return pointers;
}
