import type { Block, Destination, TreeNode } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { walk } from '../tree/walk.ts';
import type { Manual, Page } from './manual.ts';
import { isTop, texinfoId } from './names.ts';
import { withoutLigatures } from './typed.ts';

function nodeKey(name: string): string {
  return texinfoId(withoutLigatures(name).replaceAll('…', '...'));
}

function captionOf(block: TreeNode | undefined): string | undefined {
  if (block?.type === 'heading' || block?.type === 'rubric') return lineOf(block);
  const caption = block?.type === 'figure' ? block.children.find((child) => child.type === 'caption') : undefined;
  return caption && lineOf(caption);
}

/** An anchor that stands just before a heading or a figure is named by it. */
function anchorTitles(blocks: Block[]): Map<TreeNode, string> {
  const titles = new Map<TreeNode, string>();
  let next: string | undefined;
  for (const block of blocks.toReversed()) {
    if (block.type === 'anchor' && next) titles.set(block, next);
    else if (block.type !== 'indexTerm' && block.type !== 'comment') next = captionOf(block);
  }
  return titles;
}

/** All that a reference can name in one manual. */
export class Targets {
  readonly #nodes = new Map<string, Destination>();
  readonly #labels = new Map<string, Destination>();
  readonly #documents = new Map<string, Page>();
  readonly #byPage = new Map<Page, Map<string, Destination>>();
  readonly #manual: Manual;

  constructor(manual: Manual) {
    this.#manual = manual;
    for (const page of manual.pages) this.#addPage(page);
  }

  node(name: string): Destination | undefined {
    const [front] = this.#manual.pages;
    return this.#nodes.get(nodeKey(name)) ?? (isTop(name) && front ? this.#at(front) : undefined);
  }

  /** A label on the same page comes before one elsewhere. */
  label(name: string, from?: Page): Destination | undefined {
    const local = from && this.#byPage.get(from);
    const key = name.toLowerCase();
    return local?.get(`label:${key}`) ?? this.#labels.get(key) ?? local?.get(`id:${name}`) ?? local?.get(`id:${key}`);
  }

  document(name: string, id?: string): Destination | undefined {
    const page = this.#documents.get(name);
    if (!page || !id) return page && this.#at(page);
    return this.#byPage.get(page)?.get(`id:${id}`) ?? this.#byPage.get(page)?.get(`id:${id.toLowerCase()}`);
  }

  #at(page: Page, anchor?: string, title = page.title): Destination {
    return { manual: this.#manual.name, page: page.path, anchor, title };
  }

  #addPage(page: Page): void {
    const local = new Map<string, Destination>();
    const titles = anchorTitles(page.content);
    const keepFirst = (table: Map<string, Destination>, key: string, destination: Destination): void => {
      if (!table.has(key)) table.set(key, destination);
    };
    this.#documents.set(page.name, page);
    this.#byPage.set(page, local);
    walk(page.content, (node) => {
      if (node.id === undefined) return;
      if (node.type === 'node') {
        keepFirst(this.#nodes, nodeKey(node.name), this.#at(page));
        return;
      }
      const name = node.type === 'anchor' || node.type === 'figure' ? node.name : undefined;
      const numbered =
        node.type === 'figure' && node.number ? `${lineOf(node.category ?? [])} ${node.number}`.trim() : undefined;
      const title = titles.get(node) ?? captionOf(node) ?? name;
      const destination = this.#at(page, node.id, title);
      keepFirst(local, `id:${node.id}`, destination);
      if (name === undefined) return;
      keepFirst(this.#nodes, nodeKey(name), this.#at(page, node.id, numbered ?? name));
      keepFirst(this.#labels, name.toLowerCase(), destination);
      keepFirst(local, `label:${name.toLowerCase()}`, destination);
    });
  }
}
