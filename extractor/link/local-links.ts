import { readdirSync } from 'node:fs';
import { dirname, extname, join, posix, resolve } from 'node:path';
import { isFile, isFolder } from '../files/paths.ts';
import { projectOf } from '../files/places.ts';
import { traitsByName } from '../sources/format.ts';
import { whyNotPublished } from '../sources/manual-files.ts';
import { pageFinder } from '../sources/page-paths.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { memoised } from '../tree/memoised.ts';
import type { Image, Link } from '../tree/nodes.ts';
import { become } from '../tree/placeholder.ts';
import { selectAll } from '../tree/walk.ts';
import type { Manual, Page } from './manual.ts';

const HAS_HOST = /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;
/** Addresses of pages that the site adds, from the site's folder. */
const ADDED_PAGES =
  /^(?:(?:index|search|checks)\.html|[^/]+\/-\/(?:contents|entries|terms|changes|all|copying)\.html)$/;

interface Found {
  manual: Manual;
  page: Page;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function partsOf(url: string): { path: string; anchor: string } {
  const [, path = '', anchor = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  return { path: decoded(path), anchor: decoded(anchor) };
}

/** The file in which the page starts. A page that trueman made has none. */
export function fileOf({ source, pages }: Manual, page: Page): string | undefined {
  const start = page.content.find(({ type }) => type === 'document' || type === 'node');
  return start?.position?.file ?? (!source.documents && page === pages[0] ? source.path : undefined);
}

const pagesByFile = memoised((manual: Manual) => {
  const { path, documents } = manual.source;
  const pages = (documents ? manual.pages : manual.pages.slice(0, 1)).flatMap((page) => {
    const file = fileOf(manual, page);
    return file ? [{ file, manual, page }] : [];
  });
  return pageFinder(pages, path);
});

/** What a path that starts with `/` starts from: the manual's folders, as in Sphinx, or the repository, as on GitHub. */
const rootsOf = memoised(({ source: { folders } }: Manual): string[] =>
  [...folders, ...folders.slice(0, 1).filter(isFolder).map(projectOf)].flatMap((folder) => folder ?? []),
);

/** Where the path may lead, the likeliest first. In an included file it may be meant from the page's own file. */
function candidatesFor(path: string, node: Link | Image, { manual, page }: Found): string[] {
  const files = [node.position?.file, fileOf(manual, page) ?? manual.source.path].flatMap((file) => file ?? []);
  return (path.startsWith('/') ? rootsOf(manual) : files.map(dirname)).map((folder) => resolve(join(folder, path)));
}

/** MkDocs publishes each page as a folder, so its authors reach the page beside theirs as `../pots/`. */
function fromPageAsFolder(path: string, likelier: string[], { manual, page }: Found): string[] {
  const file = fileOf(manual, page);
  return file && /^\.\.\/.*\/$/.test(path) && !likelier.some(isFolder) ? [resolve(file, path)] : [];
}

/** GitHub shows a folder's README. */
function readmeIn(folder: string): string | undefined {
  try {
    const name = readdirSync(folder).find((each) => /^readme(?:\.\w+)?$/i.test(each));
    return name && join(folder, name);
  } catch {
    return undefined;
  }
}

class LocalLinks {
  readonly #manuals: readonly Manual[];
  readonly #diagnostics: Diagnostics;
  readonly #byAddress = new Map<string, Found>();

  constructor(manuals: readonly Manual[], diagnostics: Diagnostics) {
    this.#manuals = manuals;
    this.#diagnostics = diagnostics;
    for (const manual of manuals)
      for (const page of manual.pages) this.#byAddress.set(`${manual.name}/${page.path}.html`, { manual, page });
  }

  follow(link: Link, from: Found): void {
    const { path, anchor } = partsOf(link.url);
    // Raw HTML may hold anchors that the tree does not know.
    if (!path && (!anchor || from.manual.source.config.site.allowRawHtml)) return;
    const candidates = candidatesFor(path, link, from);
    const address = posix.join(from.manual.name, posix.dirname(from.page.path), path.replace(/\/$/, '/index.html'));
    const pageCandidates = [...candidates, ...fromPageAsFolder(path, candidates, from)];
    const target = link.download ? undefined : path ? this.#pageAt(pageCandidates, address, from) : from;
    if (target) {
      become(link, {
        type: 'reference',
        kind: 'document',
        target: `/${target.page.name}${anchor && `#${anchor}`}`,
        ...(target.manual !== from.manual && { manual: target.manual.name }),
        ...(link.id && { id: link.id }),
        ...(link.classes && { classes: link.classes }),
        children: link.children.length > 0 ? link.children : [{ type: 'text', value: link.url }],
      });
    } else if (!ADDED_PAGES.test(address)) this.#attachFile(link, path, candidates, from.manual);
  }

  #pageAt(candidates: string[], address: string, from: Found): Found | undefined {
    for (const manual of new Set([from.manual, ...this.#manuals])) {
      const found = candidates.map(pagesByFile(manual)).find(Boolean);
      if (found) return found;
    }
    return this.#byAddress.get(address);
  }

  #attachFile(link: Link, path: string, candidates: string[], { source }: Manual): void {
    const file = candidates
      .map((each) => (isFolder(each) ? readmeIn(each) : each))
      .find((each) => each && isFile(each));
    if (file) {
      const reason = whyNotPublished(file, source.folders);
      if (reason) this.#diagnostics.report('file-not-published', `${path} ${reason}`, link.position);
      else link.path = file;
      return;
    }
    const isPage = !link.download && (traitsByName(path)?.hasPages || ['', '.html'].includes(extname(path)));
    let message = `there is no ${isPage ? 'page' : 'file'} ${path}`;
    if (candidates.some(isFolder)) message = `the folder ${path} holds no page of the manual and no README`;
    if (/\{[{%]/.test(path)) message = `${link.url} holds a variable of a template, which trueman does not fill in`;
    this.#diagnostics.report('reference-unresolved', message, link.position);
  }
}

function findRootedPicture(image: Image, from: Found): void {
  const file = candidatesFor(partsOf(image.url).path, image, from).find(isFile);
  if (file && !whyNotPublished(file, from.manual.source.folders)) image.path = file;
}

/** Makes a reference of each link to a page, gives each link to another file its `path`, and reports the rest. */
export function followLocalLinks(manuals: readonly Manual[], diagnostics: Diagnostics): void {
  const links = new LocalLinks(manuals, diagnostics);
  for (const manual of manuals) {
    for (const page of manual.pages) {
      for (const node of selectAll(page.content, 'link', 'image')) {
        if (HAS_HOST.test(node.url)) continue;
        if (node.type === 'link') links.follow(node, { manual, page });
        else if (!node.path && node.url.startsWith('/')) findRootedPicture(node, { manual, page });
      }
    }
  }
}
