import GithubSlugger from 'github-slugger';
import type { Location, Manual } from '../../link/manual.ts';
import { UniqueNames } from '../../link/names.ts';
import { traitsOf } from '../../readers/index.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { selectAll, walk } from '../../tree/walk.ts';

const keyOf = (page: string, anchor = ''): string => `${page}#${anchor}`;
const MARKS: ReadonlySet<TreeNode['type']> = new Set(['node', 'document', 'anchor', 'indexTerm', 'comment']);

/** The places of a manual as fragments of one file. A heading has GitHub's slug; other targets need an anchor. */
export class Fragments {
  readonly slugs = new Map<TreeNode, string>();
  readonly #manual: Manual;
  readonly #fragments = new Map<string, string>();
  readonly #anchors = new Map<TreeNode, string>();

  constructor(manual: Manual) {
    this.#manual = manual;
    const names = new UniqueNames();
    this.#nameHeadings(names);
    const wanted = new Set(
      selectAll(manual.tree, 'reference').flatMap(({ resolved }) =>
        resolved && 'page' in resolved && resolved.manual === manual.name
          ? [keyOf(resolved.page, resolved.anchor)]
          : [],
      ),
    );
    const keepsAnchors = traitsOf(manual.tree).embedsHtml;
    for (const { path, content } of manual.pages) {
      walk(content, (node) => {
        const key = keyOf(path, node.type === 'node' || node.type === 'document' ? '' : (node.id ?? '\n'));
        const isKept = keepsAnchors && node.type === 'anchor' && node.position !== undefined;
        if (!isKept && (!wanted.has(key) || this.#fragments.has(key))) return;
        const name = names.take((node.id ?? path).replace(/[^\p{L}\p{N}_.:-]/gu, '-'));
        this.#fragments.set(key, name);
        this.#anchors.set(node, name);
      });
    }
  }

  /** The marks just before a heading lead to it, and so does each index term after it. */
  #nameHeadings(names: UniqueNames): void {
    const slugger = new GithubSlugger();
    for (const { path, content } of this.#manual.pages) {
      let pending = [''];
      let slug: string | undefined;
      walk(content, (node) => {
        if (node.type === 'indexTerm' && slug && node.id) this.#fragments.set(keyOf(path, node.id), slug);
        if (node.id && (MARKS.has(node.type) || node.type === 'heading')) pending.push(node.id);
        if (node.type === 'heading' || node.type === 'rubric') {
          slug = slugger.slug(lineOf(node));
          names.reserve(slug);
          if (slug) this.slugs.set(node, slug);
          for (const id of slug ? pending : []) this.#fragments.set(keyOf(path, id), slug);
        }
        if (!MARKS.has(node.type)) pending = [];
      });
    }
  }

  /** The name of the anchor to write at this node, if anything refers to it. */
  anchorAt(node: TreeNode): string | undefined {
    return this.#anchors.get(node);
  }

  urlOf({ manual, page, anchor }: Location): string | undefined {
    const fragment = manual === this.#manual.name ? this.#fragments.get(keyOf(page, anchor)) : undefined;
    return fragment === undefined ? undefined : `#${fragment}`;
  }
}
