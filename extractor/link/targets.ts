import { traitsOf } from '../readers/index.ts';
import type { Destination, TreeNode } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { childrenOf, walk } from '../tree/walk.ts';
import type { Manual, Page } from './manual.ts';
import { isTop, texinfoId } from './names.ts';
import { withoutLigatures } from './typed.ts';

/** Whether the manual's references and kinds of entry are Sphinx's. */
export function hasSphinxNames({ tree }: Manual): boolean {
  return traitsOf(tree).names === 'sphinx' || tree.meta.usesSphinx === true;
}

/** The documents that the page stands in for. */
export function aliasesOf({ content: [start] }: Page): string[] {
  return (start?.type === 'document' && start.aliases) || [];
}

function nodeKey(name: string): string {
  return texinfoId(withoutLigatures(name).replaceAll('…', '...'));
}

function captionOf(block: TreeNode | undefined): string | undefined {
  if (block?.type === 'heading' || block?.type === 'rubric') return lineOf(block);
  const caption = block?.type === 'figure' ? block.children.find((child) => child.type === 'caption') : undefined;
  return caption && lineOf(caption);
}

/** What Sphinx calls a label that stands before the block. */
function labelTitleOf(block: TreeNode): string | undefined {
  const [first] = childrenOf(block);
  if (block.type === 'definitionList' && first) return lineOf(childrenOf(first).slice(0, 1));
  if (first?.type === 'signature') return first.name;
  return (block.type === 'admonition' || block.type === 'container') && block.title ? lineOf(block.title) : undefined;
}

function keepFirst(table: Map<string, Destination>, key: string, destination: Destination): void {
  if (!table.has(key)) table.set(key, destination);
}

/** All that a reference can name in one manual, but for its entries. */
export class Targets {
  /** Nodes and named anchors, in lower case. */
  readonly labels = new Map<string, Destination>();
  readonly #nodes = new Map<string, Destination>();
  readonly #documents = new Map<string, Page>();
  readonly #byPage = new Map<Page, Map<string, Destination>>();
  readonly #manual: Manual;
  readonly #isSphinx: boolean;
  /** The anchors that only stand for an entry. */
  readonly #entryAnchors: Set<string>;

  constructor(manual: Manual) {
    this.#manual = manual;
    this.#isSphinx = hasSphinxNames(manual);
    this.#entryAnchors = new Set(manual.entries.map(({ page, anchor }) => `${page}#${anchor}`));
    for (const page of manual.pages) this.#addPage(page);
  }

  node(name: string): Destination | undefined {
    const [front] = this.#manual.pages;
    return this.#nodes.get(nodeKey(name)) ?? (isTop(name) && front ? this.#at(front) : undefined);
  }

  /** A label on the same page comes before one elsewhere. Outside Sphinx, any id on that page serves as one. */
  label(name: string, from?: Page): Destination | undefined {
    const local = from && this.#byPage.get(from);
    const key = name.toLowerCase();
    const label = local?.get(`label:${key}`) ?? this.labels.get(key);
    return label ?? (this.#isSphinx || !from ? undefined : this.#anchorOn(from, name));
  }

  document(name: string, id?: string): Destination | undefined {
    const page = this.#documents.get(name);
    if (!page || !id) return page && this.#at(page);
    return this.#anchorOn(page, id);
  }

  /** Browsers know `#top`. GitHub adds `#readme`, and takes each anchor with a prefix too. */
  #anchorOn(page: Page, id: string): Destination | undefined {
    const spellings = [id, id.toLowerCase(), id.replace(/^user-content-/, '')];
    const found = spellings.map((each) => this.#byPage.get(page)?.get(`id:${each}`)).find(Boolean);
    return found ?? (/^(?:top|readme)$/i.test(id) ? this.#at(page) : undefined);
  }

  #at(page: Page, anchor?: string, title = page.title): Destination {
    return { manual: this.#manual.name, page: page.path, anchor, title };
  }

  /** An anchor that stands just before a heading, a figure or the like is named by it. */
  #findTitles(siblings: readonly TreeNode[], titles: Map<TreeNode, string>): void {
    let waiting: TreeNode[] = [];
    for (const node of siblings) {
      if (node.type === 'anchor') waiting.push(node);
      else if (waiting.length > 0 && node.type !== 'indexTerm' && node.type !== 'comment') {
        const title = captionOf(node) ?? (this.#isSphinx ? labelTitleOf(node) : undefined);
        if (title) for (const anchor of waiting) titles.set(anchor, title);
        waiting = [];
      }
    }
  }

  #addPage(page: Page): void {
    const local = new Map<string, Destination>();
    const titles = new Map<TreeNode, string>();
    let section = page.title;
    this.#documents.set(page.name, page);
    for (const alias of aliasesOf(page)) this.#documents.set(alias, page);
    this.#byPage.set(page, local);
    this.#findTitles(page.content, titles);
    walk(page.content, (node) => {
      if ('children' in node) this.#findTitles(node.children, titles);
      if (node.type === 'heading') section = lineOf(node);
      if (node.id === undefined) return;
      if (node.type === 'node') {
        keepFirst(this.#nodes, nodeKey(node.name), this.#at(page));
        keepFirst(this.labels, node.name.toLowerCase(), this.#at(page));
        return;
      }
      const name = node.type === 'anchor' || node.type === 'figure' ? node.name : undefined;
      const title = titles.get(node) ?? captionOf(node) ?? (this.#isSphinx ? section : name);
      const destination = this.#at(page, node.id, title);
      keepFirst(local, `id:${node.id}`, destination);
      if (name === undefined || (name === node.id && this.#isEntryOnly(node, page))) return;
      const numbered =
        node.type === 'figure' && node.number ? `${lineOf(node.category ?? [])} ${node.number}`.trim() : undefined;
      keepFirst(this.#nodes, nodeKey(name), this.#at(page, node.id, numbered ?? name));
      keepFirst(this.labels, name.toLowerCase(), destination);
      keepFirst(local, `label:${name.toLowerCase()}`, destination);
    });
  }

  #isEntryOnly({ id }: TreeNode, { path }: Page): boolean {
    return !traitsOf(this.#manual.tree).entriesAreLabels && this.#entryAnchors.has(`${path}#${id}`);
  }
}
