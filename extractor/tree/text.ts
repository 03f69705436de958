import type { Style, TreeNode } from './nodes.ts';
import { isList } from './walk.ts';

const CODE_STYLES: ReadonlySet<Style> = new Set([
  'code',
  'sample',
  'keyboard',
  'file',
  'command',
  'option',
  'environment',
  'url',
  'typewriter',
  'verbatim',
]);

const HOLDS_INLINE_CONTENT: ReadonlySet<TreeNode['type']> = new Set([
  'emphasis',
  'strong',
  'delete',
  'styled',
  'heading',
  'rubric',
  'paragraph',
  'preformatted',
  'term',
  'signature',
  'menuItem',
]);

const NEVER_SHOWN: ReadonlySet<TreeNode['type']> = new Set(['anchor', 'indexTerm', 'comment', 'node', 'document']);

/** Whether the node is inline text that a program would read, and not prose. */
export function isCode(node: TreeNode): boolean {
  return node.type === 'inlineCode' || (node.type === 'styled' && CODE_STYLES.has(node.style));
}

/** The text of a node or of inline content, white space as it stands. Blocks are joined by line ends. */
export function textOf(nodes: TreeNode | readonly TreeNode[]): string {
  if (isList(nodes)) return nodes.map(textOf).join('');
  const node = nodes;
  if (node.type === 'text') return node.value;
  if (node.type === 'comment' || node.type === 'raw') return '';
  if ('value' in node) return node.value;
  if (node.type === 'break') return '\n';
  if (node.type === 'image') return node.alt ?? '';
  if (node.type === 'link') return textOf(node.children) || node.url;
  if (node.type === 'reference') return textOf(node.children) || node.resolved?.title || node.target;
  if (!('children' in node)) return '';
  if (HOLDS_INLINE_CONTENT.has(node.type)) return textOf(node.children);
  const children: readonly TreeNode[] = node.children;
  return children
    .filter((child) => !NEVER_SHOWN.has(child.type))
    .map(textOf)
    .join('\n');
}

export function foldSpaces(text: string): string {
  return text.replace(/[\t\r\n\f][ \t\r\n\f]*| [ \t\r\n\f]+/g, ' ').trim();
}

/** The text on one line, as a title or a name needs it. */
export function lineOf(nodes: TreeNode | readonly TreeNode[]): string {
  return foldSpaces(textOf(nodes));
}
