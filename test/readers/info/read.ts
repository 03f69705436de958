import { join } from 'node:path';
import { readInfo } from '../../../extractor/readers/info/index.ts';
import type { TreeNode } from '../../../extractor/tree/nodes.ts';
import { childrenOf } from '../../../extractor/tree/walk.ts';
import { emptyFolder } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';

export const node = (name: string, body: string) => `\x1f\nFile: a.info,  Node: ${name},  Up: Top\n\n${body}\n`;

export function read(text: string, folder = emptyFolder(), name = 'a.info') {
  const context = readContext(join(folder, name));
  return { tree: readInfo(text, context), problems: context.diagnostics.all };
}

function labelOf(node: TreeNode) {
  switch (node.type) {
    case 'styled':
      return node.style;
    case 'heading':
      return `heading${node.depth}${node.number ? `:${node.number}` : ''}`;
    case 'reference':
      return `${node.lead ?? 'ref'}:${node.manual ? `(${node.manual})` : ''}${node.target}`;
    case 'link':
      return `link:${node.url}`;
    case 'node':
    case 'anchor':
    case 'signature':
      return `${node.type}:${node.name}`;
    case 'list':
      return node.ordered ? `list:${node.numbering}:${node.start}` : 'list';
    case 'tableRow':
      return node.header ? 'titles' : 'row';
    default:
      return node.type;
  }
}

/** A tree on one line: `paragraph[Run code[ls].]`. A line end is `⏎`. */
export function sketch(nodes: readonly TreeNode[]): string {
  const sketchOne = (node: TreeNode) => {
    if (node.type === 'text' || node.type === 'glyph') return node.value.replaceAll('\n', '⏎');
    if (node.type === 'preformatted') return sketch(node.children);
    if (node.type === 'code') return `verbatim[${node.value.replaceAll('\n', '⏎')}]`;
    return `${labelOf(node)}[${sketch(node.type === 'indexTerm' ? node.term : childrenOf(node))}]`;
  };
  return nodes.map(sketchOne).join('');
}

export const sketchOfBody = (body: string) => sketch(read(node('Page', body)).tree.children.slice(1));
