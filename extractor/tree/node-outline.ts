import type { Block, Heading, Menu, NodeStart, Reference } from './nodes.ts';

export interface Section {
  heading: Heading;
  /** The node that this section is the first of. */
  node?: OutlineNode;
  parent?: Section;
  /** The heading of the part that this section is the first of. */
  part?: Heading;
  previous?: Section;
  next?: Section;
  children: Section[];
}

export interface OutlineNode {
  start: NodeStart;
  section?: Section;
  menus: Menu[];
}

/** A manual's nodes and sections in order. A part is no section here, since it has no node and holds none. */
export interface NodeOutline {
  nodes: OutlineNode[];
  sections: Section[];
}

export function nodeOutline(blocks: readonly Block[]): NodeOutline {
  const nodes: OutlineNode[] = [];
  const sections: Section[] = [];
  let part: Heading | undefined;
  for (const block of blocks) {
    if (block.type === 'node') nodes.push({ start: block, menus: [] });
    else if (block.type === 'menu') nodes.at(-1)?.menus.push(block);
    else if (block.type === 'heading') {
      if (block.division !== 'part') sections.push(addSection(block, part, sections.at(-1), nodes.at(-1)));
      part = block.division === 'part' ? block : undefined;
    }
  }
  return { nodes, sections };
}

function addSection(
  heading: Heading,
  part: Heading | undefined,
  latest: Section | undefined,
  node: OutlineNode | undefined,
): Section {
  let parent = latest;
  let previous: Section | undefined;
  while (parent && parent.heading.depth >= heading.depth) {
    previous = parent;
    parent = parent.parent;
  }
  const section: Section = { heading, part, parent, previous, children: [] };
  parent?.children.push(section);
  if (previous) previous.next = section;
  if (node && !node.section) {
    node.section = section;
    section.node = node;
  }
  return section;
}

/** What a menu lists as its node's children, which leaves out a detailed listing. */
export function menuReferences({ children, variant }: Menu): Reference[] {
  return variant === 'detail' ? [] : children.flatMap((item) => (item.type === 'menuItem' ? [item.children[0]] : []));
}
