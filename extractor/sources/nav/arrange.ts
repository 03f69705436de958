import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';
import type { Block, DocumentStart, MenuItem, Root } from '../../tree/nodes.ts';
import { pageFinder } from '../page-paths.ts';
import type { Nav, NavItem } from './items.ts';

export interface NavPage {
  start: DocumentStart;
  file: string;
  blocks: Block[];
}

export function pagesIn({ children }: Root): NavPage[] {
  const pages: NavPage[] = [];
  for (const block of children) {
    if (block.type === 'document') pages.push({ start: block, file: block.position?.file ?? '', blocks: [] });
    else pages.at(-1)?.blocks.push(block);
  }
  return pages;
}

const isFrontName = (name: string): boolean => /(?:^|\/)(?:index|readme)$/i.test(name);

function menuItemOf({ start }: NavPage): MenuItem {
  return {
    type: 'menuItem',
    children: [{ type: 'reference', kind: 'document', target: `/${start.name}`, children: [] }],
  };
}

class Arrangement {
  readonly outsideLinks: Array<{ title: string; url: string }> = [];
  readonly #children = new Groups<NavPage, NavPage>();
  readonly #placed = new Set<NavPage>();
  /** Pages that only list those under them. */
  readonly #made = new Set<NavPage>();
  readonly #slugger = new GithubSlugger();
  readonly #find: (target: string) => NavPage | undefined;
  readonly #diagnostics: Diagnostics;

  constructor(pages: NavPage[], { folder }: Nav, diagnostics: Diagnostics) {
    const find = pageFinder(pages, folder);
    this.#find = (target) => find(join(folder, target)) ?? find(join(folder, target.replace(/#.*/s, '')));
    this.#diagnostics = diagnostics;
    for (const { start } of pages) this.#slugger.occurrences[start.name.toLowerCase()] = 0;
  }

  makePage(name: string, title: string): NavPage {
    const heading: Block = { type: 'heading', depth: 1, children: [{ type: 'text', value: title }] };
    const page: NavPage = { start: { type: 'document', name }, file: '', blocks: [heading] };
    this.#made.add(page);
    return page;
  }

  /** A page stays where it was first put. Without `parent` it is the front page. */
  place(page: NavPage, parent?: NavPage): boolean {
    if (this.#placed.has(page)) return false;
    this.#placed.add(page);
    page.start.parent = parent?.start.name;
    if (parent) this.#children.add(parent, page);
    return true;
  }

  follow(item: NavItem, parent: NavPage): void {
    const page = this.#pageFor(item);
    const isNew = page && this.place(page, parent);
    if (isNew && item.title && !this.#made.has(page)) page.start.title = item.title;
    for (const child of item.children) this.follow(child, isNew ? page : parent);
  }

  #pageFor({ title, target, children, place }: NavItem): NavPage | undefined {
    if (target !== undefined && /^[a-z][a-z\d+.-]*:/i.test(target)) {
      this.outsideLinks.push({ title: title ?? target, url: target });
      return undefined;
    }
    if (target !== undefined) {
      const page = this.#find(target);
      if (!page) this.#diagnostics.report('reference-unresolved', `there is no page ${target}`, place);
      return page;
    }
    // As in MkDocs, a group that opens with an untitled `index` has that page for its own.
    const [first] = children;
    const own = first?.target !== undefined && !first.title ? this.#find(first.target) : undefined;
    if (own && isFrontName(own.start.name) && !this.#placed.has(own)) return own;
    return title && children.length > 0 ? this.makePage(this.#slugger.slug(`part ${title}`), title) : undefined;
  }

  blocksFrom(page: NavPage): Block[] {
    const children = this.#children.at(page);
    const menu: Block[] = this.#made.has(page) ? [{ type: 'menu', children: children.map(menuItemOf) }] : [];
    return [page.start, ...page.blocks, ...menu, ...children.flatMap((child) => this.blocksFrom(child))];
  }
}

/** Puts the documents in the navigation's order. The front page stays first, and unlisted pages follow their siblings. */
export function arrangeByNav(tree: Root, all: NavPage[], nav: Nav, title: string, diagnostics: Diagnostics): Root {
  const pages = all.filter(({ start }) => start.name !== nav.document);
  const arrangement = new Arrangement(pages, nav, diagnostics);
  const own = [/^index$/, /^(?:index|readme)$/i].flatMap((name) =>
    pages.filter(({ start }) => name.test(start.name)),
  )[0];
  const front = own ?? arrangement.makePage('index', title);
  if (nav.document) front.start.aliases = [nav.document];
  arrangement.place(front);
  for (const item of nav.items) arrangement.follow(item, front);
  const byName = new Map(pages.map((page) => [page.start.name, page]));
  for (const page of pages) arrangement.place(page, byName.get(page.start.parent ?? '') ?? front);
  const { outsideLinks } = arrangement;
  const meta = { ...tree.meta, title: nav.title ?? (own ? tree.meta.title : title) };
  if (outsideLinks.length > 0) meta.outsideLinks = outsideLinks;
  return { ...tree, meta, children: arrangement.blocksFrom(front) };
}
