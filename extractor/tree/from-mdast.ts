/** Makes any mdast fit for the writers, in place. The tree's own nodes may be among it, and stay as they are. */
import type * as Mdast from 'mdast';
import { LIMITS } from './limits.ts';
import type { Block, TreeNode } from './nodes.ts';
import type { Position } from './position.ts';
import { SHAPES, type Shape, type Slot } from './shapes.ts';

/** A node of any type. */
interface Loose {
  [field: string]: unknown;
  type: string;
  children?: Loose[];
  position?: Position;
}

export interface Dialect {
  /** For positions that name no file. */
  file: string;
  /** Has the last word on each node, whose children are done. A paragraph made for loose text has the slot `inline`. */
  refine?(node: TreeNode, slot: Slot): TreeNode | TreeNode[] | undefined;
  /** Gives the text to show for nodes that are nested too deep. */
  flatten?(nodes: Mdast.RootContent[]): string;
}

const UNSHOWN: ReadonlySet<string> = new Set(['definition', 'yaml', 'toml']);
/** One of these that lacks a field is faulty. Any other node may be a stranger's that shares a name with one of ours. */
const BASIC = /^(?:text|inlineCode|code|heading|paragraph|link|image|list|table)$/;
const ONLY_IN = new Map(Object.entries({ node: 'root', document: 'root', menuItem: 'menu', caption: 'figure' }));

/** Throws for what is no tree, and gives the definitions of links. It does not recurse, as nesting is not bounded yet. */
function survey(root: Loose): Map<string, Loose> {
  const definitions = new Map<string, Loose>();
  const ancestors: Loose[] = [];
  const pending: Array<[Loose, number]> = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (typeof node?.type !== 'string') throw new TypeError(`a child of "${ancestors[depth - 1]?.type}" is not a node`);
    const { children = [], identifier } = node;
    if (!Array.isArray(children)) throw new TypeError(`the children of "${node.type}" are not a list`);
    if (depth > LIMITS.nesting && ancestors.lastIndexOf(node, depth - 1) >= 0)
      throw new TypeError('a node holds itself');
    ancestors[depth] = node;
    const label = node.type === 'definition' && String(identifier).toUpperCase();
    if (label && !definitions.has(label)) definitions.set(label, node);
    for (const child of children.toReversed()) pending.push([child, depth + 1]);
  }
  return definitions;
}

function shapeOf(node: Loose, parent: Loose): Shape | undefined {
  const shape = SHAPES.get(node.type);
  if (!shape || (ONLY_IN.get(node.type) ?? parent.type) !== parent.type) return undefined;
  const needs = Object.entries({ ...shape.needs, ...(shape.holds && { children: 'object' }) });
  const [missing] = needs.find(([field, type]) => typeof node[field] !== type) ?? [];
  if (missing && BASIC.test(node.type)) throw new TypeError(`a node of type "${node.type}" has no ${missing}`);
  return missing ? undefined : shape;
}

/** Gives the root's blocks. Throws a `TypeError` for a tree that is malformed. */
export function fromMdast(tree: unknown, { file, refine = (node) => node, flatten }: Dialect): Block[] {
  const root = tree as Loose | undefined;
  if (root?.type !== 'root' || !root.children) throw new TypeError('the tree is not a root with children');
  const definitions = survey(root);

  /** The node with our types and fields. */
  function renamed(node: Loose, parent: Loose): Loose {
    for (const field in node) if (node[field] === null || field === 'spread') node[field] = undefined;
    if (node.position && !node.position.file) node.position = { ...node.position, file };
    const { type, value, alt, children, position } = node;
    if (type === 'html') return { type: 'raw', format: 'html', value, position };
    if (type === 'heading' && parent.type !== 'root') node.type = 'rubric';
    if (type !== 'linkReference' && type !== 'imageReference') return node;
    const definition = definitions.get(String(node.identifier).toUpperCase());
    if (!definition) return { type, value: alt, children, position };
    const rest = type === 'linkReference' ? { type: 'link', children } : { type: 'image', alt };
    return { ...rest, url: definition.url, title: definition.title ?? undefined, position };
  }

  /** What a node that cannot stand in `slot` has to show there. */
  function contentOf({ type, value, children }: Loose, slot: Slot): Loose[] {
    const text = typeof value === 'string' ? [{ type: type === 'code' ? 'inlineCode' : 'text', value }] : [];
    const content = children?.length ? children : text;
    return slot === 'inline' && SHAPES.has(type) ? [...content, { type: 'text', value: ' ' }] : content;
  }

  function fit(nodes: Loose[], slot: Slot, parent: Loose, depth: number): Loose[] {
    if (depth > LIMITS.nesting && nodes.length > 0) {
      if (!flatten) throw new TypeError(`nodes are nested more than ${LIMITS.nesting} deep`);
      const value = flatten(nodes as Mdast.RootContent[]);
      return fit([{ type: slot === 'inline' ? 'text' : 'code', value }], slot, parent, 0);
    }
    const fitted: Loose[] = [];
    // Inline content among blocks, as in a cell of GFM, becomes a paragraph.
    let run: Loose[] = [];
    const endRun = (): void => {
      if (run.length === 0) return;
      const children = fit(run, 'inline', parent, depth);
      const paragraph = { type: 'paragraph', children, position: parent.position };
      const refined = refine(paragraph as TreeNode, 'inline');
      if (refined) fitted.push(refined as Loose);
      run = [];
    };
    for (const each of nodes) {
      if (UNSHOWN.has(each.type)) continue;
      const node = renamed(each, parent);
      const shape = shapeOf(node, parent);
      const isEither = (!shape && !SHAPES.has(node.type)) || each.type === 'html';
      if (
        slot === 'block' &&
        (shape?.is === 'inline' || (isEither && (run.length > 0 || parent.type === 'tableCell')))
      ) {
        run.push(node);
        continue;
      }
      endRun();
      const isPart = slot !== 'block' && slot !== 'inline';
      if (shape?.is === slot || (shape?.is === 'mark' && !isPart)) {
        const step = shape.holds === 'block' || shape.holds === 'inline' ? 1 : 0;
        if (node.type === 'table') markHeader(node);
        if (shape.holds) node.children = fit(node.children ?? [], shape.holds, node, depth + step);
        const refined = refine(node as TreeNode, slot) as Loose | Loose[] | undefined;
        // A list of nodes has positions of its own.
        if (Array.isArray(refined)) for (const each of refined) fitted.push(each);
        else if (refined) fitted.push(node.position ? Object.assign(refined, { position: node.position }) : refined);
      } else {
        const content = shape && isPart ? [{ type: slot, children: [node] }] : contentOf(node, slot);
        for (const child of fit(content, slot, parent, depth + 1)) fitted.push(child);
      }
    }
    endRun();
    return fitted;
  }

  root.children = fit(root.children, 'block', root, 1);
  return root.children as Block[];
}

/** A table whose cells hold inline content is GFM's, where the first row is the header. */
function markHeader({ children: rows = [] }: Loose): void {
  const content = rows.flatMap((row) => row.children ?? []).flatMap((cell) => cell.children ?? []);
  if (rows[0] && content.some(({ type }) => SHAPES.get(type)?.is === 'inline')) rows[0].header ??= true;
}
