import { READERS } from '../readers/index.ts';
import type { Anchor, Figure, Inline, InputFormat, NodeStart } from '../tree/nodes.ts';
import { textOf } from '../tree/text.ts';

const LIGATURES: Readonly<Record<string, string>> = { '–': '--', '—': '---', '“': '``', '”': "''", '‘': '`', '’': "'" };

/** For text that no longer tells a typed dash or quote from one that Texinfo made of ASCII. */
export function withoutLigatures(text: string): string {
  return text.replace(/[–—“”‘’]/g, (character) => LIGATURES[character] ?? character);
}

function typed(node: Inline): string {
  if (node.type === 'glyph' && node.name === LIGATURES[node.value]) return node.name;
  if (node.type === 'glyph' && node.name === 'dots') return '…';
  if (node.type === 'glyph' && node.name === 'tie') return ' ';
  if (node.type !== 'styled' && node.type !== 'emphasis' && node.type !== 'strong') return textOf(node);
  const text = node.children.map(typed).join('');
  return node.type === 'styled' && node.style === 'smallCaps' ? text.toUpperCase() : text;
}

/** The text that makeinfo builds an address from: what was typed, before dashes and quotes were set. */
export function typedText(content: Inline[], format: InputFormat): string {
  const text = content.map(typed).join('');
  return READERS[format].marksLigatures ? text : withoutLigatures(text);
}

export function typedName(node: NodeStart | Anchor | Figure, format: InputFormat): string {
  return typedText(node.layout?.name ?? [{ type: 'text', value: node.name ?? '' }], format);
}
