import { decodeString } from 'micromark-util-decode-string';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Raw } from '../tree/nodes.ts';

const UNSHOWN = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1\s*>|$)/gi;
const TAG = /<\/?([a-z][a-z\d-]*)(?:\s[^<>]*|\/)?>/gi;
const PHRASING = /^(?:a|abbr|b|code|del|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|tt|u|var)$/i;
const HTML_ELEMENT = new RegExp(
  '^(?:article|aside|audio|blockquote|br|caption|center|col|colgroup|dd|details|div|dl|dt|figcaption|figure|font|' +
    'footer|h[1-6]|header|hr|iframe|img|li|nav|ol|p|picture|pre|section|source|summary|table|tbody|td|tfoot|th|' +
    'thead|tr|ul|video|wbr)$',
  'i',
);

function textOfTag(tag: string, name: string): string {
  if (PHRASING.test(name)) return '';
  // What only looks like a tag, such as <file> in a README, is the author's text.
  if (!HTML_ELEMENT.test(name)) return tag;
  return ` ${/\salt=(["'])(.*?)\1/.exec(tag)?.[2] ?? ''} `;
}

export function reportLeftOut(node: Raw, diagnostics: Diagnostics): void {
  diagnostics.report('raw-left-out', `raw ${node.format} is left out`, node.position);
}

/** The words that a browser would show of raw HTML. Raw text in any other language has none that we can find. */
export function rawText(node: Raw, diagnostics: Diagnostics): string {
  if (node.format !== 'html') {
    reportLeftOut(node, diagnostics);
    return '';
  }
  return node.value
    .replace(UNSHOWN, '')
    .replace(TAG, textOfTag)
    .replace(/&#?\w{1,32};/g, decodeString);
}
