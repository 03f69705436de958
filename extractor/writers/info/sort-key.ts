import type { IndexTerm, Inline } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import type { Charset } from './charset.ts';
import { isLigature, spell } from './glyphs.ts';

function keyOf(node: Inline, charset: Charset): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'glyph') {
    if (isLigature(node)) return node.name === '`' ? '`' : spell(node, { ...charset, hasLigatures: false });
    return spell(node, charset).replace(/^\/(?=\w)/, '');
  }
  if (node.type === 'styled' || node.type === 'emphasis' || node.type === 'strong') {
    return keyOfAll(node.children, charset);
  }
  return textOf(node);
}

function keyOfAll(nodes: Inline[], charset: Charset): string {
  return nodes.reduce((key, node) => key + keyOf(node, charset), '');
}

/** The text that an index entry is sorted by. */
export function sortKeyOf(
  { term, sortAs, layout }: Pick<IndexTerm, 'term' | 'sortAs' | 'layout'>,
  charset: Charset,
): string {
  if (sortAs !== undefined) return sortAs.toUpperCase();
  let key = keyOfAll(term, charset);
  if (layout?.unsorted) for (const character of layout.unsorted) key = key.replaceAll(character, '');
  return key.toUpperCase();
}
