import type {
  Admonition,
  Blockquote,
  Container,
  Figure,
  Heading,
  List,
  ListItem,
  Rubric,
  TreeNode,
} from '../../tree/nodes.ts';
import { translate } from '../../tree/phrases.ts';
import { lineOf } from '../../tree/text.ts';
import { type Handlers, type HtmlContext, hrefOnPage, identify } from './context.ts';
import { renderFootnoteDefinition } from './footnotes.ts';
import { renderMark } from './inline.ts';
import { type Content, classNames, element } from './markup.ts';
import { renderSentences } from './sentences.ts';

const LIST_TYPES: Record<NonNullable<List['numbering']>, string | undefined> = {
  decimal: undefined,
  lowerAlpha: 'a',
  upperAlpha: 'A',
  lowerRoman: 'i',
  upperRoman: 'I',
};

export function permalink(node: TreeNode, context: HtmlContext): Content {
  if (!node.id) return undefined;
  const label = `Link to ${lineOf(node) || 'this place'}`;
  return element('a', { class: 'permalink', href: hrefOnPage(node.id, context), 'aria-label': label });
}

function renderHeading(node: Heading, context: HtmlContext): Content {
  const number =
    node.number && node.division === 'appendix' && node.depth <= 2
      ? `${translate('Appendix', context.manual.tree.meta.language)} ${node.number}`
      : node.number;
  return element(
    `h${context.headings.section(node.depth)}`,
    identify(node, context, node.align && `align-${node.align}`),
    number && [element('span', { class: 'number' }, number), ' '],
    context.render(node.children),
    permalink(node, context),
  );
}

function renderRubric(node: Rubric, context: HtmlContext): Content {
  const level = context.headings.subordinate;
  const attributes = identify(node, context, 'rubric');
  return element(level === 1 ? 'p' : `h${level}`, attributes, context.render(node.children));
}

function renderBlockquote(node: Blockquote, context: HtmlContext): Content {
  return element(
    'blockquote',
    identify(node, context),
    node.label?.length ? element('p', { class: 'title' }, context.render(node.label)) : undefined,
    context.render(node.children),
    node.attribution && element('p', { class: 'attribution' }, '— ', context.render(node.attribution)),
  );
}

function renderListItem(node: ListItem, context: HtmlContext, marker?: Content): Content {
  const label = node.checked ? 'Done' : 'Not done';
  const box =
    typeof node.checked === 'boolean' &&
    element('input', { type: 'checkbox', checked: node.checked, disabled: true, 'aria-label': label });
  const lead = box || marker;
  return element(
    'li',
    identify(node, context, lead ? 'marked' : undefined),
    lead
      ? [element('span', {}, lead), ' ', element('div', {}, context.render(node.children))]
      : context.render(node.children),
  );
}

function renderList(node: List, context: HtmlContext): Content {
  const items = node.children.map((item) => [
    renderListItem(item, context, node.marker && context.render(node.marker)),
    '\n',
  ]);
  if (!node.ordered) return element('ul', identify(node, context), items);
  const start = node.start === 1 ? undefined : node.start;
  return element('ol', { ...identify(node, context), start, type: LIST_TYPES[node.numbering ?? 'decimal'] }, items);
}

export function figureLabel(node: Figure): string {
  return [node.category && lineOf(node.category), node.number].filter(Boolean).join(' ');
}

function renderFigure(node: Figure, context: HtmlContext): Content {
  const captions = node.children.filter((child) => child.type === 'caption');
  const label = figureLabel(node);
  const text = captions.length > 0 ? captions : node.shortCaption;
  return element(
    'figure',
    identify(node, context),
    context.render(node.children.filter((child) => child.type !== 'caption')),
    (label || text) && element('figcaption', {}, label && element('b', {}, label, text && ': '), context.render(text)),
  );
}

function renderBox(node: Admonition | Container, className: string | undefined, context: HtmlContext): Content {
  const { title, folded } = node;
  const kind = node.type === 'admonition' ? node.kind : undefined;
  return element(
    folded ? 'details' : 'div',
    { ...identify(node, context, className), 'data-kind': kind, open: folded === 'open' },
    title?.length ? [element(folded ? 'summary' : 'p', { class: 'title' }, context.render(title)), '\n'] : undefined,
    context.render(node.children),
  );
}

type BlockType =
  | 'root'
  | 'node'
  | 'document'
  | 'heading'
  | 'rubric'
  | 'paragraph'
  | 'blockquote'
  | 'list'
  | 'listItem'
  | 'admonition'
  | 'container'
  | 'figure'
  | 'caption'
  | 'footnoteDefinition'
  | 'math'
  | 'thematicBreak'
  | 'space'
  | 'comment';

export const BLOCK_HANDLERS: Handlers<BlockType> = {
  root: (node, context) => context.render(node.children),
  node: renderMark,
  document: renderMark,
  heading: renderHeading,
  rubric: renderRubric,
  paragraph: (node, context) => element('p', identify(node, context), renderSentences(node, context)),
  blockquote: renderBlockquote,
  list: renderList,
  listItem: (node, context) => renderListItem(node, context),
  admonition: (node, context) => renderBox(node, 'admonition', context),
  container: (node, context) => renderBox(node, classNames(node.role !== 'plain' && `set-${node.role}`), context),
  figure: renderFigure,
  caption: (node, context) => element('div', identify(node, context, 'caption'), context.render(node.children)),
  footnoteDefinition: renderFootnoteDefinition,
  math: (node, context) =>
    element('div', { ...identify(node, context, 'math'), tabindex: 0 }, context.typesetters.math(node.value, true)),
  thematicBreak: (node, context) => element('hr', identify(node, context)),
  space: (node) => node.lines > 0 && element('div', { class: 'space' }),
  comment: () => undefined,
};
