import { type Token, Tokenizer, TokenizerMode } from 'parse5';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Raw } from '../tree/nodes.ts';

const UNSHOWN = /^(?:script|style)$/;
const PHRASING = /^(?:a|abbr|b|code|del|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|tt|u|var)$/i;
const HTML_ELEMENT = new RegExp(
  '^(?:article|aside|audio|blockquote|br|caption|center|col|colgroup|dd|details|div|dl|dt|figcaption|figure|font|' +
    'footer|h[1-6]|header|hr|iframe|img|li|nav|ol|p|picture|pre|section|source|summary|table|tbody|td|tfoot|th|' +
    'thead|tr|ul|video|wbr)$',
  'i',
);

function textOfTag({ tagName, attrs, location }: Token.TagToken, html: string): string {
  if (PHRASING.test(tagName) || UNSHOWN.test(tagName)) return '';
  // What only looks like a tag, such as <file> in a README, is the author's text.
  if (!HTML_ELEMENT.test(tagName)) return html.slice(location?.startOffset, location?.endOffset);
  return ` ${attrs.find(({ name }) => name === 'alt')?.value ?? ''} `;
}

/** Markdown gives HTML in fragments, often a single tag, so this reads tokens and builds no tree. */
export function textOfHtml(html: string): string {
  let text = '';
  let isShown = true;
  const ignore = (): void => {};
  const onCharacter = ({ chars }: Token.CharacterToken): void => {
    if (isShown) text += chars;
  };
  const onTag = (tag: Token.TagToken, isStart = false): void => {
    text += textOfTag(tag, html);
    isShown = !(isStart && UNSHOWN.test(tag.tagName));
    if (!isShown) tokenizer.state = TokenizerMode.RAWTEXT;
  };
  const tags = { onStartTag: (tag: Token.TagToken) => onTag(tag, true), onEndTag: onTag };
  const rest = { onComment: ignore, onDoctype: ignore, onEof: ignore, onNullCharacter: ignore };
  const handler = { ...tags, ...rest, onCharacter, onWhitespaceCharacter: onCharacter };
  const tokenizer: Tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, handler);
  tokenizer.write(html, true);
  return text;
}

export function reportLeftOut(node: Raw, diagnostics: Diagnostics): void {
  diagnostics.report('raw-left-out', `raw ${node.format} is left out`, node.position);
}

/** The words that a browser would show of raw HTML. Raw text in any other language has none that we can find. */
export function rawText(node: Raw, diagnostics: Diagnostics): string {
  if (node.format === 'html') return textOfHtml(node.value);
  reportLeftOut(node, diagnostics);
  return '';
}
