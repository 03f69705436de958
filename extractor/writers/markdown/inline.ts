import type { Html, PhrasingContent } from 'mdast';
import type { Inline, Raw, Reference, Style, Styled, TreeNode } from '../../tree/nodes.ts';
import { isCode, textOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import { reportLeftOut } from '../raw-text.ts';
import { footnoteLabel, type MarkdownContext } from './context.ts';
import { marked, text } from './phrasing.ts';

const EMPHASISED: ReadonlySet<Style> = new Set(['variable', 'defined', 'citation', 'italic', 'slanted']);
const STRONG: ReadonlySet<Style> = new Set(['bold', 'label', 'declared']);

export function anchorAt(node: TreeNode, { addresses }: MarkdownContext): Html[] {
  const name = addresses.anchorAt(node);
  return name === undefined ? [] : [{ type: 'html', value: `<a id="${name}"></a>` }];
}

export function raw(node: Raw, { diagnostics }: MarkdownContext): Html[] {
  if (node.format === 'html') return [{ type: 'html', value: node.value }];
  reportLeftOut(node, diagnostics);
  return [];
}

/** Code has no markup in Markdown, so the anchors and footnotes within it are written beside it. */
export function marksWithin(nodes: readonly Inline[], context: MarkdownContext): PhrasingContent[] {
  const marks: PhrasingContent[] = [];
  walk(nodes, (node) => {
    marks.push(...(node.type === 'footnoteReference' ? inline([node], context) : anchorAt(node, context)));
  });
  return marks;
}

/** As `textOf`, with the words that a writer adds to references, links and abbreviations. */
export function literalText(nodes: readonly Inline[]): string {
  const spell = (node: Inline): string => {
    const inside = 'children' in node && node.children.length > 0 ? literalText(node.children) : textOf(node);
    if (node.type === 'reference' && node.lead) return `${node.lead} ${inside}`;
    if (node.type === 'link' && ![inside, `mailto:${inside}`].includes(node.url)) return `${inside} (${node.url})`;
    return node.type === 'styled' && node.expansion ? `${inside} (${literalText(node.expansion)})` : inside;
  };
  return nodes.map(spell).join('');
}

export function code(value: string): PhrasingContent {
  return { type: 'inlineCode', value: value.replace(/\r\n?|\n/g, ' ') };
}

/** Prose within code, such as a remark after a table's item, is written between two pieces of code. */
export function asCode(nodes: readonly Inline[], context: MarkdownContext): PhrasingContent[] {
  const isProse = (node: Inline | undefined): boolean => node?.type === 'styled' && node.style === 'roman';
  return nodes
    .flatMap((node, index): PhrasingContent[] => {
      if (isProse(node)) return inline([node], context);
      const value = literalText([node]);
      const trimmed = isProse(nodes[index + 1]) ? value.trimEnd() : value;
      return [code(trimmed), text(value.slice(trimmed.length))];
    })
    .concat(
      marksWithin(
        nodes.filter((node) => !isProse(node)),
        context,
      ),
    );
}

function styled(node: Styled, context: MarkdownContext): PhrasingContent[] {
  const { style, expansion } = node;
  if (isCode(node) || style === 'key') return asCode(node.children, context);
  if (style === 'smallCaps' && node.children.every(({ type }) => type === 'text'))
    return [text(textOf(node).toUpperCase())];
  const children = inline(node.children, context);
  if (EMPHASISED.has(style)) return marked('emphasis', children);
  if (STRONG.has(style)) return marked('strong', children);
  if (style === 'subscript' || style === 'superscript') {
    const tag = style.slice(0, 3);
    return [{ type: 'html', value: `<${tag}>` }, ...children, { type: 'html', value: `</${tag}>` }];
  }
  return expansion ? [...children, text(' ('), ...inline(expansion, context), text(')')] : children;
}

function withoutLinks(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (!('children' in node)) return [node];
    return node.type === 'link' ? withoutLinks(node.children) : [{ ...node, children: withoutLinks(node.children) }];
  });
}

export function linked(url: string | undefined, label: PhrasingContent[], title?: string): PhrasingContent[] {
  if (url === undefined) return label;
  const notes = label.filter((node) => node.type === 'footnoteReference');
  const children = withoutLinks(label.filter((node) => node.type !== 'footnoteReference'));
  return [{ type: 'link', url, title, children }, ...notes];
}

function reference(node: Reference, context: MarkdownContext): PhrasingContent[] {
  const { resolved, lead, manual, manualTitle, target } = node;
  const url = resolved && ('url' in resolved ? resolved.url : context.addresses.urlOf(resolved));
  const book = manualTitle ? inline(manualTitle, context) : manual && node.kind === 'node' ? [text(manual)] : [];
  const label = inline(node.children, context);
  const opening = lead ? [text(`${lead} `)] : [];
  if (book.length > 0 && label.length === 0 && /^(top)?$/i.test(target)) return [...opening, ...linked(url, book)];
  const link = linked(url, label.length > 0 ? label : [text(resolved?.title || target)]);
  return [...opening, ...link, ...(book.length > 0 ? [text(' in '), ...marked('emphasis', book)] : [])];
}

function phrase(node: Inline, context: MarkdownContext): PhrasingContent[] {
  switch (node.type) {
    case 'text':
    case 'glyph':
      return [text(node.value)];
    case 'emphasis':
    case 'strong':
    case 'delete':
      return marked(node.type, inline(node.children, context));
    case 'inlineCode':
    case 'inlineMath':
      return [code(node.value)];
    case 'styled':
      return styled(node, context);
    case 'link':
      return linked(node.url, node.children.length > 0 ? inline(node.children, context) : [text(node.url)], node.title);
    case 'reference':
      return reference(node, context);
    case 'image':
      return [{ type: 'image', url: node.url, alt: node.alt ?? node.text, title: node.title }];
    case 'break':
      return [{ type: 'break' }];
    case 'footnoteReference':
      return [{ type: 'footnoteReference', identifier: footnoteLabel(node.identifier, context) }];
    case 'raw':
      return raw(node, context);
    case 'anchor':
    case 'indexTerm':
      return [];
  }
}

export function inline(nodes: readonly Inline[], context: MarkdownContext): PhrasingContent[] {
  return nodes.flatMap((node) => [...anchorAt(node, context), ...phrase(node, context)]);
}
