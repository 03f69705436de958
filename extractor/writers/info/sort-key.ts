import type { IndexTerm, Inline } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import type { Charset } from './charset.ts';
import { isLigature, spell } from './glyphs.ts';

function keyOf(node: Inline, charset: Charset): string {
  if (node.type === 'glyph') {
    if (isLigature(node)) return node.name === '`' ? '`' : spell(node, { ...charset, hasCurlyQuotes: false });
    return spell(node, charset).replace(/^\/(?=\w)/, '');
  }
  if (node.type === 'styled' || node.type === 'emphasis' || node.type === 'strong') {
    return node.children.map((child) => keyOf(child, charset)).join('');
  }
  return textOf(node);
}

/** The text that an index entry is sorted by. */
export function sortKeyOf({ term, sortAs, layout }: IndexTerm, charset: Charset): string {
  if (sortAs !== undefined) return sortAs.toUpperCase();
  let key = term.map((node) => keyOf(node, charset)).join('');
  for (const character of layout?.unsorted ?? '') key = key.replaceAll(character, '');
  return key.toUpperCase();
}
