/** Regroups remark's tree, from the root down, where the meaning of a node lies in its neighbours. */
import type { Root } from 'mdast';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { withBoxes } from './boxes.ts';
import { withDefinitionLists, withFieldLists } from './definitions.ts';
import { type Draft, draft } from './draft.ts';
import { reportForeign, reportForeignText } from './foreign.ts';
import { isMarkup, withHtml } from './github-html.ts';
import { isBlock } from './html-elements.ts';
import { roleBefore } from './myst.ts';

interface DialectSettings {
  /** What the offsets of the nodes count in. */
  source: string;
  file: string;
  diagnostics: Diagnostics;
  /** HTML stays raw, for an output that passes it on. */
  keepsHtml: boolean;
  isRole(name: string): boolean;
  parseTitle(source: string, at: Draft): Draft[];
  /** What `{{ name }}` stands for, if it is defined. */
  substitute(name: string, at: Draft): Draft[] | undefined;
}

const HOLDS_BLOCKS = /^(?:root|blockquote|listItem|footnoteDefinition|description|admonition|container)$/;

/** Marks each piece of code that has a role's name before it. */
function markRoles(nodes: Draft[], { source, file, diagnostics, isRole }: DialectSettings): void {
  for (const [index, node] of nodes.entries()) {
    const before = node.type === 'inlineCode' ? nodes[index - 1] : undefined;
    const role = before && roleBefore(before, source);
    if (!before || !role) continue;
    if (isRole(role)) {
      before.value = before.value?.slice(0, -`{${role}}`.length);
      nodes[index] = draft('inlineCode', { ...node, role });
    } else reportForeign(`a role of an extension ({${role}})`, node, file, diagnostics);
  }
}

/** Text that a substitution gave has no offset, and is not searched again. */
function withSubstitutions(node: Draft, { substitute }: DialectSettings): Draft[] {
  const { type, value = '', position } = node;
  if (type !== 'text' || position?.start.offset === undefined || !value.includes('{{')) return [node];
  const nodes: Draft[] = [];
  let [done, { line }] = [0, position.start];
  const takeText = (end: number): void => {
    const start = { line, column: 1 };
    const text = { type, value: value.slice(done, end), position: { ...position, start, end: start } };
    line += text.value.split('\n').length - 1;
    nodes.push(text);
  };
  for (const { 0: whole, 1: name = '', index } of value.matchAll(/\{\{ ?([\w-]+) ?\}\}/g)) {
    const content = substitute(name, node);
    if (!content) continue;
    takeText(index);
    for (const each of content) nodes.push(each);
    done = index + whole.length;
  }
  if (done === 0) return [node];
  takeText(value.length);
  return nodes;
}

function regrouped(parent: Draft, children: Draft[], settings: DialectSettings): Draft[] {
  const areBlocks = HOLDS_BLOCKS.test(parent.type);
  let nodes = children;
  if (nodes.some(({ type }) => type === 'hanging' || type === 'markerLine')) {
    nodes = withDefinitionLists(withBoxes(nodes, settings.parseTitle));
    nodes = withFieldLists(nodes, settings.parseTitle).map((node) =>
      node.type === 'markerLine' ? draft('comment', { ...node, type: 'comment', isMarker: true }) : node,
    );
  }
  if (!areBlocks) {
    nodes = nodes.flatMap((node) => withSubstitutions(node, settings));
    markRoles(nodes, settings);
  }
  if (settings.keepsHtml) return nodes;
  if (nodes.some(isMarkup)) nodes = withHtml(nodes, areBlocks, settings);
  // HTML inside a paragraph may be a block, which then takes the paragraph's place.
  return nodes.flatMap((node, index) => {
    const isTitle = index === 0 && parent.startsWithTitle;
    if (node.type !== 'paragraph' || isTitle || !node.children?.some(isMarkup)) return node;
    node.children = withHtml(node.children, false, settings);
    return node.children.some(isBlock) ? node.children : node;
  });
}

export function readDialects(root: Root, settings: DialectSettings): void {
  const pending: Draft[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'text') reportForeignText(node, settings.source, settings.file, settings.diagnostics);
    if (!node.children) continue;
    node.children = regrouped(node, node.children, settings);
    if (
      node.type === 'example' ||
      (node.type === 'styled' && 'style' in node && /^(?:code|sample|typewriter|key)$/.test(String(node.style)))
    )
      continue;
    for (const child of node.children.toReversed()) pending.push(child);
  }
}
