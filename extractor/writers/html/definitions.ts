import type { Declaration, DefinitionItem, Description, Signature, Term } from '../../tree/nodes.ts';
import { permalink } from './blocks.ts';
import { renderFacts, renderFindings, renderNotes } from './checks.ts';
import { type Handlers, type HtmlContext, identify } from './context.ts';
import { type Content, element } from './markup.ts';

function renderDescription(node: Description, context: HtmlContext, item?: DefinitionItem | Declaration): Content {
  return element(
    'dd',
    identify(node, context),
    item && renderFindings(item, context),
    context.render(node.children),
    item && renderNotes(item, context),
  );
}

function renderHead(node: Term | Signature, context: HtmlContext, marks?: Content): Content {
  const category = node.type === 'signature' && node.category?.length ? node.category : undefined;
  return element(
    'dt',
    identify(node, context, node.type === 'signature' ? 'signature' : undefined),
    marks,
    category && [element('span', { class: 'category' }, context.render(category)), ' '],
    context.render(node.children),
    permalink(node, context),
  );
}

/** HTML wants each group to have a term and a description. The item's annotations go inside the description. */
function renderGroup(item: DefinitionItem | Declaration, context: HtmlContext): Content {
  const parts: ReadonlyArray<(typeof item.children)[number]> = item.children;
  const [head = { type: 'term', children: [] }, ...otherHeads] = parts.filter((part) => part.type !== 'description');
  const [first = { type: 'description', children: [] }, ...others] = parts.filter(
    (part) => part.type === 'description',
  );
  // The index terms that open a description are there for the whole item, so a link to one shows the term.
  const start = first.children.findIndex((block) => block.type !== 'indexTerm' && block.type !== 'anchor');
  const marks = start < 0 ? first.children : first.children.slice(0, start);
  const aside = renderFacts(item, context);
  return [
    renderHead(head, context, context.render(marks)),
    '\n',
    context.render(otherHeads),
    aside && element('dd', { class: 'facts ours' }, aside),
    renderDescription({ ...first, children: first.children.slice(marks.length) }, context, item),
    context.render(others),
  ];
}

type DefinitionType = 'definitionList' | 'definitionItem' | 'term' | 'description' | 'declaration' | 'signature';

export const DEFINITION_HANDLERS: Handlers<DefinitionType> = {
  definitionList: (node, context) =>
    element('dl', identify(node, context, node.variant && `${node.variant}-list`), context.render(node.children)),
  definitionItem: (node, context) => element('div', identify(node, context), renderGroup(node, context)),
  term: renderHead,
  description: (node, context) => renderDescription(node, context),
  declaration: (node, context) => element('dl', identify(node, context, 'declaration'), renderGroup(node, context)),
  signature: renderHead,
};
