import type { List, ListItem, PhrasingContent } from 'mdast';
import type { Page } from '../../link/manual.ts';
import type { Generated } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { selectAll } from '../../tree/walk.ts';
import type { MarkdownContext } from './context.ts';
import { linked } from './inline.ts';
import { text, tidied } from './phrasing.ts';

export function bulletList(items: ListItem[]): List[] {
  const spread = items.some((item) => item.children.filter((block) => block.type !== 'list').length > 1);
  return items.length > 0 ? [{ type: 'list', ordered: false, spread, children: items }] : [];
}

export function lineItem(line: PhrasingContent[], nested: List[] = []): ListItem {
  return { type: 'listItem', spread: false, children: [{ type: 'paragraph', children: tidied(line) }, ...nested] };
}

function linkTo(label: string, page: string, anchor: string | undefined, context: MarkdownContext): PhrasingContent[] {
  return linked(context.addresses.urlOf({ manual: context.manual.name, page, anchor }), [text(label)]);
}

function contents(pages: Page[], levels: number, context: MarkdownContext): List[] {
  const itemOf = ({ title, path, children }: Page): ListItem =>
    lineItem(linkTo(title, path, undefined, context), contents(children, levels - 1, context));
  return levels > 0 ? bulletList(pages.map(itemOf)) : [];
}

export function generated({ what, name = '' }: Generated, context: MarkdownContext): List[] {
  const { pages, indices } = context.manual;
  switch (what) {
    case 'contents':
    case 'shortContents':
      return contents(pages[0]?.children ?? [], what === 'contents' ? Number.POSITIVE_INFINITY : 1, context);
    case 'index':
      return bulletList(
        (indices.get(name) ?? []).map((item) => lineItem(linkTo(item.text, item.page, item.anchor, context))),
      );
    case 'figures':
      return bulletList(
        pages.flatMap(({ path, content }) =>
          selectAll(content, 'figure')
            .filter((figure) => figure.number && lineOf(figure.category ?? []) === name)
            .map(({ number, shortCaption, children }) => {
              const caption = lineOf(shortCaption ?? children.filter((block) => block.type === 'caption'));
              return lineItem(linkTo(`${name} ${number}${caption && `: ${caption}`}`, path, undefined, context));
            }),
        ),
      );
  }
}
