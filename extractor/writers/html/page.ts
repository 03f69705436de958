import type { Block, TreeNode } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { BLOCK_HANDLERS } from './blocks.ts';
import { renderBelow, renderLoose } from './checks.ts';
import { type Handlers, type HtmlContext, identify } from './context.ts';
import { DEFINITION_HANDLERS } from './definitions.ts';
import { footnotesOf, renderDeferredFootnotes } from './footnotes.ts';
import { INLINE_HANDLERS } from './inline.ts';
import { LISTING_HANDLERS } from './listings.ts';
import { type Content, element } from './markup.ts';
import { NAVIGATION_HANDLERS, renderImpliedMenu } from './navigation.ts';
import { TABLE_HANDLERS } from './tables.ts';
import { renderTabSet, withTabSets } from './tabs.ts';

const HANDLERS: Handlers<TreeNode['type']> = {
  ...INLINE_HANDLERS,
  ...BLOCK_HANDLERS,
  ...DEFINITION_HANDLERS,
  ...LISTING_HANDLERS,
  ...TABLE_HANDLERS,
  ...NAVIGATION_HANDLERS,
};

/** These set their annotations inside themselves. */
const SELF_ANNOTATING: ReadonlySet<TreeNode['type']> = new Set(['definitionItem', 'declaration']);

function renderNode(node: TreeNode, context: HtmlContext): Content {
  const handler = HANDLERS[node.type] as (node: TreeNode, context: HtmlContext) => Content;
  if (node.type in INLINE_HANDLERS) return handler(node, context);
  return [handler(node, context), '\n', !SELF_ANNOTATING.has(node.type) && renderBelow(node, context)];
}

export type PageSettings = Omit<HtmlContext, 'render' | 'footnotes' | 'insideLink' | 'listing'>;

export function createContext(settings: PageSettings): HtmlContext {
  const context: HtmlContext = {
    ...settings,
    footnotes: footnotesOf(settings.page.content),
    render(nodes) {
      if (nodes === undefined) return undefined;
      if ('type' in nodes) return renderNode(nodes, context);
      return withTabSets(nodes).map((each) =>
        Array.isArray(each) ? renderTabSet(each, context) : renderNode(each, context),
      );
    },
  };
  return context;
}

/** Texinfo asks for its tables of contents before the title. They go after it, unless the site has its own. */
function titleFirst({ page: { content }, annotations }: HtmlContext): Block[] {
  const start = content.slice(0, content.findIndex((block) => block.type === 'heading') + 1);
  const isContents = (block: Block): boolean => block.type === 'generated' && /contents$/i.test(block.what);
  const contents = annotations ? [] : start.filter(isContents);
  return [...start.filter((block) => !isContents(block)), ...contents, ...content.slice(start.length)];
}

/** A page's blocks and footnotes. With `titled`, a page that has no heading gets one. */
export function renderPage(context: HtmlContext, { titled }: { titled: boolean }): Content {
  const { page, headings } = context;
  const needsTitle = titled && !page.content.some((block) => block.type === 'heading');
  const startsDocument = page.content[0]?.type === 'document';
  headings.offset = startsDocument ? page.level : 0;
  const ending = (): Content => [renderImpliedMenu(context), renderLoose(context), renderDeferredFootnotes(context)];
  if (!needsTitle) return [context.render(titleFirst(context)), ending()];
  const tag = `h${headings.section(startsDocument ? 1 : page.level + 1)}`;
  const repeatsTitle = page.content.find((block) => block.type === 'rubric' && lineOf(block) === page.title);
  return [
    element(tag, repeatsTitle ? identify(repeatsTitle, context) : {}, page.title),
    context.render(page.content.filter((block) => block !== repeatsTitle)),
    ending(),
  ];
}
