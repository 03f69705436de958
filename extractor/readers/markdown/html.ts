/** The little that is understood of HTML that stays raw: for Markdown output, and under `site.allowRawHtml`. */
import type { Anchor, Block, Inline, Raw } from '../../tree/nodes.ts';

const HTML_COMMENT = /^<!--((?:(?!-->)[\s\S])*)-->\s*$/;
const HTML_ANCHOR = /^<a\s+(?:name|id)="([^"]+)"\s*(?:\/>|>\s*<\/a>)$/i;
const HTML_KEY = /^<kbd>(.+)<\/kbd>$/is;

function anchorOrRaw(node: Raw): Anchor | Raw {
  const name = HTML_ANCHOR.exec(node.value.trim())?.[1];
  return name ? { type: 'anchor', name, id: name, position: node.position } : node;
}

export function readHtmlBlock(node: Raw): Block {
  const comment = HTML_COMMENT.exec(node.value)?.[1];
  return comment === undefined ? anchorOrRaw(node) : { type: 'comment', value: comment.trim() };
}

export function readInlineHtml(nodes: Inline[]): Inline[] {
  return joinInlineHtml(nodes).flatMap((node): Inline[] => {
    if (node.type !== 'raw') return [node];
    const { position } = node;
    const value = HTML_KEY.exec(node.value)?.[1];
    if (value !== undefined) return [{ type: 'styled', style: 'key', children: [{ type: 'text', value }], position }];
    if (/^<br\s*\/?>$/i.test(node.value)) return [{ type: 'break', position }];
    return HTML_COMMENT.test(node.value) ? [] : [anchorOrRaw(node)];
  });
}

/** Markdown has no anchors or keys, so people write them in HTML, which CommonMark gives tag by tag. */
function joinInlineHtml(nodes: Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const node of nodes) {
    joined.push(node);
    if (node.type !== 'raw') continue;
    const length = joined.at(-2)?.type === 'text' ? 3 : 2;
    const parts = joined.slice(-length);
    const [opening] = parts;
    const value = parts.map((part) => ('value' in part ? part.value : '')).join('');
    if (opening?.type === 'raw' && parts.length === length && (length === 3 ? HTML_KEY : HTML_ANCHOR).test(value)) {
      joined.splice(-length, length, { ...opening, value });
    }
  }
  return joined;
}
