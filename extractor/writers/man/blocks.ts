import { withGutter } from '../../tree/listings/numbering.ts';
import type { Block, Declaration, DefinitionItem, Inline, List, NodeOfType } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { widthOf } from '../../tree/width.ts';
import { rawText } from '../raw-text.ts';
import { type Chunk, indented, indentFor, listing, marked, paragraph, TAG_INDENT, tagged } from './chunks.ts';
import { type ManContext, narrowed } from './context.ts';
import { inline } from './inline.ts';
import { listMarker, termSpans } from './labels.ts';
import { plainText, type Span } from './spans.ts';
import { signatureSpans } from './synopsis.ts';
import { table } from './tables.ts';

const DISPLAY_INDENT = 4;
const LONGEST_MARKER = 8;

function inset(context: ManContext, render: (inner: ManContext) => Chunk[]): Chunk[] {
  const indent = indentFor(DISPLAY_INDENT, context.room);
  return indented(render(narrowed(context, indent)), indent);
}

function title(nodes: Inline[] | undefined, context: ManContext): Span[] {
  return inline(nodes ?? [], context, { bold: true, isDisplayed: true });
}

/** Blocks that open with a label: on the line of their first paragraph, if they start with one. */
function labelled(label: Span[], blocks: Block[], context: ManContext): Chunk[] {
  const [first, ...rest] = blocks;
  if (plainText(label).trim() === '') return renderBlocks(blocks, context);
  if (first?.type !== 'paragraph') return [...paragraph(label, context.room), ...renderBlocks(blocks, context)];
  const colon = { text: /[.:!?]$/.test(plainText(label)) ? ' ' : ': ' };
  return [
    ...paragraph([...label, colon, ...inline(first.children, context)], context.room),
    ...renderBlocks(rest, context),
  ];
}

function list(node: List, context: ManContext): Chunk[] {
  const markers = node.children.map((_, index) => listMarker(node, index, context));
  const widest = markers.reduce((most, marker) => Math.max(most, widthOf(plainText(marker))), 1);
  const indent = indentFor(Math.min(widest, LONGEST_MARKER) + 2, context.room);
  return node.children.flatMap((item, index) => {
    const body = renderBlocks(item.children, narrowed(context, indent));
    const marker = markers[index] ?? [];
    return widest > LONGEST_MARKER ? tagged([marker], body, indent, context.room) : marked(marker, body, indent);
  });
}

function described(tags: Span[][], node: DefinitionItem | Declaration, context: ManContext): Chunk[] {
  const indent = indentFor(TAG_INDENT, context.room);
  const body = node.children.flatMap((part) => (part.type === 'description' ? part.children : []));
  return tagged(tags, renderBlocks(body, narrowed(context, indent)), indent, context.room);
}

function definitionItem(item: DefinitionItem, context: ManContext): Chunk[] {
  const terms = item.children.filter((part) => part.type === 'term');
  return described(
    terms.map((term) => termSpans(term, context)),
    item,
    context,
  );
}

function declaration(node: Declaration, context: ManContext): Chunk[] {
  const signatures = node.children.filter((part) => part.type === 'signature');
  const tags = signatures.map((signature) => {
    const spans = signatureSpans(signature, node, context);
    // On a page for functions or variables the synopsis has said what they are.
    const category = context.plan.kind === 'group' ? '' : lineOf(signature.category ?? []);
    return category ? [...spans, { text: ` [${category}]` }] : spans;
  });
  return described(tags, node, context);
}

function nothing(): Chunk[] {
  return [];
}

function literal(text: string, context: ManContext): Chunk[] {
  const chunks = listing([{ text, literal: true }], true);
  return context.inCode ? chunks : inset(context, () => chunks);
}

type ManHandlers = { [Type in Block['type']]: (node: NodeOfType<Type>, context: ManContext) => Chunk[] };

const HANDLERS: ManHandlers = {
  paragraph(node, context) {
    const [only, ...others] = node.children;
    if (only?.type === 'image' && only.text && others.length === 0) return literal(only.text, context);
    return paragraph(inline(node.children, context), context.room);
  },
  heading: (node, context) => paragraph(title(node.children, context), context.room),
  rubric: (node, context) => paragraph(title(node.children, context), context.room),
  blockquote: (node, context) =>
    inset(context, (inner) => [
      ...labelled(title(node.label, inner), node.children, inner),
      ...(node.attribution ? paragraph([{ text: '— ' }, ...inline(node.attribution, inner)], inner.room) : []),
    ]),
  admonition(node, context) {
    const isHistory = /^(version|deprecated)/.test(node.kind);
    const label = inline(node.title, context, { bold: !isHistory, italic: isHistory });
    if (isHistory && node.children.length === 0 && !plainText(label).endsWith('.'))
      label.push({ text: '.', italic: true });
    return isHistory
      ? labelled(label, node.children, context)
      : inset(context, (inner) => labelled(label, node.children, inner));
  },
  container(node, context) {
    // The notice has a section of its own.
    if (node.role === 'copying' && context.manual.tree.meta.copying) return [];
    const render = (inner: ManContext): Chunk[] => [
      ...paragraph(title(node.title, inner), inner.room),
      ...renderBlocks(node.children, inner),
    ];
    return ['box', 'indented', 'topic', 'sidebar'].includes(node.role) ? inset(context, render) : render(context);
  },
  figure(node, context) {
    const name = [lineOf(node.category ?? []), node.number].filter(Boolean).join(' ');
    const captions = node.children.flatMap((block) => (block.type === 'caption' ? block.children : []));
    if (captions.length === 0 && node.shortCaption) captions.push({ type: 'paragraph', children: node.shortCaption });
    const content = node.children.filter((block) => block.type !== 'caption');
    return [...renderBlocks(content, context), ...labelled([{ text: name, bold: true }], captions, context)];
  },
  caption: (node, context) => renderBlocks(node.children, context),
  list,
  definitionList: (node, context) => node.children.flatMap((item) => definitionItem(item, context)),
  declaration,
  table: (node, context) => table(node, context, labelled),
  code: (node, context) => literal(withGutter(node), context),
  math: (node, context) => literal(node.value, context),
  example(node, context) {
    const render = (inner: ManContext): Chunk[] =>
      renderBlocks(node.children, { ...inner, inCode: node.variant === 'code' });
    return node.variant === 'format' ? render(context) : inset(context, render);
  },
  preformatted(node, context) {
    const { inCode = false } = context;
    return listing(inline(node.children, context, { literal: inCode, isDisplayed: inCode }), inCode);
  },
  footnoteDefinition(node, context) {
    context.footnotes.mark(node);
    return [];
  },
  thematicBreak: (_node, context) => paragraph([{ text: '* * *' }], context.room),
  raw: (node, context) => paragraph([{ text: rawText(node, context.diagnostics) }], context.room),
  menu: nothing,
  generated: nothing,
  node: nothing,
  document: nothing,
  space: nothing,
  comment: nothing,
  anchor: nothing,
  indexTerm: nothing,
};

export function renderBlocks(blocks: readonly Block[], context: ManContext): Chunk[] {
  return blocks.flatMap((block) =>
    (HANDLERS[block.type] as (node: Block, context: ManContext) => Chunk[])(block, context),
  );
}
