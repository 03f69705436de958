import type * as Mdast from 'mdast';
import { traitsOf } from '../../readers/index.ts';
import type {
  Admonition,
  Block,
  Declaration,
  DefinitionItem,
  Example,
  Heading,
  Inline,
  List,
  Menu,
  NodeOfType,
  Rubric,
  Signature,
} from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { listLabel } from '../list-label.ts';
import { footnoteLabel, type MarkdownContext } from './context.ts';
import { bulletList, generated, lineItem } from './generated.ts';
import { anchorAt, asCode, inline, literalText, marksWithin, raw } from './inline.ts';
import { marked, onOneLine, text, tidied } from './phrasing.ts';
import { table } from './tables.ts';

type MdBlock = Mdast.BlockContent | Mdast.DefinitionContent;

const ALERTS: ReadonlySet<string> = new Set(['note', 'tip', 'important', 'warning', 'caution']);
const DEEPEST_HEADING = 6;
const LARGEST_START = 999_999_999;

function paragraph(content: Mdast.PhrasingContent[]): MdBlock[] {
  const children = tidied(content);
  return children.length > 0 ? [{ type: 'paragraph', children }] : [];
}

function title(nodes: Inline[] | undefined, context: MarkdownContext): MdBlock[] {
  return paragraph(marked('strong', inline(nodes ?? [], context)));
}

function heading(node: Heading | Rubric, context: MarkdownContext): MdBlock[] {
  const depth = Math.min(Math.max(node.depth + context.depthShift, 1), DEEPEST_HEADING) as Mdast.Heading['depth'];
  // remark-rehype makes no slugs, and links lead to them.
  const data = { hProperties: { id: context.addresses.slugs.get(node) } } as Mdast.Data;
  return [{ type: 'heading', depth, data, children: onOneLine(tidied(inline(node.children, context))) }];
}

function fence(value: string, lang?: string, meta?: string): Mdast.Code {
  return { type: 'code', value, lang, meta };
}

function quote(children: MdBlock[]): MdBlock[] {
  return children.length > 0 ? [{ type: 'blockquote', children }] : [];
}

/** Markdown counts only in digits, so any other marker becomes the start of the item's text. */
function list(node: List, context: MarkdownContext): MdBlock[] {
  const { start = 1, numbering = 'decimal', marker } = node;
  const ordered =
    node.ordered && numbering === 'decimal' && start >= 0 && start + node.children.length <= LARGEST_START;
  const items = node.children.map((item, index): Mdast.ListItem => {
    const label = node.ordered && !ordered ? [text(`${listLabel(node, index)}.`)] : inline(marker ?? [], context);
    const opening = [...anchorAt(item, context), ...label, ...(label.length > 0 ? [text(' ')] : [])];
    const children = blocks(item.children, context);
    const [first] = children;
    if (opening.length > 0 && first?.type === 'paragraph') first.children = tidied([...opening, ...first.children]);
    else children.unshift(...paragraph(opening));
    return { type: 'listItem', checked: item.checked, spread: isSpread(children), children };
  });
  return bulletList(items).map((each) => ({ ...each, ordered, start: ordered ? start : undefined }));
}

/** Only a list that starts at 1 with some text may follow a paragraph with no empty line between. */
function isSpread([first, second, ...rest]: MdBlock[]): boolean {
  const followsClosely = second?.type === 'list' && (second.start ?? 1) === 1 && second.children[0]?.children.length;
  return second !== undefined && !(first?.type === 'paragraph' && followsClosely && rest.length === 0);
}

function signature(node: Signature, context: MarkdownContext): Mdast.PhrasingContent[] {
  const category = node.category?.length ? [text(' ('), ...inline(node.category, context), text(')')] : [];
  return [...marked('strong', asCode(node.children, context)), ...category];
}

/** A list item that opens with its terms in bold, one to a line. */
function described(node: DefinitionItem | Declaration, context: MarkdownContext): Mdast.ListItem {
  const heads: Mdast.PhrasingContent[] = [];
  const body: MdBlock[][] = [];
  for (const part of node.children) {
    if (part.type === 'description') body.push(blocks(part.children, context));
    else {
      const head = part.type === 'term' ? marked('strong', inline(part.children, context)) : signature(part, context);
      heads.push(...(heads.length > 0 ? [{ type: 'break' } as const] : []), ...anchorAt(part, context), ...head);
    }
  }
  const anchors = node.type === 'definitionItem' ? anchorAt(node, context) : [];
  return { type: 'listItem', spread: true, children: [...paragraph([...anchors, ...heads]), ...body.flat()] };
}

function admonition(node: Admonition, context: MarkdownContext): MdBlock[] {
  const isAlert = context.hasAlerts && ALERTS.has(node.kind) && lineOf(node.title).toLowerCase() === node.kind;
  const opening: MdBlock[] = isAlert
    ? [{ type: 'html', value: `[!${node.kind.toUpperCase()}]` }]
    : title(node.title, context);
  return quote([...opening, ...blocks(node.children, context)]);
}

/** Lines of prose kept apart, their indentation in spaces that do not collapse. */
function lines(nodes: Mdast.PhrasingContent[]): Mdast.PhrasingContent[] {
  return nodes.flatMap((node): Mdast.PhrasingContent[] => {
    if ('children' in node) return [{ ...node, children: lines(node.children) }];
    if (node.type !== 'text') return [node];
    const kept = node.value.replace(/(?<=\n) +/g, (indent) => '\u00a0'.repeat(indent.length));
    return kept.split('\n').flatMap((line, index) => (index === 0 ? [text(line)] : [{ type: 'break' }, text(line)]));
  });
}

function example(node: Example, context: MarkdownContext): MdBlock[] {
  if (node.variant !== 'code') {
    const children = blocks(node.children, context);
    return node.variant === 'display' ? quote(children) : children;
  }
  return node.children.flatMap((block) =>
    block.type === 'preformatted'
      ? [...paragraph(marksWithin(block.children, context)), fence(literalText(block.children), node.lang)]
      : blocks([block], context),
  );
}

function menu(node: Menu, context: MarkdownContext): MdBlock[] {
  if (node.variant === 'hidden') return [];
  return node.children.flatMap((child) => {
    if (child.type !== 'menuItem') return blocks([child], context);
    const [reference, ...description] = child.children;
    const dash = lineOf(description) ? [text(' — '), ...inline(description, context)] : [];
    return bulletList([lineItem(onOneLine(tidied([...inline([reference], context), ...dash])))]);
  });
}

const nothing = (): MdBlock[] => [];

type MarkdownHandlers = { [Type in Block['type']]: (node: NodeOfType<Type>, context: MarkdownContext) => MdBlock[] };

const HANDLERS: MarkdownHandlers = {
  paragraph: (node, context) => paragraph(inline(node.children, context)),
  preformatted: (node, context) => paragraph(lines(inline(node.children, context))),
  heading,
  rubric: heading,
  blockquote: (node, context) =>
    quote([
      ...title(node.label, context),
      ...blocks(node.children, context),
      ...(node.attribution ? paragraph([text('— '), ...inline(node.attribution, context)]) : []),
    ]),
  list,
  definitionList: (node, context) => bulletList(node.children.map((item) => described(item, context))),
  declaration: (node, context) => bulletList([described(node, context)]),
  code: (node) => [fence(node.value, node.langAssumed ? undefined : node.lang, node.meta)],
  math: (node) => [fence(node.value, 'math')],
  example,
  table: (node, context) => table(node, (cell) => blocks(cell.children, context)),
  admonition,
  container(node, context) {
    const children = [...title(node.title, context), ...blocks(node.children, context)];
    return ['box', 'indented', 'sidebar'].includes(node.role) ? quote(children) : children;
  },
  figure(node, context) {
    // Such a fence already holds the caption.
    const titled = node.children.find((block) => block.type === 'code' && /(?:^|\s)title=/.test(block.meta ?? ''));
    if (titled && node.children.length === 2) return blocks([titled], context);
    const name = [lineOf(node.category ?? []), node.number].filter(Boolean).join(' ');
    const hasCaption = node.children.some((block) => block.type === 'caption');
    const caption = hasCaption ? [] : paragraph(inline(node.shortCaption ?? [], context));
    return [...title([{ type: 'text', value: name }], context), ...blocks(node.children, context), ...caption];
  },
  caption: (node, context) => blocks(node.children, context),
  menu,
  generated,
  footnoteDefinition: (node, context) => [
    {
      type: 'footnoteDefinition',
      identifier: footnoteLabel(node.identifier, context),
      children: blocks(node.children, context),
    },
  ],
  thematicBreak: () => [{ type: 'thematicBreak' }],
  raw,
  // Another format's comments were never meant to be published.
  comment: ({ value }, { manual }) =>
    traitsOf(manual.tree).embedsHtml ? [{ type: 'html', value: `<!-- ${value} -->` }] : [],
  node: nothing,
  document: nothing,
  space: nothing,
  anchor: nothing,
  indexTerm: nothing,
};

/** The items of a menu, or a run of declarations, are made one at a time and join in one list. */
export function blocks(nodes: readonly Block[], context: MarkdownContext): MdBlock[] {
  const result: MdBlock[] = [];
  let openList: Mdast.List | undefined;
  for (const node of nodes) {
    const render = HANDLERS[node.type] as (node: Block, context: MarkdownContext) => MdBlock[];
    for (const flow of [...paragraph(anchorAt(node, context)), ...render(node, context)]) {
      const piece = flow.type === 'list' && (node.type === 'declaration' || node.type === 'menu') ? flow : undefined;
      if (piece && openList) for (const item of piece.children) openList.children.push(item);
      else result.push(flow);
      openList = piece && (openList ?? piece);
    }
  }
  return result;
}
