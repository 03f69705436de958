/** Which file of makeinfo's HTML holds each page, and which other names lead there. */
import type { Location, Manual, Page } from '../../link/manual.ts';
import { texinfoPagePath } from '../../link/names.ts';
import { typedName } from '../../link/typed.ts';
import { selectAll } from '../../tree/walk.ts';
import { pageAt } from './navigation.ts';
import { encodePath, fragment } from './urls.ts';

export interface FileNaming {
  /** Where a new file starts. */
  split: 'node' | 'section' | 'chapter' | false;
  /** The name of the file that holds Top. */
  mainFile: string;
  extension: string;
}

export interface HtmlFile {
  name: string;
  pages: [Page, ...Page[]];
}

const DEEPEST_HEADING = { chapter: 2, section: 3 };

function startsFile({ content }: Page, split: FileNaming['split']): boolean {
  if (split === false || split === 'node') return split === 'node';
  const heading = content.find((block) => block.type === 'heading' && block.division !== 'part');
  return heading?.type === 'heading' && heading.depth <= DEEPEST_HEADING[split];
}

export class HtmlFiles {
  readonly all: HtmlFile[] = [];
  readonly #byPage = new Map<Page | undefined, HtmlFile>();
  readonly #manual: Manual;
  readonly #extension: string;

  constructor(manual: Manual, { split, mainFile, extension }: FileNaming) {
    this.#manual = manual;
    this.#extension = extension;
    for (const page of manual.pages) {
      const open = this.all.at(-1);
      if (open && !startsFile(page, split)) open.pages.push(page);
      else this.all.push({ name: open ? `${page.path}.${extension}` : mainFile, pages: [page] });
      this.#byPage.set(page, this.all.at(-1) as HtmlFile);
    }
  }

  /** The address of a place, as it is written in the file `from`. */
  href({ page: path, anchor }: Omit<Location, 'manual'>, from?: HtmlFile): string | undefined {
    const page = pageAt(this.#manual, path);
    const file = this.#byPage.get(page);
    if (!page || !file) return undefined;
    const isWholeFile = file !== from && page === file.pages[0];
    const id = anchor ?? (isWholeFile ? undefined : page.content.find(({ type }) => type === 'node')?.id);
    return file === from && id ? fragment(id) : encodePath(file.name) + fragment(id);
  }

  /** Another manual expects a file for each node, anchor and float. These are the ones that have none of their own. */
  redirections(): Array<{ name: string; title: string; href: string }> {
    const taken = new Set(this.all.map(({ name }) => name));
    return this.#manual.pages.flatMap((page) =>
      selectAll(page.content, 'node', 'anchor', 'figure').flatMap((node) => {
        const name = node.name && `${texinfoPagePath(typedName(node, 'texinfo'))}.${this.#extension}`;
        const href = this.href({ page: page.path, anchor: node.id });
        if (!name || !href || taken.has(name)) return [];
        taken.add(name);
        return [{ name, title: node.name ?? '', href }];
      }),
    );
  }
}
