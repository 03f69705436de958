/** A Texinfo manual as the HTML files that makeinfo would make of it, with the same names and anchors. */
import { basename, extname } from 'node:path';
import type { OutputFile } from '../../files/write.ts';
import type { Manual, Page } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Image } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { selectAll } from '../../tree/walk.ts';
import type { Addresses, Typesetters } from './context.ts';
import { ownStyles, renderDocument, styleElement } from './document.ts';
import { HeadingLevels } from './heading-levels.ts';
import { readPicture } from './images.ts';
import { type Content, element, Markup, toHtml } from './markup.ts';
import { renderFooter } from './notice.ts';
import { createContext, renderPage } from './page.ts';
import { CONTENTS_ID, Pager, type PagerLink } from './pager.ts';
import { type FileNaming, type HtmlFile, HtmlFiles } from './split-files.ts';
import { loadTypesetters } from './typesetters.ts';
import { encodePath, isRemote } from './urls.ts';

interface SplitOptions extends FileNaming {
  diagnostics: Diagnostics;
  /** Whether a node or anchor with no file of its own gets one that leads to it. */
  redirects: boolean;
  navigates: boolean;
  highlights: boolean;
  up?: PagerLink;
  /** What goes before the address of each picture. With it, no picture is copied. */
  imagePrefix?: string;
  styles: { own: boolean; texts: string[]; links: string[] };
  /** The user's own HTML, for the end of the head and the two ends of the body. */
  markup: { head?: string; start?: string; end?: string };
}

/** The licence must go with each file, since any of them may be copied alone. */
function noticeComment({ tree }: Manual): string {
  const paragraphs = selectAll(tree.meta.copying ?? [], 'paragraph').map(lineOf);
  return paragraphs.length > 0 ? `\n<!--\n${paragraphs.join('\n\n').replace(/-(?=-)/g, '- ')}\n-->\n` : '';
}

function sharedHead(manual: Manual, { styles, markup }: SplitOptions): Markup {
  const compact = (css: string): string => css.replace(/\/\*.*?\*\//gs, '').replace(/\n\s*/g, ' ');
  const parts = [
    new Markup(noticeComment(manual)),
    styles.own && styleElement(compact(ownStyles('pager'))),
    styles.texts.map((css) => ['\n', styleElement(css)]),
    styles.links.map((href) => ['\n', element('link', { rel: 'stylesheet', type: 'text/css', href })]),
    new Markup(markup.head ?? ''),
  ];
  return new Markup(toHtml(parts));
}

function redirection(manual: Manual, title: string, href: string): string {
  const refresh = element('meta', { 'http-equiv': 'Refresh', content: `0; url=${href}` });
  return renderDocument(manual, title, refresh, element('p', {}, 'See ', element('a', { href }, title), '.'));
}

class SplitWriter {
  readonly files: HtmlFiles;
  /** By their names in the output. */
  readonly pictures = new Map<string, Uint8Array>();
  readonly #manual: Manual;
  readonly #options: SplitOptions;
  readonly #typesetters: Typesetters;
  readonly #pager: Pager | undefined;
  readonly #head: Markup;
  #footnotes = 0;

  constructor(manual: Manual, typesetters: Typesetters, options: SplitOptions) {
    this.files = new HtmlFiles(manual, options);
    this.#manual = manual;
    this.#options = options;
    this.#typesetters = typesetters;
    this.#pager = options.navigates ? new Pager(manual, this.files, options.up) : undefined;
    this.#head = sharedHead(manual, options);
  }

  render(file: HtmlFile, number: number): string {
    const manual = this.#manual;
    const { diagnostics, markup } = this.#options;
    const addresses: Addresses = {
      id: (anchor) => anchor,
      href: (location) => this.files.href(location, file),
      image: (image) => this.#addressOf(image),
    };
    const headings = new HeadingLevels({ singleTitle: true });
    const settings = { manual, diagnostics, typesetters: this.#typesetters, headings };
    const section = (page: Page): Content => {
      const context = createContext({ ...settings, page, addresses });
      // makeinfo numbers footnotes through the whole manual, and their anchors follow the numbers.
      const { numbers } = context.footnotes;
      for (const identifier of numbers.keys()) numbers.set(identifier, ++this.#footnotes);
      return element('section', {}, renderPage(context, { titled: manual.pages.length > 1 }));
    };
    const text = element('main', { class: 'text' }, file.pages.map(section));
    const body = [
      new Markup(markup.start ?? ''),
      this.#pager?.header(file),
      text,
      this.#pager?.footer(number),
      number === 0 && renderFooter({ ...settings, outside: addresses }),
      new Markup(markup.end ?? ''),
    ];
    return renderDocument(
      manual,
      number === 0 ? manual.title : `${file.pages[0].title} (${manual.title})`,
      this.#head,
      body,
    );
  }

  /** Automake installs no folder inside the output, so only a picture that is named without one is copied there. */
  #addressOf(image: Image): string | undefined {
    const { diagnostics, split, imagePrefix } = this.#options;
    const { url, text } = image;
    const picture = readPicture(image, diagnostics);
    if (isRemote(url) || (!picture && text)) return undefined;
    if (picture && split && imagePrefix === undefined && url === basename(url)) this.pictures.set(url, picture.bytes);
    // A picture that is missing may be made later in the build. makeinfo takes it for a JPEG file.
    return (imagePrefix ?? '') + encodePath(extname(url) ? url : `${url}.jpg`);
  }
}

/** The files, by their names in the output's folder. */
export async function writeHtmlFiles(manual: Manual, options: SplitOptions): Promise<OutputFile[]> {
  for (const [what, id] of Object.entries({ contents: CONTENTS_ID, shortContents: 'SEC_Shortcontents' })) {
    const list = manual.tree.children.find((block) => block.type === 'generated' && block.what === what);
    if (list) list.id = id;
  }
  const writer = new SplitWriter(manual, await loadTypesetters([manual], options.highlights), options);
  const pages = writer.files.all.map((file, number) => ({ path: file.name, content: writer.render(file, number) }));
  const redirections = options.redirects ? writer.files.redirections() : [];
  return [
    ...pages,
    ...redirections.map(({ name, title, href }) => ({ path: name, content: redirection(manual, title, href) })),
    ...[...writer.pictures].map(([path, content]) => ({ path, content })),
  ];
}
