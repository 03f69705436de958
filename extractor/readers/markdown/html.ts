import type { PhrasingContent } from 'mdast';
import type { Styled } from '../../tree/nodes.ts';

export const HTML_COMMENT = /^<!--((?:(?!-->)[\s\S])*)-->\s*$/;
export const HTML_ANCHOR = /^<a\s+(?:name|id)="([^"]+)"\s*(?:\/>|>\s*<\/a>)$/i;
const HTML_KEY = /^<kbd>(.+)<\/kbd>$/is;

export function keyIn(html: string): Styled | undefined {
  const value = HTML_KEY.exec(html)?.[1];
  return value === undefined ? undefined : { type: 'styled', style: 'key', children: [{ type: 'text', value }] };
}

/** Markdown has no anchors or keys, so people write them in HTML, which CommonMark gives tag by tag. */
export function joinInlineHtml(nodes: PhrasingContent[]): PhrasingContent[] {
  const joined: PhrasingContent[] = [];
  for (const node of nodes) {
    joined.push(node);
    if (node.type !== 'html') continue;
    const length = joined.at(-2)?.type === 'text' ? 3 : 2;
    const parts = joined.slice(-length);
    const [opening] = parts;
    const value = parts.map((part) => ('value' in part ? part.value : '')).join('');
    if (opening?.type === 'html' && parts.length === length && (length === 3 ? HTML_KEY : HTML_ANCHOR).test(value)) {
      joined.splice(-length, length, { ...opening, value });
    }
  }
  return joined;
}
