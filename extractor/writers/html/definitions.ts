import type { Declaration, DefinitionItem, Description, Signature } from '../../tree/nodes.ts';
import { permalink } from './blocks.ts';
import { type Handlers, type HtmlContext, identify } from './context.ts';
import { type Content, element } from './markup.ts';

function renderDescription(node: Description, context: HtmlContext, item?: DefinitionItem | Declaration): Content {
  const { annotations } = context;
  return element(
    'dd',
    identify(node, context),
    item && annotations?.above(item, context),
    context.render(node.children),
    item && annotations?.below(item, context),
  );
}

/** HTML wants each group to have a term and a description. The item's annotations go inside the description. */
function renderGroup(item: DefinitionItem | Declaration, context: HtmlContext): Content {
  const parts: ReadonlyArray<(typeof item.children)[number]> = item.children;
  const heads = parts.filter((part) => part.type !== 'description');
  const descriptions = parts.filter((part) => part.type === 'description');
  const [first = { type: 'description', children: [] }, ...others] = descriptions;
  const aside = context.annotations?.beside(item, context);
  return [
    heads.length > 0 ? context.render(heads) : element('dt', {}),
    renderDescription(first, context, item),
    context.render(others),
    aside && element('dd', { class: 'facts ours' }, aside),
  ];
}

function renderSignature(node: Signature, context: HtmlContext): Content {
  return element(
    'dt',
    identify(node, context, 'signature'),
    node.category?.length ? [element('span', { class: 'category' }, context.render(node.category)), ' '] : undefined,
    context.render(node.children),
    permalink(node, context),
  );
}

type Type = 'definitionList' | 'definitionItem' | 'term' | 'description' | 'declaration' | 'signature';

export const DEFINITION_HANDLERS: Handlers<Type> = {
  definitionList: (node, context) =>
    element('dl', identify(node, context, node.variant && `${node.variant}-list`), context.render(node.children)),
  definitionItem: (node, context) => element('div', identify(node, context), renderGroup(node, context)),
  term: (node, context) =>
    element('dt', identify(node, context), context.render(node.children), permalink(node, context)),
  description: (node, context) => renderDescription(node, context),
  declaration: (node, context) => element('dl', identify(node, context, 'declaration'), renderGroup(node, context)),
  signature: renderSignature,
};
