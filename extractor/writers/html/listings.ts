import type { Manual } from '../../link/manual.ts';
import type { Code, Example, Preformatted, TreeNode } from '../../tree/nodes.ts';
import { childrenOf } from '../../tree/walk.ts';
import { renderResults } from './checks.ts';
import { type Handlers, type HtmlContext, identify, type Overlay } from './context.ts';
import type { Colouring, Sample } from './highlight.ts';
import { grammarOf, isSession, languageOf } from './languages.ts';
import { type Content, element } from './markup.ts';
import { blanked, type SessionText, splitSession, terminalSession } from './sessions.ts';
import { renderOverlay } from './spans.ts';

/** The colours within what is typed, and the prompts and output around it. */
function mergeTokens(syntax: readonly Colouring[], session: readonly Colouring[]): Colouring[] {
  const merged: Colouring[] = [];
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

function promptsOf({ tokens }: SessionText): Colouring[] {
  return tokens.filter(({ className }) => className === 'prompt');
}

/** The highlighter is given the lines without their prompts: a here-document ends only at the start of a line. */
function withoutPrompts(session: SessionText): string {
  const prompts = promptsOf(session);
  return [...prompts, undefined]
    .map((prompt, index) => session.code.slice(prompts[index - 1]?.end, prompt?.start))
    .join('');
}

function coloursOf(session: SessionText, grammar: string, context: HtmlContext): readonly Colouring[] {
  const prompts = promptsOf(session);
  let [passed, shift] = [0, 0];
  return context.typesetters.highlight(withoutPrompts(session), grammar).map((token) => {
    for (let prompt = prompts[passed]; prompt && prompt.start <= token.start + shift; prompt = prompts[++passed]) {
      shift += prompt.end - prompt.start;
    }
    return { ...token, start: token.start + shift, end: token.end + shift };
  });
}

function sessionOf(text: string, language: string, { source }: Manual): SessionText {
  return isSession(language)
    ? splitSession(text, language, source.config.checks.prompt)
    : { text, code: text, tokens: [] };
}

function overlayOf(session: SessionText, language: string, node: Code | Example, context: HtmlContext): Overlay {
  const { text, code, tokens } = session;
  const grammar = grammarOf(language);
  const isShell = grammar === 'shellscript' || (grammar === 'text' && node.type === 'example');
  const isLinked = language !== 'synopsis' && (isShell || grammar !== 'text');
  return {
    text,
    tokens: mergeTokens(coloursOf(session, grammar, context), tokens),
    mentions: (isLinked && context.annotations?.mentions?.inListing(node, code, isShell)) || [],
  };
}

/** The text of inline content, the same with its prose blanked, and where each piece of code starts. */
function flatten(node: Preformatted): { text: string; bare: string; offsets: Map<TreeNode, number> } {
  const offsets = new Map<TreeNode, number>();
  let [text, bare] = ['', ''];
  const add = (each: TreeNode, isCode: boolean): void => {
    const isLeaf = each.type === 'text' || each.type === 'glyph' || each.type === 'inlineCode';
    const value = isLeaf ? each.value : each.type === 'break' ? '\n' : '';
    if (isLeaf) offsets.set(each, text.length);
    text += value;
    bare += isCode ? value : blanked(value);
    const isProse = each.type === 'styled' && (each.style === 'roman' || each.style === 'variable');
    for (const child of childrenOf(each)) add(child, isCode && !isProse);
  };
  add(node, true);
  return { text, bare, offsets };
}

/** A listing scrolls by itself, which the keyboard can only do to something that takes the focus. */
function listingLines(content: Content, attributes = {}): Content {
  return element('pre', { ...attributes, tabindex: 0 }, element('code', {}, content));
}

function renderLines(lines: Preformatted, language: string, example: Example, context: HtmlContext): Content {
  const { text, bare, offsets } = flatten(lines);
  const session = sessionOf(text, language, context.manual);
  const code = session.code.replace(/\S/g, (_, offset: number) => bare.charAt(offset));
  context.listing = { offsets, overlay: overlayOf({ ...session, code }, language, example, context) };
  const content = context.render(lines.children);
  context.listing = undefined;
  return listingLines(content, identify(lines, context));
}

function frame(node: Code | Example, language: string, content: Content, context: HtmlContext): Content {
  const check = context.annotations && node.checks?.find(({ kind }) => kind === 'example');
  const attributes = { ...identify(node, context, 'listing'), 'data-language': language, 'data-check': check?.key };
  return element('div', attributes, content, renderResults(node, context));
}

function sessionOfCode({ value }: Code, language: string, manual: Manual): SessionText {
  return language === 'terminal' ? terminalSession(value) : sessionOf(value, language, manual);
}

/** What rendering the listing will ask of the highlighter. */
export function sampleOf(node: Code, manual: Manual): Sample {
  const language = languageOf(node, manual);
  return { text: withoutPrompts(sessionOfCode(node, language, manual)), grammar: grammarOf(language) };
}

function renderEmphasized(overlay: Overlay, numbers: readonly number[], context: HtmlContext): Content {
  const part = (start: number, end: number): Content => renderOverlay(overlay, { start, end }, context);
  if (numbers.length === 0) return part(0, overlay.text.length);
  const emphasized = new Set(numbers);
  let end = -1;
  return overlay.text.split('\n').map((line, index) => {
    const start = end + 1;
    end = start + line.length;
    const content = part(start, end);
    // The line end is drawn with its colouring, so that the copy button leaves out that of a line of output.
    return [emphasized.has(index + 1) ? element('mark', {}, content) : content, part(end, end + 1)];
  });
}

function renderCode(node: Code, context: HtmlContext): Content {
  const language = languageOf(node, context.manual);
  const session = sessionOfCode(node, language, context.manual);
  const overlay = overlayOf(session, language, node, context);
  const first = node.firstLineNumber;
  const numbers = first !== undefined && Array.from(session.text.split('\n'), (_, index) => first + index).join('\n');
  const content = renderEmphasized(overlay, node.emphasizedLines ?? [], context);
  return frame(node, language, listingLines(content, { 'data-numbers': numbers }), context);
}

function renderExample(node: Example, context: HtmlContext): Content {
  if (node.variant !== 'code') {
    const content = [context.render(node.children), renderResults(node, context)];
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
