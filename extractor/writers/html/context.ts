import type { Location, Manual, Page } from '../../link/manual.ts';
import type { Mention, Mentions } from '../../link/mentions.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { BaseNode, FootnoteDefinition, Image, NodeOfType, TreeNode } from '../../tree/nodes.ts';
import type { HeadingLevels } from './heading-levels.ts';
import type { Colouring, Highlighter } from './highlight.ts';
import { type Attributes, type Content, classNames } from './markup.ts';

/** How the HTML file being written reaches other places, which depends on how the manual is split into files. */
export interface Addresses {
  /** The id that an anchor of the current page has in this file. */
  id(anchor: string): string;
  /** Nothing for a place that is not published. */
  href(location: Location): string | undefined;
  /** Nothing for a picture that cannot be shown. */
  image(image: Image): string | undefined;
  /** Where a file that a page links to is published. Only a site has this. */
  file?(path: string): string | undefined;
}

/** What a site knows beyond the tree. Only a site's pages show the checks that hang on it. */
export interface Annotations {
  /** Only how the text fared is shown: no additions or claims that hold, and no marks on sentences. */
  isBrief: boolean;
  mentions?: Mentions;
  /** Of the entries at a node or a page. */
  facts(host: object): Content[];
  referrers(host: object, context: HtmlContext): Content;
}

/** Text with colours and links laid over it. */
export interface Overlay {
  text: string;
  tokens: readonly Colouring[];
  mentions: readonly Mention[];
}

/** Slow libraries, loaded only when the manual needs them. */
export interface Typesetters {
  highlight: Highlighter;
  math(tex: string, display: boolean): Content;
  wordsOfHtml(html: string): string;
}

export interface Footnotes {
  numbers: Map<string, number>;
  referenced: Set<string>;
  deferred: FootnoteDefinition[];
}

export interface HtmlContext {
  manual: Manual;
  page: Page;
  diagnostics: Diagnostics;
  addresses: Addresses;
  typesetters: Typesetters;
  headings: HeadingLevels;
  footnotes: Footnotes;
  annotations?: Annotations;
  /** Links cannot nest, so within one the others are only text. */
  insideLink?: boolean;
  /** Within a listing: its colours and links, and where in its text each node starts. */
  listing?: { overlay: Overlay; offsets: Map<TreeNode, number> };
  render(nodes: TreeNode | readonly TreeNode[] | undefined): Content;
}

export type Handlers<Type extends TreeNode['type']> = {
  [Each in Type]: (node: NodeOfType<Each>, context: HtmlContext) => Content;
};

/** The id and classes of a node's outermost element. */
export function identify(node: BaseNode, context: HtmlContext, className?: string): Attributes {
  // On a site an author's class could only clash with the theme's, unless raw HTML brings styles for it.
  const isKept = node.classes && (!context.annotations || context.manual.source.config.site.allowRawHtml);
  return {
    id: node.id ? context.addresses.id(node.id) : undefined,
    class: isKept ? classNames(className, ...(node.classes ?? [])) : className,
  };
}

export function hrefOnPage(anchor: string, { addresses, manual, page }: HtmlContext): string | undefined {
  return addresses.href({ manual: manual.name, page: page.path, anchor });
}
