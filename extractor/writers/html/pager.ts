/** The links around the text of a file of split HTML. */
import type { Manual, Page } from '../../link/manual.ts';
import { type Content, element } from './markup.ts';
import type { HtmlFile, HtmlFiles } from './split-files.ts';

export interface PagerLink {
  href: string | undefined;
  title: string;
}

/** The id that makeinfo gives the table of contents. */
export const CONTENTS_ID = 'SEC_Contents';

function pageWith(manual: Manual, what: 'index' | 'contents'): Page | undefined {
  return manual.pages.find(({ content }) => content.some((block) => block.type === 'generated' && block.what === what));
}

export class Pager {
  readonly #files: HtmlFiles;
  readonly #up: PagerLink | undefined;
  readonly #contents: Page | undefined;
  readonly #index: Page | undefined;

  /** `up` leads out of the manual. */
  constructor(manual: Manual, files: HtmlFiles, up: PagerLink | undefined) {
    this.#files = files;
    this.#up = up;
    this.#contents = pageWith(manual, 'contents');
    this.#index = pageWith(manual, 'index');
  }

  /** The way down to the file, and the links to the contents and the index. */
  header({ pages: [page] }: HtmlFile): Content {
    const trail: PagerLink[] = [];
    for (let above = page.parent; above; above = above.parent) trail.unshift(this.#linkTo(above));
    if (this.#up) trail.unshift(this.#up);
    const steps = trail.map(({ href, title }, index) =>
      element('a', { href, ...(index === trail.length - 1 && { rel: 'up', accesskey: 'u' }) }, title),
    );
    const contents = this.#contents && this.#files.href({ page: this.#contents.path, anchor: CONTENTS_ID });
    const tools = [
      contents && element('a', { href: contents, rel: 'contents' }, 'Contents'),
      this.#index && element('a', { href: this.#linkTo(this.#index).href, rel: 'index' }, 'Index'),
    ];
    if (![...steps, ...tools].some(Boolean)) return undefined;
    return element('nav', { class: 'trail', 'aria-label': 'Manual' }, element('p', {}, steps), element('p', {}, tools));
  }

  /** The files before and after the one with this number, in reading order. */
  footer(number: number): Content {
    const turn = (file: HtmlFile | undefined, rel: string, label: string): Content => {
      if (!file) return undefined;
      const { href, title } = this.#linkTo(file.pages[0]);
      return element('a', { href, rel, accesskey: rel.charAt(0) }, element('small', {}, label), ' ', title);
    };
    const { all } = this.#files;
    const turns = [turn(all[number - 1], 'prev', 'Previous'), turn(all[number + 1], 'next', 'Next')];
    return all.length > 1 && element('nav', { class: 'turns', 'aria-label': 'Previous and next' }, turns);
  }

  #linkTo({ path, title }: Page): PagerLink {
    return { href: this.#files.href({ page: path }), title };
  }
}
