import type { Code, Example, Preformatted, TreeNode } from '../../tree/nodes.ts';
import { childrenOf } from '../../tree/walk.ts';
import { type Handlers, type HtmlContext, identify } from './context.ts';
import type { Token } from './highlight.ts';
import { grammarOf, isSession, languageOf } from './languages.ts';
import { type Content, element } from './markup.ts';
import { splitSession } from './sessions.ts';
import { type Overlay, renderOverlay } from './spans.ts';

/** The colours within what is typed, and the prompts and output around it. */
function mergeTokens(syntax: readonly Token[], session: readonly Token[]): Token[] {
  const merged: Token[] = [];
  let next = 0;
  const takeSyntaxBefore = (limit: number): void => {
    for (let token = syntax[next]; token && token.start < limit; token = syntax[++next]) {
      const start = Math.max(token.start, merged.at(-1)?.end ?? 0);
      const end = Math.min(token.end, limit);
      if (start < end) merged.push({ ...token, start, end });
      if (token.end > limit) return;
    }
  };
  for (const token of session) {
    takeSyntaxBefore(token.start);
    merged.push(token);
  }
  takeSyntaxBefore(Number.POSITIVE_INFINITY);
  return merged;
}

function overlayOf(text: string, language: string, node: Code | Example, context: HtmlContext): Overlay {
  const { code, tokens } = isSession(language) ? splitSession(text, language) : { code: text, tokens: [] };
  const grammar = grammarOf(language);
  const isShell = grammar === 'shellscript' || (grammar === 'text' && node.type === 'example');
  const isLinked = language !== 'synopsis' && (isShell || grammar !== 'text');
  return {
    text,
    tokens: mergeTokens(context.typesetters.highlight(code, grammar), tokens),
    mentions: (isLinked && context.annotations?.mentions?.inListing(node, code, isShell)) || [],
  };
}

/** The text of inline content, with the place in it of each piece that takes colours. */
function flatten(node: Preformatted): { text: string; offsets: Map<TreeNode, number> } {
  const offsets = new Map<TreeNode, number>();
  let text = '';
  const add = (each: TreeNode, isCode: boolean): void => {
    if (each.type === 'text' || each.type === 'glyph' || each.type === 'inlineCode') {
      if (isCode) offsets.set(each, text.length);
      text += isCode ? each.value : each.value.replace(/[^\n]/g, ' ');
    } else if (each.type === 'break') text += '\n';
    const isProse = each.type === 'styled' && (each.style === 'roman' || each.style === 'variable');
    for (const child of childrenOf(each)) add(child, isCode && !isProse);
  };
  add(node, true);
  return { text, offsets };
}

/** A listing scrolls by itself, which the keyboard can only do to something that takes the focus. */
function listingLines(content: Content, attributes = {}): Content {
  return element('pre', { ...attributes, tabindex: 0 }, element('code', {}, content));
}

function renderLines(lines: Preformatted, language: string, example: Example, context: HtmlContext): Content {
  const { text, offsets } = flatten(lines);
  context.listing = { offsets, overlay: overlayOf(text, language, example, context) };
  const content = context.render(lines.children);
  context.listing = undefined;
  return listingLines(content, identify(lines, context));
}

function frame(node: Code | Example, language: string, content: Content, context: HtmlContext): Content {
  const attributes = { ...identify(node, context, 'listing'), 'data-language': language };
  return element('div', attributes, content, context.annotations?.results(node));
}

function renderCode(node: Code, context: HtmlContext): Content {
  const language = languageOf(node, context.manual);
  const overlay = overlayOf(node.value, language, node, context);
  return frame(
    node,
    language,
    listingLines(renderOverlay(overlay, { start: 0, end: node.value.length }, context)),
    context,
  );
}

function renderExample(node: Example, context: HtmlContext): Content {
  if (node.variant !== 'code') {
    const content = [context.render(node.children), context.annotations?.results(node)];
    return element('div', identify(node, context, `set-${node.variant}`), content);
  }
  const language = languageOf(node, context.manual);
  const content = node.children.map((child) =>
    child.type === 'preformatted' ? renderLines(child, language, node, context) : context.render(child),
  );
  return frame(node, language, content, context);
}

export const LISTING_HANDLERS: Handlers<'code' | 'example' | 'preformatted'> = {
  code: renderCode,
  example: renderExample,
  preformatted: (node, context) => element('pre', identify(node, context, 'lines'), context.render(node.children)),
};
