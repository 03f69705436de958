import { traitsOf } from '../../readers/index.ts';
import type { Block, DirectoryPart, Heading, Menu, Reference, Root, TreeNode } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import { NodeNames } from './names.ts';
import { plain } from './pen.ts';
import type { Naming } from './writer.ts';

interface NodeSource {
  name: string;
  parent?: string;
  blocks: Block[];
}

/** Something that a reference can lead to. It is given a name only once one does, unless it starts a node. */
interface NodeTarget {
  node: TreeNode;
  /** The Info node that holds it. */
  holder: string;
  name?: string;
}

function documentsOf({ children }: Root): NodeSource[] {
  const documents: NodeSource[] = children[0]?.type === 'document' ? [] : [{ name: 'index', blocks: [] }];
  for (const block of children) {
    if (block.type === 'document') documents.push({ name: block.name, parent: block.parent, blocks: [] });
    else documents.at(-1)?.blocks.push(block);
  }
  return documents;
}

/** The menu that each node gets lists the documents already, so only what else a toctree holds is kept. */
function withoutDocuments({ children, variant }: Menu): Block[] {
  if (variant === 'hidden') return [];
  return children.flatMap((child): Block[] => {
    if (child.type !== 'menuItem') return [child];
    const [reference] = child.children;
    const isListed = reference.resolved && reference.children.length === 0 && child.children.length === 1;
    return isListed ? [] : [{ type: 'paragraph', children: child.children }];
  });
}

/** Makes a node of each section of a manual whose format has none. */
class NodeMaker {
  readonly blocks: Block[] = [];
  readonly names = new NodeNames();
  /** By page, then by anchor. The page itself has the empty anchor. */
  readonly targets = new Map<string, Map<string, NodeTarget>>();
  readonly references: Array<{ reference: Reference; holder: string }> = [];
  readonly #depths = new Map<string, number>();
  hasTerms = false;

  addNode(heading: Heading, depth: number): string {
    const name = this.blocks.length === 0 ? 'Top' : this.names.take(lineOf(heading));
    this.blocks.push({ type: 'node', name }, { ...heading, depth, division: undefined });
    return name;
  }

  addDocument({ name, parent, blocks }: NodeSource, title: string): void {
    const targets = new Map<string, NodeTarget>();
    const isFirst = this.blocks.length === 0;
    const headings = blocks.filter((block): block is Heading => block.type === 'heading');
    const [first] = headings;
    const hasTitle = first && headings.every((heading) => heading === first || heading.depth > first.depth);
    const own: Heading = hasTitle ? first : { type: 'heading', depth: 0, children: [plain(isFirst ? title : name)] };
    const depth = isFirst ? 1 : (this.#depths.get(parent ?? '') ?? 1) + 1;
    const nodeNames = new Map<TreeNode, string>([[own, this.addNode(own, depth)]]);
    const outermost = headings.reduce((least, other) => (other === own ? least : Math.min(least, other.depth)), 1e3);
    for (const block of blocks) {
      if (block === own) continue;
      if (block.type === 'heading') nodeNames.set(block, this.addNode(block, depth + 1 + block.depth - outermost));
      else for (const kept of block.type === 'menu' ? withoutDocuments(block) : [block]) this.blocks.push(kept);
    }
    let holder = nodeNames.get(own) ?? '';
    targets.set('', { node: own, holder, name: holder });
    for (const block of blocks) {
      holder = nodeNames.get(block) ?? holder;
      walk(block, (node) => {
        if (node.id !== undefined && !targets.has(node.id))
          targets.set(node.id, { node, holder, name: nodeNames.get(node) });
        // A note would spoil a title.
        if (node.type === 'reference' && block.type !== 'heading') this.references.push({ reference: node, holder });
        this.hasTerms ||= node.type === 'indexTerm' || node.type === 'signature';
      });
    }
    this.#depths.set(name, depth);
    this.targets.set(name, targets);
    // The front page is `index` whatever its file is called.
    if (isFirst) this.targets.set('index', targets);
  }

  naming(): Naming {
    const anchors = new Map<TreeNode, string>();
    const targets = new Map<Reference, string>();
    for (const { reference, holder } of this.references) {
      const { resolved, manual } = reference;
      if (!resolved || 'url' in resolved || manual) continue;
      const target = this.targets.get(resolved.page)?.get(resolved.anchor ?? '');
      if (!target || (reference.kind === 'object' && target.holder === holder)) continue;
      if (target.name === undefined) {
        target.name = this.names.take(target.node.type === 'signature' ? target.node.name : (resolved.anchor ?? ''));
        anchors.set(target.node, target.name);
      }
      targets.set(reference, target.name);
    }
    return { anchors, targets };
  }
}

/** The entry that lets `install-info` list a manual whose source has none. */
function directoryOf(fileName: string, title: string): DirectoryPart[] {
  const stem = fileName.replace(/\.info$/, '');
  const line = `* ${new NodeNames().take(stem)}: (${stem}).  ${title}`;
  return [{ category: [plain('Miscellaneous')] }, { entries: [{ type: 'preformatted', children: [plain(line)] }] }];
}

/** The tree with all that an Info file needs. Without `fileName` it is for plain text, which needs no index. */
export function withNodes(tree: Root, fileName?: string): { tree: Root; naming?: Naming } {
  const { meta } = tree;
  if (traitsOf(tree).followsMakeinfo) return { tree };
  const firstHeading = tree.children.find((block) => block.type === 'heading');
  const title = meta.title ?? (firstHeading ? lineOf(firstHeading) : (fileName?.replace(/\.info$/, '') ?? ''));
  const layout = { directory: tree.layout?.directory ?? directoryOf(fileName ?? '', title) };
  if (tree.children.some((block) => block.type === 'node')) return { tree: { ...tree, layout } };
  const maker = new NodeMaker();
  for (const document of documentsOf(tree)) maker.addDocument(document, title);
  if (maker.hasTerms && fileName !== undefined) {
    maker.addNode({ type: 'heading', depth: 2, children: [plain('Index')] }, 2);
    maker.blocks.push({ type: 'generated', what: 'index' });
  }
  return { tree: { ...tree, layout, children: maker.blocks }, naming: maker.naming() };
}
