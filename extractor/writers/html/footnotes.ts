import { traitsOf } from '../../readers/index.ts';
import type { Block, FootnoteDefinition, FootnoteReference } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { type Footnotes, type HtmlContext, hrefOnPage } from './context.ts';
import { type Content, element } from './markup.ts';

type Footnote = FootnoteDefinition | FootnoteReference;

export function footnotesOf(content: readonly Block[]): Footnotes {
  const nodes = selectAll(content, 'footnoteReference', 'footnoteDefinition');
  const identifiersOf = (type: Footnote['type']): Set<string> =>
    new Set(nodes.filter((node) => node.type === type).map((node) => node.identifier));
  const defined = identifiersOf('footnoteDefinition');
  const inOrderOfUse = new Set([...identifiersOf('footnoteReference'), ...defined].filter((each) => defined.has(each)));
  return {
    numbers: new Map([...inOrderOfUse].map((identifier, index) => [identifier, index + 1])),
    referenced: new Set(),
    deferred: [],
  };
}

function markOf({ identifier, label }: Footnote, context: HtmlContext): string {
  const number = context.footnotes.numbers.get(identifier);
  return (traitsOf(context.manual.tree).placesFootnotes && label) || String(number ?? label ?? identifier);
}

export function renderFootnoteReference(node: FootnoteReference, context: HtmlContext): Content {
  const { footnotes, addresses } = context;
  const number = footnotes.numbers.get(node.identifier);
  const mark = `[${markOf(node, context)}]`;
  if (number === undefined || context.insideLink) return element('sup', {}, mark);
  const id = footnotes.referenced.has(node.identifier) ? undefined : addresses.id(`DOCF${number}`);
  footnotes.referenced.add(node.identifier);
  const link = element('a', { id, href: hrefOnPage(`FOOT${number}`, context), role: 'doc-noteref' }, mark);
  return element('sup', { id: node.id && addresses.id(node.id) }, link);
}

function footnoteBlock(node: FootnoteDefinition, context: HtmlContext): Content {
  const number = context.footnotes.numbers.get(node.identifier);
  const href = context.footnotes.referenced.has(node.identifier) ? hrefOnPage(`DOCF${number}`, context) : undefined;
  return element(
    'div',
    { class: 'footnote', id: context.addresses.id(`FOOT${number}`) },
    element(href ? 'a' : 'span', { href, id: node.id && context.addresses.id(node.id) }, `[${markOf(node, context)}]`),
    ' ',
    element('div', {}, context.render(node.children)),
  );
}

export function renderFootnoteDefinition(node: FootnoteDefinition, context: HtmlContext): Content {
  if (traitsOf(context.manual.tree).placesFootnotes) return footnoteBlock(node, context);
  context.footnotes.deferred.push(node);
  return undefined;
}

export function renderDeferredFootnotes(context: HtmlContext): Content {
  const { deferred, numbers } = context.footnotes;
  deferred.sort((a, b) => (numbers.get(a.identifier) ?? 0) - (numbers.get(b.identifier) ?? 0));
  const blocks: Content[] = [];
  // A footnote may hold another, which joins the list while it is walked.
  for (const node of deferred) blocks.push(footnoteBlock(node, context));
  return blocks.length > 0 && element('div', { class: 'footnotes' }, blocks);
}
