import type { IndexItem, Location, Manual, Page } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import { memoised } from '../../tree/memoised.ts';
import type { Block, Generated, Heading, Menu, MenuItem } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { selectAll } from '../../tree/walk.ts';
import { figureLabel } from './blocks.ts';
import { type Handlers, type HtmlContext, hrefOnPage, identify } from './context.ts';
import { linkTo } from './links.ts';
import { type Content, element, separated } from './markup.ts';

const pagesByPath = memoised(({ pages }: Manual) => new Map(pages.map((page) => [page.path, page])));

export function pageAt(manual: Manual, path: string): Page | undefined {
  return pagesByPath(manual).get(path);
}

function at(page: Page, context: HtmlContext, anchor?: string): Location {
  return { manual: context.manual.name, page: page.path, anchor };
}

function numbered(number: string | undefined, title: Content): Content {
  return [number && [element('span', { class: 'number' }, number), ' '], title];
}

/** The headings of a page below its title. */
export function sectionsOf(page: Page): Heading[] {
  return page.content.filter((block) => block.type === 'heading').slice(1);
}

function sectionItems(page: Page, headings: readonly Heading[], levels: number, context: HtmlContext): Content[] {
  const groups: Array<{ heading: Heading; below: Heading[] }> = [];
  for (const heading of headings) {
    const open = groups.at(-1);
    if (open && heading.depth > open.heading.depth) open.below.push(heading);
    else groups.push({ heading, below: [] });
  }
  return groups.map(({ heading, below }) =>
    element(
      'li',
      {},
      linkTo(at(page, context, heading.id), numbered(heading.number, lineOf(heading)), context),
      levels > 1 && below.length > 0 && element('ul', {}, sectionItems(page, below, levels - 1, context)),
    ),
  );
}

/** The sections and pages under a page, as nested lists. */
function contentsBelow(page: Page, levels: number, context: HtmlContext): Content {
  if (levels < 1) return undefined;
  const items = [
    ...sectionItems(page, sectionsOf(page), levels, context),
    ...page.children.map((child) =>
      element(
        'li',
        {},
        linkTo(at(child, context), numbered(child.number, child.title), context),
        contentsBelow(child, levels - 1, context),
      ),
    ),
  ];
  return items.length > 0 && element('ul', { class: 'contents' }, separated(items, '\n'));
}

function renderMenuItem(node: MenuItem, context: HtmlContext, levels = 1): Content {
  const [reference, ...description] = node.children;
  const { resolved } = reference;
  const isOwnPage = resolved && 'page' in resolved && resolved.manual === context.manual.name;
  const page = isOwnPage ? pageAt(context.manual, resolved.page) : undefined;
  const start = page?.content.find((block) => block.type === 'node');
  const summary = lineOf(description) === '' ? lineOf(start?.description ?? []) : context.render(description);
  return element(
    'li',
    identify(node, context),
    element('span', {}, context.render(reference)),
    summary && [' ', element('span', { class: 'summary' }, summary)],
    page && contentsBelow(page, levels - 1, context),
  );
}

/** Texinfo lets an author leave the menus out. */
export function renderImpliedMenu(context: HtmlContext): Content {
  const { content, children } = context.page;
  const isNode = content.some((block) => block.type === 'node');
  if (!isNode || children.length === 0 || selectAll(content, 'menu').length > 0) return undefined;
  const items = children.map((child): MenuItem => {
    const resolved = { ...at(child, context), title: child.title };
    return {
      type: 'menuItem',
      children: [{ type: 'reference', kind: 'node', target: child.name, resolved, children: [] }],
    };
  });
  return renderMenu({ type: 'menu', children: items }, context);
}

function renderMenu(node: Menu, context: HtmlContext): Content {
  if (node.variant === 'hidden') return undefined;
  const runs: Array<MenuItem[] | Block> = [];
  for (const child of node.children) {
    const open = runs.at(-1);
    if (child.type !== 'menuItem') runs.push(child);
    else if (Array.isArray(open)) open.push(child);
    else runs.push([child]);
  }
  const levels = node.maxDepth ?? 1;
  const content = runs.map((run) => {
    if (Array.isArray(run))
      return element(
        'ul',
        {},
        run.map((item) => [renderMenuItem(item, context, levels), '\n']),
      );
    if (run.type !== 'preformatted') return context.render(run);
    return element('p', identify(run, context), context.render(run.children));
  });
  if (node.variant !== 'detail') return element('div', identify(node, context, 'menu'), content);
  return element('details', identify(node, context, 'menu'), element('summary', {}, 'Detailed contents'), content);
}

/** Things in alphabetical order, under their first letters; all that start with another sign go together. */
export function byInitial<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  return Groups.of(items, (item) => /^\p{L}/u.exec(keyOf(item).normalize('NFD'))?.[0].toUpperCase() ?? 'Symbols');
}

function renderIndexItem(item: IndexItem, isCode: boolean, context: HtmlContext): Content {
  const { see, seeAlso } = item.node;
  const term = isCode ? element('code', {}, item.text) : item.text;
  const other = see ?? seeAlso;
  const where = other
    ? [element('i', {}, see ? 'See ' : 'See also '), lineOf(other)]
    : pageAt(context.manual, item.page)?.title;
  const link = see ? term : linkTo(item, term, context);
  return element('li', {}, element('span', {}, link), ' ', element('span', { class: 'summary' }, where));
}

function renderIndex(name: string, context: HtmlContext): Content {
  const { manual } = context;
  const isCode = manual.tree.meta.codeIndices?.includes(name) ?? false;
  const groups = [...byInitial(manual.indices.get(name) ?? [], (item) => item.node.sortAs ?? item.text)];
  const anchorOf = (letter: string): string => `${context.page.path}_${name}_letter-${letter}`;
  const jumps = groups.map(([letter]) => element('a', { href: hrefOnPage(anchorOf(letter), context) }, letter));
  return [
    groups.length > 1 && element('p', { class: 'letters' }, separated(jumps, ' ')),
    groups.map(([letter, items]) => [
      element('p', { class: 'letter', id: context.addresses.id(anchorOf(letter)) }, letter),
      element(
        'ul',
        { class: 'index' },
        items.map((item) => [renderIndexItem(item, isCode, context), '\n']),
      ),
    ]),
  ];
}

function renderFigureList(category: string | undefined, context: HtmlContext): Content {
  const items = context.manual.pages.flatMap((page) =>
    selectAll(page.content, 'figure')
      .filter((figure) => lineOf(figure.category ?? []) === (category ?? '') && figure.name !== undefined)
      .map((figure) => {
        const caption = figure.shortCaption ?? figure.children.filter((child) => child.type === 'caption');
        const link = linkTo(at(page, context, figure.id), figureLabel(figure) || figure.name, context);
        return element(
          'li',
          {},
          element('span', {}, link),
          ' ',
          element('span', { class: 'summary' }, lineOf(caption)),
        );
      }),
  );
  return element('ul', { class: 'index' }, items);
}

function renderContents(levels: number, context: HtmlContext): Content {
  const [top] = context.manual.pages;
  const contents = top && contentsBelow(top, levels, context);
  const title = levels === 1 ? 'Short table of contents' : 'Table of contents';
  return contents && element('details', { class: 'menu' }, element('summary', {}, title), contents);
}

const GENERATED: Record<Generated['what'], (name: string | undefined, context: HtmlContext) => Content> = {
  index: (name, context) => renderIndex(name ?? 'cp', context),
  figures: renderFigureList,
  contents: (_name, context) => renderContents(Number.POSITIVE_INFINITY, context),
  shortContents: (_name, context) => renderContents(1, context),
};

export const NAVIGATION_HANDLERS: Handlers<'menu' | 'menuItem' | 'generated'> = {
  menu: renderMenu,
  menuItem: (node, context) => renderMenuItem(node, context),
  generated: (node, context) => element('div', identify(node, context), GENERATED[node.what](node.name, context)),
};
