import type { Page } from '../../link/manual.ts';
import type { Block } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { countSentences } from '../../verify/coverage.ts';
import type { Addresses, Annotations } from '../../writers/html/context.ts';
import { HeadingLevels } from '../../writers/html/heading-levels.ts';
import { type Content, element, toHtml } from '../../writers/html/markup.ts';
import { renderNotice } from '../../writers/html/notice.ts';
import { createContext, renderPage } from '../../writers/html/page.ts';
import { renderSinglePage, type SinglePageSettings } from '../../writers/html/single-page.ts';
import { fragment } from '../../writers/html/urls.ts';
import { hrefBetween } from '../addresses.ts';
import { annotationsOf } from '../annotations.ts';
import { projectFileHref } from '../project-files.ts';
import type { Site } from '../site.ts';
import { summaryOf } from '../summary.ts';
import type { PageLink, View } from '../view.ts';
import { extraPath, pagePath, pathOf, type Volume } from '../volumes.ts';
import { bookFrame, type Extra } from './book.ts';
import { editHref } from './look.ts';
import { outlineOf } from './outline.ts';
import { ancestry } from './sidebar.ts';

const LONGEST_DESCRIPTION = 160;

/** The pages of one edition that hold the manual's own text. */
export class TextPages {
  readonly #site: Site;
  readonly #volume: Volume;

  constructor(site: Site, volume: Volume) {
    this.#site = site;
    this.#volume = volume;
  }

  page(page: Page, index: number): View {
    const { manual } = this.#volume;
    const frame = bookFrame(this.#site, this.#volume, page);
    const { outside, ...settings } = this.#settings(frame.path);
    const addresses: Addresses = { ...outside, id: (anchor) => anchor };
    const context = createContext({ ...settings, page, addresses, annotations: this.#annotations(page, false) });
    const link = (to: Page): PageLink => ({
      text: to.title,
      href: hrefBetween(frame.path, pagePath(this.#volume, to)),
    });
    const [previous, next] = [manual.pages[index - 1], manual.pages[index + 1]];
    const sentences = selectAll(page.content, 'paragraph').flatMap((paragraph) => paragraph.sentences ?? []);
    const description = summaryOf(page.content, LONGEST_DESCRIPTION) || manual.source.config.description;
    return {
      frame: { ...frame, description, outline: outlineOf(manual, page) },
      body: {
        kind: 'text',
        html: toHtml(renderPage(context, { titled: true })),
        trail: ancestry(page.parent).map((above) => ({
          ...link(above),
          text: above.parent ? above.title : manual.title,
        })),
        sentences: sentences.length > 0 ? countSentences(sentences) : undefined,
        previous: previous && link(previous),
        next: next && link(next),
        editHref: editHref(this.#volume, page),
      },
    };
  }

  whole(): View {
    const settings = this.#settings(extraPath(this.#volume, 'all.html'));
    return this.#extra(
      'all.html',
      renderSinglePage(settings, (page) => this.#annotations(page, true)),
    );
  }

  notice(): View {
    const settings = this.#settings(extraPath(this.#volume, 'copying.html'));
    settings.headings.section(0);
    return this.#extra('copying.html', [element('h1', {}, 'Copyright and licence'), renderNotice(settings)]);
  }

  /** For a manual that marks index terms and leaves the index to its publisher, as Sphinx's do. */
  terms(): View {
    const { outside, ...settings } = this.#settings(extraPath(this.#volume, 'terms.html'));
    const content = [...settings.manual.indices.keys()].map(
      (name): Block => ({ type: 'generated', what: 'index', name }),
    );
    const page: Page = { name: '', path: '', title: 'Index', level: 0, children: [], content };
    const addresses: Addresses = {
      ...outside,
      id: (anchor) => anchor,
      href: (location) => (location.page === page.path ? fragment(location.anchor) : outside.href(location)),
    };
    return this.#extra('terms.html', renderPage(createContext({ ...settings, page, addresses }), { titled: true }));
  }

  contents(): View {
    const path = extraPath(this.#volume, 'contents.html');
    const item = (page: Page): Content => {
      const href = hrefBetween(path, pagePath(this.#volume, page));
      const number = page.number && [element('span', { class: 'number' }, page.number), ' '];
      return element('li', { id: `page-${page.path}` }, element('a', { href }, number, page.title), list(page));
    };
    const list = (page?: Page): Content =>
      page?.children.length ? element('ul', { class: 'contents' }, page.children.map(item)) : undefined;
    return this.#extra('contents.html', [element('h1', {}, 'Contents'), list(this.#volume.manual.pages[0])]);
  }

  #extra(extra: Extra, content: Content): View {
    return {
      frame: bookFrame(this.#site, this.#volume, extra),
      body: { kind: 'text', html: toHtml(content), trail: [] },
    };
  }

  #annotations(page: Page, isBrief: boolean): Annotations {
    return annotationsOf(this.#volume, page, isBrief);
  }

  #settings(path: string): SinglePageSettings {
    const { diagnostics, typesetters, pictures } = this.#site;
    return {
      manual: this.#volume.manual,
      diagnostics,
      typesetters,
      headings: new HeadingLevels({ singleTitle: true }),
      outside: {
        href: (location) => {
          const target = pathOf(location, this.#volume);
          return target && hrefBetween(path, target, location.anchor);
        },
        image: (image) => pictures.href(image, path),
        file: (file) => projectFileHref(this.#volume, file, path),
      },
    };
  }
}
