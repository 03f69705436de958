import type { Block, DocumentStart, Heading, InputFormat, MenuItem, NodeStart, Root } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { selectAll } from '../tree/walk.ts';
import type { Page } from './manual.ts';
import { texinfoPagePath, UniqueNames } from './names.ts';
import { typedName } from './typed.ts';

interface Draft {
  page: Page;
  start?: NodeStart | DocumentStart;
  heading?: Heading;
}

function isPageStart(block: Block): block is NodeStart | DocumentStart {
  return block.type === 'node' || block.type === 'document';
}

function isPart(block: Block): boolean {
  return block.type === 'heading' && block.division === 'part';
}

/** What precedes the first node belongs to it, and a part's heading to the node that follows it. */
function splitIntoPages(blocks: Block[]): Block[][] {
  const groups: Block[][] = [];
  let current: Block[] = [];
  let hasStarted = false;
  for (const block of blocks) {
    if (isPageStart(block)) {
      if (hasStarted) {
        const lastHeading = current.findLastIndex((earlier) => earlier.type === 'heading');
        const carried = current[lastHeading] && isPart(current[lastHeading]) ? current.splice(lastHeading) : [];
        groups.push(current);
        current = carried;
      }
      hasStarted = true;
    }
    current.push(block);
  }
  return [...groups, current];
}

function wantedPath(start: Draft['start'], format: InputFormat): string {
  if (!start) return 'index';
  return start.type === 'node' ? texinfoPagePath(typedName(start, format)) : start.name;
}

function draftPages(tree: Root, title: string): Draft[] {
  const drafts = splitIntoPages(tree.children).map((content): Draft => {
    const startIndex = content.findIndex(isPageStart);
    const start = content.find(isPageStart);
    const heading = content.find(
      (block, index): block is Heading => index > startIndex && block.type === 'heading' && !isPart(block),
    );
    const path = wantedPath(start, tree.meta.format);
    const name = start?.name ?? 'index';
    const pageTitle =
      (start?.type === 'document' && start.title) || (heading && lineOf(heading)) || (path === 'index' ? title : name);
    return {
      start,
      heading,
      page: { name, path, title: pageTitle, number: heading?.number, level: 0, children: [], content },
    };
  });

  const first = drafts[0];
  const hasIndex = drafts.some(({ page }) => page.path === 'index');
  if (first?.start?.type === 'document' && /^(readme|index)$/i.test(first.start.name) && !hasIndex) {
    first.page.path = 'index';
  }
  // A node that is named "index" must not take the place of Top.
  const paths = new UniqueNames();
  const top = drafts.find(({ start }) => start?.type === 'node' && /^top$/i.test(start.name));
  if (top) paths.reserve('index');
  for (const draft of drafts) if (draft !== top) draft.page.path = paths.take(draft.page.path);
  return drafts;
}

function menuParents(drafts: Draft[]): Map<string, Page> {
  const parents = new Map<string, Page>();
  for (const { page } of drafts) {
    for (const menu of page.content) {
      if (menu.type !== 'menu') continue;
      for (const item of menu.children) {
        const reference = item.type === 'menuItem' ? item.children[0] : undefined;
        if (reference && !reference.manual && !parents.has(reference.target)) parents.set(reference.target, page);
      }
    }
  }
  return parents;
}

/** Only an earlier page can be a parent, so the outline has no cycle whatever the pointers say. */
function findParents(drafts: Draft[]): void {
  const earlier = new Map<string, Page>();
  const listedIn = menuParents(drafts);
  const open: Array<{ depth: number; page: Page }> = [];
  for (const { page, start, heading } of drafts) {
    if (start?.type === 'document') {
      page.parent = earlier.get(start.parent ?? '');
    } else if (heading) {
      while ((open.at(-1)?.depth ?? -1) >= heading.depth) open.pop();
      page.parent = open.at(-1)?.page;
      open.push({ depth: heading.depth, page });
    } else {
      page.parent = earlier.get(start?.up ?? listedIn.get(page.name)?.name ?? '') ?? open.at(-1)?.page;
    }
    earlier.set(page.name, page);
  }
}

function listOf(drafts: Draft[]): MenuItem[] {
  return drafts.flatMap(({ start }): MenuItem[] => {
    if (!start) return [];
    const [kind, target] =
      start.type === 'node' ? (['node', start.name] as const) : (['document', `/${start.name}`] as const);
    return [{ type: 'menuItem', children: [{ type: 'reference', kind, target, children: [] }] }];
  });
}

/** For a manual that has no Top node or `index` document. It is a page of the site, and no part of the tree. */
function makeFrontPage(drafts: Draft[], title: string): Page {
  const root = drafts[0];
  // Sphinx's `contents` only lists the chapters, so they move up to stand beside it.
  if (root?.start?.type === 'document' && selectAll(root.page.content, 'menu').length > 0) {
    for (const { page } of drafts) if (page.parent === root.page) page.parent = undefined;
  }
  const content: Block[] = [
    { type: 'heading', depth: 1, children: [{ type: 'text', value: title }] },
    { type: 'menu', children: listOf(drafts.filter(({ page }) => !page.parent)) },
  ];
  return { name: 'index', path: 'index', title, level: 0, children: [], content };
}

/** Cuts the tree into pages, in reading order with the front page first. */
export function outline(tree: Root, title: string): Page[] {
  const drafts = draftPages(tree, title);
  findParents(drafts);
  const front = drafts.find(({ page }) => page.path === 'index')?.page ?? makeFrontPage(drafts, title);
  front.parent = undefined;
  const others = drafts.map(({ page }) => page).filter((page) => page !== front);
  for (const page of others) {
    page.parent ??= front;
    page.parent.children.push(page);
    page.level = page.parent.level + 1;
  }
  return [front, ...others];
}
