import type { Glyph, Image, Inline, InlineCode, Raw, Style, Styled, Text } from '../../tree/nodes.ts';
import { isCode, lineOf, textOf } from '../../tree/text.ts';
import { type Handlers, type HtmlContext, identify } from './context.ts';
import { renderFootnoteReference } from './footnotes.ts';
import { renderLink, renderReference } from './links.ts';
import { type Content, element, Markup } from './markup.ts';
import type { TextPiece } from './sentences.ts';
import { renderOverlay } from './spans.ts';
import { isRemote, safeUrl } from './urls.ts';

const STYLE_ELEMENTS: Record<Style, [tag: string, className?: string]> = {
  code: ['code'],
  sample: ['samp'],
  keyboard: ['kbd'],
  key: ['kbd', 'key'],
  file: ['code'],
  command: ['code'],
  option: ['code'],
  environment: ['code'],
  url: ['code'],
  typewriter: ['code'],
  verbatim: ['code'],
  variable: ['var'],
  defined: ['dfn'],
  citation: ['cite'],
  abbreviation: ['abbr'],
  declared: ['b', 'declared'],
  label: ['span', 'label'],
  smallCaps: ['span', 'small-caps'],
  roman: ['span', 'roman'],
  italic: ['i'],
  bold: ['b'],
  slanted: ['i'],
  sansSerif: ['span', 'sans-serif'],
  subscript: ['sub'],
  superscript: ['sup'],
  noBreak: ['span', 'no-break'],
  plain: ['span'],
};

function renderText(node: Text | Glyph | InlineCode, context: HtmlContext): Content {
  const { listing, annotations } = context;
  const { whole, start } = (node as TextPiece).cutFrom ?? { whole: node, start: listing?.offsets.get(node) ?? 0 };
  const mentions = annotations?.mentions?.inProse(whole);
  const overlay = listing?.offsets.has(node)
    ? listing.overlay
    : mentions && { text: whole.value, tokens: [], mentions };
  return overlay ? renderOverlay(overlay, { start, end: start + node.value.length }, context) : node.value;
}

/** A few signs would pass for punctuation, and a browser would end a line between the dash and the letter of `-f`. */
function codeClass(node: Styled | InlineCode, { listing }: HtmlContext): string | undefined {
  const text = !listing && isCode(node) ? textOf(node) : '';
  if (/^[\p{P}\p{S}]{1,3}$/u.test(text)) return 'signs no-break';
  return /^(?=.*[-?!|/}])\S{2,24}$/.test(text) ? 'no-break' : undefined;
}

function renderStyled(node: Styled, context: HtmlContext): Content {
  const content = context.render(node.children);
  if (node.style === 'plain' && !node.id && !node.classes) return content;
  const [tag, className = codeClass(node, context)] = STYLE_ELEMENTS[node.style];
  // A narrow screen breaks a signature after its name, and not within a word.
  const breakPoint = node.style === 'declared' && element('wbr', {});
  if (!node.expansion?.length) return [element(tag, identify(node, context, className), content), breakPoint];
  const attributes = { ...identify(node, context, className), title: lineOf(node.expansion) };
  return [element(tag, attributes, content), ' (', context.render(node.expansion), ')'];
}

function cssLength(property: string, length = ''): string {
  const match = /^(\d+(?:\.\d+)?) ?([a-z]{2,3}|%)?$/.exec(length);
  return match ? `${property}:${match[1]}${match[2] ?? 'px'};` : '';
}

function renderImage(node: Image, context: HtmlContext): Content {
  const src = context.addresses.image(node);
  if (src) {
    const style = [cssLength('width', node.width), cssLength('height', node.height)].join('') || undefined;
    return element('img', {
      ...identify(node, context, node.align && `float-${node.align}`),
      src,
      alt: node.alt ?? node.url,
      title: node.title,
      style,
    });
  }
  if (node.text) return element('span', identify(node, context, 'text-picture'), node.text);
  // A picture on another host becomes a link to it, so that reading a page tells no one else.
  const href = isRemote(node.url) && !context.insideLink ? safeUrl(node.url) : undefined;
  return element(href ? 'a' : 'span', { ...identify(node, context, 'absent-picture'), href }, node.alt || node.url);
}

function isHtmlComment(html: string): boolean {
  return html.startsWith('<!--') && html.indexOf('-->') === html.length - '-->'.length;
}

function renderRaw(node: Raw, context: HtmlContext): Content {
  if (!node.format.toLowerCase().split(/\s+/).includes('html')) return undefined;
  if (context.manual.source.config.site.allowRawHtml) return new Markup(node.value);
  const html = node.value.trim();
  if (html === '' || isHtmlComment(html)) return undefined;
  if (/^<br ?\/?>$/i.test(html)) return element('br', {});
  const message = 'only the words of raw HTML are shown; `site.allowRawHtml` in manual.yaml lets its markup through';
  context.diagnostics.report('raw-html-shown-as-text', message, node.position && { file: node.position.file });
  const words = context.typesetters.wordsOfHtml(node.value);
  return words.trim() === '' ? words : element('span', identify(node, context, 'raw'), words);
}

export function renderMark(node: { id?: string }, context: HtmlContext): Content {
  return node.id ? element('span', { id: context.addresses.id(node.id) }) : undefined;
}

export const INLINE_HANDLERS: Handlers<Inline['type']> = {
  text: renderText,
  glyph: renderText,
  emphasis: (node, context) => element('em', identify(node, context), context.render(node.children)),
  strong: (node, context) => element('strong', identify(node, context), context.render(node.children)),
  delete: (node, context) => element('del', identify(node, context), context.render(node.children)),
  inlineCode: (node, context) =>
    element('code', identify(node, context, codeClass(node, context)), renderText(node, context)),
  styled: renderStyled,
  link: renderLink,
  reference: renderReference,
  image: renderImage,
  break: () => element('br', {}),
  inlineMath: (node, context) =>
    element('span', identify(node, context, 'math'), context.typesetters.math(node.value, false)),
  footnoteReference: renderFootnoteReference,
  anchor: renderMark,
  indexTerm: renderMark,
  raw: renderRaw,
};
